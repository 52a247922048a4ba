package org.freefista.poisson.internal.solve;

import org.freefista.core.linear.Loss;

/**
 * The Kullback-Leibler divergence Σ z log(z/m) + m − z of the photons z from their means m = u + b.
 * Its domain is m > 0 wherever z > 0; a pixel with no photon adds just m, and one whose z is
 * negative was not measured and adds nothing. Immutable.
 */
final class PoissonLoss implements Loss {
  /** Below this |w|, the series in {@link #excess} is exact to rounding. */
  private static final double SERIES_RANGE = 0.08;

  /** The smallest 1 − θ above 0 that a slope θ can express. */
  private static final double SMALLEST_RATIO = 0x1p-53;

  private final double[] photons;
  private final double[] background;

  /** The arrays are not copied. */
  PoissonLoss(double[] photons, double[] background) {
    this.photons = photons;
    this.background = background;
  }

  @Override
  public int size() {
    return photons.length;
  }

  @Override
  public double value(double[] u) {
    double sum = 0;
    for (int i = 0; i < photons.length; i++) {
      double z = photons[i];
      double mean = u[i] + background[i];
      sum += z > 0 ? z * excess(z, mean, mean - z) : z == 0 ? mean : 0;
    }
    return sum;
  }

  @Override
  public void slope(double[] u, double[] out) {
    for (int i = 0; i < photons.length; i++) {
      out[i] = photons[i] > 0 ? 1 - photons[i] / meanInDomain(u, i) : photons[i] == 0 ? 1 : 0;
    }
  }

  @Override
  public void curvature(double[] u, double[] out) {
    for (int i = 0; i < photons.length; i++) {
      double mean = meanInDomain(u, i);
      out[i] = photons[i] > 0 ? photons[i] / (mean * mean) : 0;
    }
  }

  @Override
  public double divergence(double[] u, double[] change) {
    double sum = 0;
    for (int i = 0; i < photons.length; i++) {
      if (photons[i] > 0) {
        double mean = meanInDomain(u, i);
        sum += photons[i] * excess(mean, mean + change[i], change[i]);
      }
    }
    return sum;
  }

  /** Returns Σ −z log(1 − θ) − bθ. */
  @Override
  public double conjugate(double[] slopes) {
    double sum = 0;
    for (int i = 0; i < photons.length; i++) {
      sum -= background[i] * slopes[i];
      if (photons[i] > 0) {
        sum -= photons[i] * Math.log(Math.max(1 - slopes[i], SMALLEST_RATIO));
      }
    }
    return sum;
  }

  private double meanInDomain(double[] u, int i) {
    double mean = u[i] + background[i];
    return mean > 0 ? mean : Double.NaN;
  }

  /**
   * Returns e − log(1 + e) for the relative change e = (to − from)/from. For a small e the two
   * terms cancel, so with w = e/(2 + e) it is summed as ew − 2(w³/3 + w⁵/5 + …).
   */
  private static double excess(double from, double to, double change) {
    double e = change / from;
    double w = change / (from + to);
    if (!(Math.abs(w) < SERIES_RANGE)) {
      return e - Math.log(to / from);
    }
    double s = w * w;
    double series =
        1.0 / 3 + s * (1.0 / 5 + s * (1.0 / 7 + s * (1.0 / 9 + s * (1.0 / 11 + s * (1.0 / 13)))));
    return w * (e - 2 * s * series);
  }
}
