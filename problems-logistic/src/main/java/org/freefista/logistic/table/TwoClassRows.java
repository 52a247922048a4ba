package org.freefista.logistic.table;

import java.util.List;
import org.freefista.regression.internal.label.Classes;
import org.freefista.tables.Cell;
import org.freefista.tables.schema.Role;

/** Streamed rows, with each label as a sign. */
final class TwoClassRows implements Rows {
  private final org.freefista.tables.Rows rows;
  private final Schema schema;
  private int label;
  private double weight = 1;
  private long unknown;
  private String firstUnknown = "";

  TwoClassRows(org.freefista.tables.Rows rows, Schema schema) {
    this.rows = rows;
    this.schema = schema;
  }

  @Override
  public boolean next() {
    if (!rows.next()) {
      if (unknown > 0) {
        rows.warn(
            (unknown == 1 ? "1 row" : unknown + " rows")
                + " not scored, for a label that is neither of the model's classes (first on line "
                + firstUnknown
                + ").");
      }
      unknown = 0;
      return false;
    }
    String word = rows.word(Role.LABEL);
    int index = Classes.indexOf(List.of(schema.negative(), schema.positive()), word);
    label = index < 0 ? 0 : 2 * index - 1;
    if (label == 0 && !Cell.isMissing(word) && unknown++ == 0) {
      firstUnknown = line() + ": " + Cell.quoted(word);
    }
    weight = rows.has(Role.WEIGHTS) ? rows.number(Role.WEIGHTS) : 1;
    return true;
  }

  @Override
  public double dot(double[] coefficients) {
    return rows.dot(coefficients);
  }

  @Override
  public int label() {
    return label;
  }

  /** As in fitting, a row without its weight does not count. */
  @Override
  public double weight() {
    return Double.isNaN(weight) ? 0 : weight;
  }

  @Override
  public long line() {
    return rows.line();
  }

  @Override
  public long dropped() {
    return rows.dropped();
  }

  @Override
  public void close() {
    rows.close();
  }
}
