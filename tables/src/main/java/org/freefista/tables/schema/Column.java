package org.freefista.tables.schema;

import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * One column of a table, and what becomes of it. Instances are immutable.
 *
 * @param name its name in the header, or {@code column1}, {@code column2}, … if it has none
 * @param type what it holds
 * @param role the name of its {@link Role}, or the empty text if it has none
 * @param levels the values of a feature's text; the empty one stands for a missing value
 * @param fill the number that stands for a missing one, 0 in a text column, or null to refuse one
 * @param form the unit of a number or the order of a date's parts; {@code levels} for the text of a
 *     role in which NA is a value; or else empty
 */
public record Column(
    String name, Type type, String role, List<String> levels, @Nullable Double fill, String form)
    implements Serializable {
  /** What a column holds. */
  public enum Type {
    /** One feature. */
    NUMBER,
    /** One feature: days since 1970, with a time as their fraction. */
    DATE,
    /** One feature: 0 for the first of two levels, and 1 for the second. */
    BINARY,
    /** One feature of 0 or 1 for each level. */
    TEXT,
    /** Nothing of use. */
    IGNORED
  }

  /**
   * Validates and copies.
   *
   * @throws InvalidInputException if the parts contradict each other
   */
  public Column {
    levels = List.copyOf(levels);
    boolean text = role.isEmpty() && (type == Type.TEXT || type == Type.BINARY);
    if (levels.isEmpty() == text || new HashSet<>(levels).size() < levels.size()) {
      throw new InvalidInputException(
          "Column '" + name + "': a text column has distinct levels, and no other column has any.");
    }
    if (type == Type.BINARY && levels.size() != 2) {
      throw new InvalidInputException("Column '" + name + "': a binary column has two levels.");
    }
    if (fill != null && !Double.isFinite(fill)) {
      throw new InvalidInputException("Column '" + name + "': the fill value must be finite.");
    }
  }

  /** Returns how many features the column gives. */
  public int featureCount() {
    if (type == Type.IGNORED || !role.isEmpty()) {
      return 0;
    }
    return type == Type.TEXT ? levels.size() : 1;
  }

  /** Returns this column with another fill value. */
  public Column withFill(@Nullable Double value) {
    return new Column(name, type, role, levels, value, form);
  }
}
