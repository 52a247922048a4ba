package org.freefista.logistic;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.SolveSettings;
import org.freefista.solvers.FreeFista;

/** Seeded data for tests, and a regression that solves nearly to rounding. */
record Samples(double[][] rows, double[] labels) {
  static final LogisticRegression EXACT =
      LogisticRegression.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-11));

  /**
   * Half of the entries are zero, the columns differ in scale, and about a third of the rows are
   * positive.
   */
  static Samples of(long seed, int count, int features) {
    Random random = new Random(seed);
    double[][] rows = new double[count][features];
    double[] labels = new double[count];
    for (int i = 0; i < count; i++) {
      for (int j = 0; j < features; j++) {
        rows[i][j] = random.nextBoolean() ? 0 : (j % 4 + 1) * (random.nextGaussian() + 0.3);
      }
      double logOdds = 2 * rows[i][0] - rows[i][1] - 1;
      labels[i] = i < 2 ? i : random.nextDouble() < 1 / (1 + Math.exp(-logOdds)) ? 1 : 0;
    }
    return new Samples(rows, labels);
  }

  LogisticData data() {
    return LogisticData.of(rows, labels);
  }

  /** Returns these rows, in this order. */
  Samples select(int[] chosen) {
    return new Samples(
        Arrays.stream(chosen).mapToObj(i -> rows[i]).toArray(double[][]::new),
        Arrays.stream(chosen).mapToDouble(i -> labels[i]).toArray());
  }

  DMatrixSparseCSC sparse() {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(rows.length, rows[0].length);
    for (int j = 0; j < rows[0].length; j++) {
      for (int i = 0; i < rows.length; i++) {
        if (rows[i][j] != 0) {
          matrix.set(i, j, rows[i][j]);
        }
      }
    }
    return matrix;
  }
}
