package org.freefista.core.linear;

/** The kernels in plain Java. The formulas for one row also finish the vector loops. */
final class PlainLogisticKernels implements LogisticKernels {
  /** Above this change exp may overflow, and nothing cancels in the definition of D any more. */
  private static final double LARGE_CHANGE = 32;

  @Override
  public double value(double[] labels, double[] weights, double[] u) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += weights[i] * softplus(-labels[i] * u[i]);
    }
    return sum;
  }

  @Override
  public void slope(double[] labels, double[] weights, double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = -weights[i] * labels[i] * sigmoid(-labels[i] * u[i]);
    }
  }

  @Override
  public void curvature(double[] weights, double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = weights[i] * variance(u[i]);
    }
  }

  @Override
  public double divergence(double[] weights, double[] u, double[] change) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += weights[i] * divergence(u[i], change[i]);
    }
    return sum;
  }

  @Override
  public double conjugate(double[] weights, double[] slopes) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      sum += conjugate(weights[i], slopes[i]);
    }
    return sum;
  }

  /** Returns log(1 + exp z). */
  static double softplus(double z) {
    return Math.max(z, 0) + Elementary.log1p(Math.exp(-Math.abs(z)));
  }

  /** Returns σ(z). Where exp overflows the quotient is 0, as it should be. */
  static double sigmoid(double z) {
    return 1 / (1 + Math.exp(-z));
  }

  /** Returns σ(u) σ(−u). */
  static double variance(double u) {
    double odds = Math.exp(-Math.abs(u));
    return odds / ((1 + odds) * (1 + odds));
  }

  /**
   * Returns D for one row: log(1 + p (exp e − 1)) − p e. Mirroring the row to u ≤ 0 keeps p = σ(u)
   * away from 1, where 1 − p would be rounding noise.
   */
  static double divergence(double u, double change) {
    double at = -Math.abs(u);
    double e = u > 0 ? -change : change;
    double p = sigmoid(at);
    if (Math.abs(e) < SMALL_CHANGE) {
      // The Taylor coefficients are the cumulants of a Bernoulli variable, over factorials.
      double v = p * (1 - p);
      double skew = 1 - 2 * p;
      double series = 1.0 / 720 + v * (v / 6 - 1.0 / 24);
      series = series * e + skew * (1.0 / 120 - v / 10);
      series = series * e + (1.0 / 24 - v / 4);
      series = series * e + skew / 6;
      return (series * e + 0.5) * e * e * v;
    }
    return (e > LARGE_CHANGE
            ? softplus(at + e) - softplus(at)
            : Elementary.log1p(p * (e + Elementary.expRemainder(e))))
        - p * e;
  }

  /** Returns the conjugate for one row, with 0 log 0 = 0. */
  static double conjugate(double weight, double slope) {
    double p = Math.abs(slope) / Math.max(weight, Double.MIN_NORMAL);
    return p == 0 || p >= 1 ? 0 : weight * (p * Math.log(p) + (1 - p) * Elementary.log1p(-p));
  }
}
