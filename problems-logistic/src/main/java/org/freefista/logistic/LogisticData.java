package org.freefista.logistic;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.Table;

/**
 * Rows of features, each with one of two classes and a weight. Instances are immutable and
 * thread-safe, and copy the arrays they are given.
 *
 * <p>Labels given as numbers may be any two values; the larger is the positive class. Unless they
 * come from a table, features are named 1, 2, … as in a LIBSVM file.
 */
public final class LogisticData {
  private final Matrix matrix;
  private final double[] labels;
  private final double[] weights;
  private final Schema schema;

  private LogisticData(Matrix matrix, double[] labels, double[] weights, Schema schema) {
    if (labels.length != matrix.rows()) {
      throw new InvalidInputException(
          "There are " + labels.length + " labels for " + matrix.rows() + " rows.");
    }
    LogisticLoss.requireWeights(weights, labels.length);
    this.matrix = matrix;
    this.labels = labels;
    this.weights = weights;
    this.schema = schema;
    if (classWeight(1) == 0 || classWeight(-1) == 0) {
      throw new InvalidInputException(
          "Every row of the class '"
              + (classWeight(1) == 0 ? schema.positive() : schema.negative())
              + "' has a weight of 0. Both classes need some weight.");
    }
    if (!Double.isFinite(totalWeight())) {
      throw new InvalidInputException("The sum of the weights overflows. Scale them down.");
    }
  }

  /** Returns the data with one array of features for each row. */
  public static LogisticData of(double[][] rows, double[] labels) {
    return of(Matrix.denseRows(rows), labels);
  }

  /** Returns the data in a dense EJML matrix. */
  public static LogisticData of(DMatrixRMaj features, double[] labels) {
    return of(Matrix.of(features), labels);
  }

  /** Returns the data in a sparse EJML matrix. */
  public static LogisticData of(DMatrixSparseCSC features, double[] labels) {
    return of(Matrix.of(features), labels);
  }

  /**
   * Returns the data in a matrix, which is shared.
   *
   * @throws InvalidInputException unless each row has a label, and the labels take two finite
   *     values
   */
  public static LogisticData of(Matrix features, double[] labels) {
    double negative = Arrays.stream(labels).min().orElse(Double.NaN);
    double positive = Arrays.stream(labels).max().orElse(Double.NaN);
    boolean two = negative < positive && Double.isFinite(negative) && Double.isFinite(positive);
    double[] signs = new double[labels.length];
    for (int i = 0; i < labels.length; i++) {
      two &= labels[i] == positive || labels[i] == negative;
      signs[i] = labels[i] == positive ? 1 : -1;
    }
    if (!two) {
      throw new InvalidInputException(
          "The labels must take two finite values, but begin with these: "
              + Arrays.toString(Arrays.stream(labels).distinct().limit(5).toArray())
              + ".");
    }
    Schema schema = Schema.libsvm(1, features.columns(), className(negative), className(positive));
    return new LogisticData(features, signs, ones(signs.length), schema);
  }

  /** Returns the data of a parsed file, with its names and weights. */
  public static LogisticData of(Table table) {
    return new LogisticData(
        table.matrix(), table.labels(), table.weights().orElse(ones(table.rows())), table.schema());
  }

  /**
   * Returns these data with other weights. A weight of 3 acts as three copies of a row, and 0 as
   * none.
   */
  public LogisticData withWeights(double[] values) {
    return new LogisticData(matrix, labels, values.clone(), schema);
  }

  /** Returns the names of the features and classes. */
  public Schema schema() {
    return schema;
  }

  /** Returns the number of rows. */
  public int rows() {
    return labels.length;
  }

  /**
   * Returns a new array of each feature's weighted population standard deviation; 0 if it is
   * constant.
   */
  public double[] standardDeviations() {
    double total = totalWeight();
    double[] shares = new double[rows()];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = weights[i] / total;
    }
    double[] means = new double[matrix.columns()];
    double[] deviations = new double[matrix.columns()];
    matrix.applyAdjoint(shares, means);
    matrix.weightedSquares(shares, means, deviations);
    // The rounding error of its mean gives a constant column a deviation below this share of it.
    double noise = 4 * Math.ulp(1.0) * rows();
    for (int j = 0; j < deviations.length; j++) {
      double deviation = Math.sqrt(deviations[j]);
      // A sparse column weighs its absent rows by a difference, whose error enters under the root.
      double floor = Math.abs(means[j]) * (matrix.isDense() ? noise : Math.sqrt(noise));
      deviations[j] = deviation < floor ? exactDeviation(j, shares) : deviation;
    }
    return deviations;
  }

  /** Measures a nearly constant column from one of its own values, which leaves no noise. */
  private double exactDeviation(int feature, double[] shares) {

    double[] column = new double[rows()];
    matrix.select(new int[] {feature}).apply(new double[] {1}, column);
    int first = 0;
    while (shares[first] == 0) {
      first++;
    }
    double origin = column[first];
    double mean = 0;
    double squares = 0;
    for (int i = 0; i < column.length; i++) {
      mean += shares[i] * (column[i] - origin);
      squares += shares[i] * (column[i] - origin) * (column[i] - origin);
    }
    return Math.sqrt(Math.max(squares - mean * mean, 0));
  }

  Matrix matrix() {
    return matrix;
  }

  /** Returns the labels as ±1. The array is shared. */
  double[] labels() {
    return labels;
  }

  /** Returns the weights. The array is shared. */
  double[] weights() {
    return weights;
  }

  double classWeight(int label) {
    double sum = 0;
    for (int i = 0; i < labels.length; i++) {
      sum += labels[i] == label ? weights[i] : 0;
    }
    return sum;
  }

  double totalWeight() {
    return Kernels.best().sum(weights);
  }

  private static String className(double label) {
    return label == (long) label ? Long.toString((long) label) : Double.toString(label);
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
