package org.freefista.spark;

import java.util.Arrays;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * A minimum that our solver had no part in finding.
 *
 * @param coefficients feature by feature, and within that class by class
 */
record Optimum(double objective, double[] coefficients, double[] intercepts) {
  /** Returns MLlib's logistic or multinomial optimum. */
  static Optimum byMllib(Dataset<Row> frame, double l1, double l2, boolean intercept) {
    LogisticRegressionModel model =
        new LogisticRegression()
            .setWeightCol("weight")
            .setRegParam(l1 + l2)
            .setElasticNetParam(l1 / (l1 + l2))
            .setFitIntercept(intercept)
            .setStandardization(false)
            .setTol(1e-12)
            .setMaxIter(300)
            .fit(frame);
    double[] history = model.summary().objectiveHistory();
    return new Optimum(
        history[history.length - 1],
        model.coefficientMatrix().toArray(),
        model.interceptVector().toArray());
  }

  /**
   * Rows whose lasso has a closed form. The columns are Walsh functions, which are orthogonal and
   * have the mean 0, each times a unit and plus 1. The label is 5, plus a multiple of the first
   * three, plus one more Walsh function that is no column.
   */
  static Cases orthogonal(int count, int width) {
    double[][] rows = new double[count][width];
    double[] labels = new double[count];
    for (int i = 0; i < count; i++) {
      int row = i;
      Arrays.setAll(rows[i], j -> 1 + unit(j) * walsh(j + 1, row));
      labels[i] = 5 + walsh(count - 1, i);
      for (int j = 0; j < EFFECTS.length; j++) {
        labels[i] += EFFECTS[j] * walsh(j + 1, i);
      }
    }
    double[] weights = new double[count];
    Arrays.fill(weights, 2);
    return new Cases(rows, labels, weights);
  }

  private static final double[] EFFECTS = {2, -1, 0.05};

  /**
   * Returns the optimum on {@link #orthogonal} rows. Each coefficient is found on its own, by
   * shrinking its effect.
   *
   * @param free the one feature without a penalty, or −1
   */
  static Optimum ofOrthogonal(int width, double l1, double l2, boolean standardized, int free) {
    double[] coefficients = new double[width];
    double objective = 0.5;
    for (int j = 0; j < EFFECTS.length; j++) {
      double factor = j == free ? 0 : standardized ? 1 : 1 / unit(j);
      double size = Math.max(Math.abs(EFFECTS[j]) - l1 * factor, 0) / (1 + l2 * factor * factor);
      coefficients[j] = Math.signum(EFFECTS[j]) * size / unit(j);
      objective += Math.pow(Math.abs(EFFECTS[j]) - size, 2) / 2;
      objective += l1 * factor * size + l2 * Math.pow(factor * size, 2) / 2;
    }
    return new Optimum(
        objective, coefficients, new double[] {5 - Arrays.stream(coefficients).sum()});
  }

  private static double unit(int feature) {
    return 1.5 + feature % 3;
  }

  private static int walsh(int order, int row) {
    return 1 - 2 * (Integer.bitCount(order & row) % 2);
  }
}
