package org.freefista.logistic.table;

import java.util.Optional;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.table.internal.Classes;
import org.freefista.tables.Values;
import org.freefista.tables.schema.Role;
import org.jspecify.annotations.Nullable;

/** A parsed data file: features, labels of two classes, and perhaps weights. It is immutable. */
public final class Table {
  private final org.freefista.tables.Table table;
  private final Classes classes;
  private final Schema schema;

  Table(org.freefista.tables.Table table, @Nullable String positive) {
    this.table = table;
    this.classes = Classes.of(table.values(Role.LABEL).orElseThrow(), positive);
    this.schema = Schema.of(table.schema(), classes.negative(), classes.positive());
  }

  /** Returns the names of the features and classes, and how to read another file the same way. */
  public Schema schema() {
    return schema;
  }

  /** Returns the number of rows. */
  public int rows() {
    return table.rows();
  }

  /** Builds the features afresh in the solver's layout, dense or sparse as suits them. */
  public Matrix matrix() {
    return table.matrix();
  }

  /** Returns a new array of +1 for each row of the positive class and −1 for the others. */
  public double[] labels() {
    return classes.signs().clone();
  }

  /** Returns a new array of the weights, finite and at least 0, if a column of them was named. */
  public Optional<double[]> weights() {
    Optional<Values> weights = table.values(Role.WEIGHTS);
    return weights.isEmpty() ? Optional.empty() : Optional.of(weights.get().numbers());
  }
}
