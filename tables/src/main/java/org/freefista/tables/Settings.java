package org.freefista.tables;

import java.io.Serializable;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.freefista.core.option.Options;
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
