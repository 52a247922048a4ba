package com.example.gallery;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.Matrix;
import org.freefista.core.linear.Operators;

/** The generated data of the programs, the same on every run. */
final class Data {
  private Data() {}

  /** A picture of 64 × 64, and what a blur and noise make of it. */
  record Photo(double[] sharp, double[][] kernel, double[] blurred) {}

  /** A table of 40 × 50 and rank 3, with noisy values for the entries that are known. */
  record Ratings(double[] truth, boolean[] known, double[] values) {
    double[] withGaps() {
      return array(truth.length, j -> known[j] ? truth[j] : Double.NaN);
    }
  }

  /** Measurements y = A truth + noise. */
  record Regression(Matrix a, double[] truth, double[] y) {}

  /** The yearly returns of 60 assets, which share three sources of risk. */
  record Market(double[] returns, double[][] covariance) {}

  /** The entry of a matrix at a row and a column. */
  interface Entry {
    double at(int row, int column);
  }

  static Photo photo() {
    double[] sharp = array(64 * 64, j -> shapes(j / 64, j % 64));
    double[] taps = {1, 4, 8, 10, 8, 4, 1};
    double[][] kernel = table(7, 7, (i, j) -> taps[i] * taps[j] / (36 * 36));
    double[] blurred = times(Operators.convolution(kernel, 64, 64), sharp);
    return new Photo(sharp, kernel, noisy(blurred, 0.02, new Random(1)));
  }

  private static double shapes(int row, int column) {
    if (Math.hypot(row - 20, column - 21) < 13) {
      return Math.abs(row - 20) < 4 && Math.abs(column - 21) < 4 ? 0.3 : 1;
    }
    if (row >= 40 && row < 58 && column >= 6 && column < 34) {
      return column % 8 < 4 ? 0.9 : 0.1;
    }
    return row >= 10 && row < 56 && column >= 41 && column < 58 ? 0.6 : 0.1;
  }

  static Ratings ratings() {
    Random random = new Random(2);
    double[][] tastes = table(40, 3, (i, k) -> random.nextGaussian());
    double[][] traits = table(50, 3, (j, k) -> random.nextGaussian());
    double[] truth = array(40 * 50, j -> dot(tastes[j / 50], traits[j % 50]));
    boolean[] known = new boolean[truth.length];
    for (int j = 0; j < known.length; j++) {
      known[j] = random.nextDouble() < 0.4;
    }
    return new Ratings(truth, known, noisy(times(Operators.mask(known), truth), 0.05, random));
  }

  /** Returns 300 noisy points along a line with three bends. */
  static double[] series() {
    double[] line =
        array(300, t -> (Math.abs(t - 150) - Math.abs(t - 70) - 0.8 * Math.abs(t - 230)) / 15);
    return noisy(line, 0.5, new Random(3));
  }

  /** Returns 80 rows of 40 groups of 5 correlated features. Four groups matter. */
  static Regression groups() {
    Random random = new Random(4);
    double[][] shared = table(80, 40, (i, group) -> random.nextGaussian());
    Matrix a = matrix(80, 200, (i, j) -> shared[i][j / 5] + random.nextGaussian());
    double[] truth = array(200, j -> j / 5 % 11 == 3 ? random.nextGaussian() : 0);
    return new Regression(a, truth, noisy(times(a, truth), 0.5, random));
  }

  /** Returns 80 random measurements of 400 numbers, of which 12 are not zero. */
  static Regression spikes() {
    Random random = new Random(5);
    Matrix a = matrix(80, 400, (i, j) -> random.nextGaussian());
    double[] truth = new double[400];
    for (int j : random.ints(0, 400).distinct().limit(12).toArray()) {
      truth[j] = (random.nextBoolean() ? 1 : -1) * (0.3 + random.nextDouble());
    }
    return new Regression(a, truth, noisy(times(a, truth), 0.02, random));
  }

  static Market market() {
    Random random = new Random(6);
    double[][] exposures =
        table(60, 3, (j, k) -> (k == 0 ? 0.15 : 0) + 0.05 * random.nextGaussian());
    double[] own = array(60, j -> 0.02 + 0.06 * random.nextDouble());
    return new Market(
        array(60, j -> 0.4 * exposures[j][0] + 0.02 * random.nextGaussian()),
        table(60, 60, (i, j) -> dot(exposures[i], exposures[j]) + (i == j ? own[i] : 0)));
  }

  static Matrix matrix(int rows, int columns, Entry entry) {
    return Matrix.denseRows(table(rows, columns, entry));
  }

  static double[] times(LinearOperator operator, double[] x) {
    double[] out = new double[operator.rows()];
    operator.apply(x, out);
    return out;
  }

  static double[] times(double factor, double[] x) {
    return array(x.length, j -> factor * x[j]);
  }

  private static double[] noisy(double[] values, double deviation, Random random) {
    return array(values.length, j -> values[j] + deviation * random.nextGaussian());
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(k -> a[k] * b[k]).sum();
  }

  private static double[][] table(int rows, int columns, Entry entry) {
    double[][] table = new double[rows][];
    Arrays.setAll(table, i -> array(columns, j -> entry.at(i, j)));
    return table;
  }

  private static double[] array(int length, IntToDoubleFunction entry) {
    return IntStream.range(0, length).mapToDouble(entry).toArray();
  }
}
