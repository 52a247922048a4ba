package org.freefista.tables;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.freefista.core.option.Options;
import org.freefista.tables.internal.Limits;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.internal.columns.ColumnChoice;
import org.freefista.tables.internal.columns.Rules;
import org.freefista.tables.schema.Role;

/**
 * All that a reader was told, but for its file.
 *
 * @param given the values of {@link TableOptions} by name
 * @param roles the column of each role that is not among those options
 */
record Settings(
    Map<String, String> given, Map<Role, String> roles, boolean literal, boolean everyLevel)
    implements Serializable {
  static final Settings DEFAULTS =
      new Settings(Map.of(TableOptions.DATA.name(), "-"), Map.of(), false, false);

  Options options() {
    return Options.parse(TableOptions.forFitting(), given);
  }

  Source source(String name) {
    Options options = options();
    Limits limits =
        new Limits(
            options.get(TableOptions.MAX_ROWS),
            options.get(TableOptions.MAX_COLUMNS),
            options.get(TableOptions.MAX_LINE_LENGTH),
            options.get(TableOptions.MAX_EXPANSION),
            Runtime.getRuntime().maxMemory());
    return new Source(name, limits);
  }

  Rules rules() {
    Options options = options();
    String missing = options.find(TableOptions.MISSING).orElse(literal ? "error" : "fill");
    Rules.Missing policy = Rules.Missing.valueOf(missing.toUpperCase(Locale.ROOT));
    return new Rules(literal, everyLevel, policy, options.find(TableOptions.DATES).orElse(""));
  }

  /** Returns the column named for each role. */
  Map<Role, String> allRoles() {
    Map<Role, String> all = new LinkedHashMap<>();
    for (Role role : List.of(Role.LABEL, Role.WEIGHTS)) {
      if (given.containsKey(role.name())) {
        all.put(role, given.get(role.name()));
      }
    }
    all.putAll(roles);
    return all;
  }

  ColumnChoice choice(Source source, Header header) {
    String ignore = given.getOrDefault(TableOptions.IGNORE.name(), "");
    String levels = given.getOrDefault(TableOptions.CATEGORICAL.name(), "");
    return new ColumnChoice(source, header, ignore, levels, allRoles());
  }

  Settings with(String option, String value) {
    Map<String, String> more = new HashMap<>(given);
    more.put(option, value);
    Options.parse(TableOptions.forFitting(), more);
    return new Settings(more, roles, literal, everyLevel);
  }

  Settings with(Role role, String column) {
    Map<Role, String> more = new LinkedHashMap<>(roles);
    more.put(role, column);
    return new Settings(given, more, literal, everyLevel);
  }
}
