package org.freefista.core.check;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Plain arithmetic on new arrays. The checks share no code with the kernels that they examine. */
final class Vectors {
  static final double EPSILON = Math.ulp(1.0);

  private Vectors() {}

  /** Returns x + t d. */
  static double[] along(double[] x, double t, double[] d) {
    double[] sum = new double[x.length];
    Arrays.setAll(sum, j -> x[j] + t * d[j]);
    return sum;
  }

  static double[] minus(double[] x, double[] y) {
    return along(x, -1, y);
  }

  /** Returns x + t (y − x). */
  static double[] between(double[] x, double t, double[] y) {
    return along(x, t, minus(y, x));
  }

  static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }

  /** Returns Σ |x_j y_j|, the scale of the rounding error in a dot product. */
  static double absoluteDot(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += Math.abs(x[j] * y[j]);
    }
    return sum;
  }

  static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  static boolean isFinite(double[] x) {
    return Arrays.stream(x).allMatch(Double::isFinite);
  }

  /** Returns an output array in which an entry that is read or left unwritten shows. */
  static double[] unwritten(int length) {
    double[] out = new double[length];
    Arrays.fill(out, Double.NaN);
    return out;
  }

  static double[] axis(int length, int index) {
    double[] unit = new double[length];
    unit[index] = 1;
    return unit;
  }

  /** Returns a random vector whose norm is about 1. */
  static double[] direction(int length, SplittableRandom random) {
    double reach = Math.sqrt(3.0 / length);
    return random.doubles(length, -1, 1).map(entry -> entry * reach).toArray();
  }

  /** Returns all indices if they are few; else some, with both ends, where loops go wrong. */
  static int[] someIndices(int length, int most, SplittableRandom random) {
    return length <= most
        ? IntStream.range(0, length).toArray()
        : IntStream.concat(IntStream.of(0, length - 1), random.ints(most - 2L, 0, length))
            .sorted()
            .distinct()
            .toArray();
  }
}
