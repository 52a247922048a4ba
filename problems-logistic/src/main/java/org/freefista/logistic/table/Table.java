package org.freefista.logistic.table;

import java.util.Optional;
import java.util.function.Supplier;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/** A parsed data file: features, labels of two classes, and perhaps weights. It is immutable. */
public final class Table {
  private final Schema schema;
  private final Supplier<Matrix> features;
  private final double[] labels;
  private final double @Nullable [] weights;

  Table(Schema schema, Supplier<Matrix> features, double[] labels, double @Nullable [] weights) {
    this.schema = schema;
    this.features = features;
    this.labels = labels;
    this.weights = weights;
  }

  /** Returns the names of the features and classes, and how to read another file the same way. */
  public Schema schema() {
    return schema;
  }

  /** Returns the number of rows. */
  public int rows() {
    return labels.length;
  }

  /** Builds the features afresh in the solver's layout, dense or sparse as suits them. */
  public Matrix matrix() {
    return features.get();
  }

  /** Returns a new array of +1 for each row of the positive class and −1 for the others. */
  public double[] labels() {
    return labels.clone();
  }

  /** Returns a new array of the weights, finite and at least 0, if a column of them was named. */
  public Optional<double[]> weights() {
    return weights == null ? Optional.empty() : Optional.of(weights.clone());
  }
}
