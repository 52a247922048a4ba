package org.freefista.logistic.table;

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
    levels = encoding(name, role, levels, fill).levels();
  }

  /** Returns a column with no levels and no fill value. */
  public static Column of(String name, Role role) {
    return new Column(name, role, List.of(), null);
  }

  /** Returns how many features the column gives. */
  public int featureCount() {
    return encoding().featureCount();
  }

  static Column of(org.freefista.tables.schema.Column column) {
    Role role =
        switch (column.role()) {
          case "" -> Role.valueOf(column.type().name());
          case "label" -> Role.LABEL;
          case "weights" -> Role.WEIGHT;
          default -> Role.IGNORED;
        };
    return new Column(column.name(), role, column.levels(), column.fill());
  }

  org.freefista.tables.schema.Column encoding() {
    return encoding(name, role, levels, fill);
  }

  private static org.freefista.tables.schema.Column encoding(
      String name, Role role, List<String> levels, @Nullable Double fill) {
    org.freefista.tables.schema.Column.Type type =
        switch (role) {
          case NUMBER, WEIGHT -> org.freefista.tables.schema.Column.Type.NUMBER;
          case TEXT, LABEL -> org.freefista.tables.schema.Column.Type.TEXT;
          case IGNORED -> org.freefista.tables.schema.Column.Type.IGNORED;
        };
    String use = role == Role.LABEL ? "label" : role == Role.WEIGHT ? "weights" : "";
    // NA may be one of the two classes.
    String form = role == Role.LABEL ? "levels" : "";
    return new org.freefista.tables.schema.Column(name, type, use, levels, fill, form);
  }
}
