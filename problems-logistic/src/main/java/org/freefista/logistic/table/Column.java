package org.freefista.logistic.table;

import java.util.HashSet;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One column of a CSV or TSV file, and what becomes of it. Instances are immutable.
 *
 * @param name its name in the header, or {@code column1}, {@code column2}, … if it has none
 * @param role what the column is used for
 * @param levels the values of a text column, one feature each; the empty text stands for a missing
 *     value. Other columns have none.
 * @param fill the number that stands for a missing one, 0 in a text column, or null to refuse one
 */
public record Column(String name, Role role, List<String> levels, @Nullable Double fill) {
  /** What a column is used for. */
  public enum Role {
    /** One feature. */
    NUMBER,
    /** One feature of 0 or 1 for each level. */
    TEXT,
    /** The class of each row. */
    LABEL,
    /** The weight of each row. */
    WEIGHT,
    /** Nothing. */
    IGNORED
  }

  /**
   * Validates and copies.
   *
   * @throws InvalidInputException if the parts contradict each other
   */
  public Column {
    levels = List.copyOf(levels);
    if (levels.isEmpty() == (role == Role.TEXT) || new HashSet<>(levels).size() < levels.size()) {
      throw new InvalidInputException(
          "Column '" + name + "': a text column has distinct levels, and no other column has any.");
    }
    if (fill != null && !Double.isFinite(fill)) {
      throw new InvalidInputException("Column '" + name + "': the fill value must be finite.");
    }
  }

  /** Returns a column with no levels and no fill value. */
  public static Column of(String name, Role role) {
    return new Column(name, role, List.of(), null);
  }

  /** Returns how many features the column gives. */
  public int featureCount() {
    return role == Role.NUMBER ? 1 : levels.size();
  }
}
