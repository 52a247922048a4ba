package org.freefista.logistic.table;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.label.Classes;
import org.freefista.regression.internal.label.Labelled;
import org.freefista.regression.internal.label.Labelling;
import org.freefista.tables.Values;
import org.freefista.tables.schema.Role;
import org.jspecify.annotations.Nullable;

/** A parsed data file: features, labels of two classes, and perhaps weights. It is immutable. */
public final class Table {
  private final org.freefista.tables.Table table;
  private final Schema schema;

  Table(org.freefista.tables.Table table, String source, @Nullable String positive) {
    this.table = table;
    Labelling.Summary labels = Labelling.Summary.of(source, Labelled.labels(table), table.rows());
    List<String> classes = Classes.two(labels, Optional.ofNullable(positive));
    this.schema = Schema.of(table.schema(), classes.get(0), classes.get(1));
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
    Values labels = Labelled.labels(table);
    int positive = labels.levels().indexOf(schema.positive());
    return Arrays.stream(labels.codes()).mapToDouble(code -> code == positive ? 1 : -1).toArray();
  }

  /** Returns, for each feature with missing values, the rows in which they were filled. */
  public Map<Integer, int[]> gaps() {
    return table.gaps();
  }

  /** Returns a new array of the weights, finite and at least 0, if a column of them was named. */
  public Optional<double[]> weights() {
    Optional<Values> weights = table.values(Role.WEIGHTS);
    return weights.isEmpty() ? Optional.empty() : Optional.of(weights.get().numbers());
  }
}
