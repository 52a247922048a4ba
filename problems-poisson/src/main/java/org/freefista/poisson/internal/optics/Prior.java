package org.freefista.poisson.internal.optics;

/**
 * What is expected of a positive quantity: its logarithm has Student's distribution with three
 * degrees of freedom. That holds most values near the usual one, and lets the odd one go far.
 *
 * @param usual the median
 * @param spread the scale of the logarithm; infinite if nothing is expected
 */
public record Prior(double usual, double spread) {
  public static final Prior NONE = new Prior(1, Double.POSITIVE_INFINITY);

  /** Returns the logarithm of a value over the usual one. */
  public double deviation(double value) {
    return Math.log(value / usual);
  }

  /** Returns what a value adds to the deviance. */
  public double penalty(double value) {
    double t = deviation(value);
    return 4 * Math.log(1 + t * t / (3 * spread * spread));
  }

  /** Returns the information on the logarithm that the prior adds, at a value. */
  public double pull(double value) {
    double t = deviation(value);
    return 4 / (3 * spread * spread + t * t);
  }

  /**
   * Returns what the data alone say, given the estimate under this prior and its log's variance.
   */
  public double undo(double value, double variance) {
    return usual * Math.exp(deviation(value) / dataShare(value, variance));
  }

  /** Returns the share of an estimate's information that comes from the data. */
  public double dataShare(double value, double variance) {
    return 1 - pull(value) * variance;
  }
}
