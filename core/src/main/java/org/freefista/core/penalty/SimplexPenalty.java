package org.freefista.core.penalty;

import org.freefista.core.InvalidInputException;

/** The constraint x ≥ 0 with Σ x = total. */
final class SimplexPenalty extends BoundedSet {
  private final double total;

  SimplexPenalty(double total) {
    if (!(total > 0 && Double.isFinite(total))) {
      throw new InvalidInputException("A simplex needs a finite total above 0, not " + total + ".");
    }
    this.total = total;
  }

  @Override
  boolean contains(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value < 0 ? Double.POSITIVE_INFINITY : value;
    }
    return Math.abs(sum - total) <= slack(x) * total;
  }

  @Override
  double support(double[] v) {
    return total * max(v);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    project(v, total, out);
  }

  /**
   * Michelot's method: lower the positive entries alike until they sum to the total, drop those
   * that reach zero, and repeat. The last round drops none, and removes the rounding of the others,
   * which enters the sum once for each entry. The output may be the input.
   */
  static void project(double[] v, double total, double[] out) {
    // Measuring from the largest entry keeps the sums accurate when v is huge.
    double top = max(v);
    for (int j = 0; j < v.length; j++) {
      out[j] = Math.max(v[j] - top + total, 0);
    }
    int count = Integer.MAX_VALUE;
    int before;
    do {
      before = count;
      count = 0;
      double sum = 0;
      for (double value : out) {
        sum += value;
        count += value > 0 ? 1 : 0;
      }
      double excess = (sum - total) / count;
      for (int j = 0; j < out.length; j++) {
        out[j] = out[j] == 0 ? 0 : Math.max(out[j] - excess, 0);
      }
    } while (count < before);
  }

  private static double max(double[] v) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : v) {
      max = Math.max(max, value);
    }
    return max;
  }
}
