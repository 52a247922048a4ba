package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Header;
import org.freefista.tables.schema.Role;
import org.jspecify.annotations.Nullable;

/** The columns that the options name. */
public final class ColumnChoice {
  private final Source source;
  private final Header header;
  private final BitSet ignored = new BitSet();
  private final BitSet categorical = new BitSet();
  private final Map<Integer, Role> roles = new HashMap<>();

  /** Finds the columns of two lists, and the one named for each role. */
  public ColumnChoice(
      Source source, Header header, String ignore, String levels, Map<Role, String> named) {
    this.source = source;
    this.header = header;
    for (int column : header.several(source, "--ignore", ignore)) {
      ignored.set(column);
    }
    for (int column : header.several(source, "--categorical", levels)) {
      categorical.set(column);
    }
    for (Map.Entry<Role, String> role : named.entrySet()) {
      String option = "--" + role.getKey().name();
      assign(header.require(source, option, role.getValue(), "column"), role.getKey());
    }
  }

  public void assign(int column, Role role) {
    Role other = roles.put(column, role);
    if (other != null || ignored.get(column)) {
      throw source.error(
          (other == null
                  ? "--" + role.name() + " and --ignore"
                  : "--" + other.name() + " and --" + role.name())
              + " name the same column. Change one of them.");
    }
    requireOwnName(column);
  }

  public @Nullable Role role(int column) {
    return roles.get(column);
  }

  /** Returns an empty census for each column that is not ignored. */
  public List<Census> censuses() {
    List<Census> censuses = new ArrayList<>();
    for (int column = 0; column < header.size(); column++) {
      if (!ignored.get(column)) {
        String name = header.name(column);
        censuses.add(new Census(column, name, header.isNominal(column), categorical.get(column)));
      }
    }
    return censuses;
  }

  private void requireOwnName(int column) {
    for (int other = 0; other < header.size() && !header.isUnnamed(column); other++) {
      if (other != column
          && !ignored.get(other)
          && header.written(other).equals(header.written(column))) {
        throw source.error(
            "two columns are named "
                + Words.quoted(header.written(column))
                + ". Rename one, or leave it out with --ignore "
                + (other + 1)
                + ".");
      }
    }
  }
}
