package org.freefista.solvers.internal.loop;

import java.util.OptionalDouble;

/** The best point seen and the best lower bound on F*. Their distance is the proof of accuracy. */
public final class Incumbent {
  /** F and the bound are each known only to rounding, so no smaller relative gap is claimed. */
  public static final double ROUNDING = 4 * Math.ulp(1.0);

  private double[] point = new double[0];
  private double objective = Double.NaN;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private boolean hasGap;
  private double uncertainty;

  /** Keeps a copy of a point unless it is worse than the best so far. */
  public void offer(double[] values, double value) {
    if (!Double.isFinite(objective) || (value <= objective && Double.isFinite(value))) {
      replace(values, value);
    }
  }

  /** Keeps a copy of a point whatever its value: the one at which a stopping test holds. */
  public void replace(double[] values, double value) {
    if (point.length != values.length) {
      point = new double[values.length];
    }
    System.arraycopy(values, 0, point, 0, values.length);
    objective = value;
  }

  /** Takes in a lower bound on F*; one that is not finite says nothing. */
  public void bound(double value) {
    hasGap = true;
    if (Double.isFinite(value)) {
      lowerBound = Math.max(lowerBound, value);
    }
  }

  /** Sets how far the best point's F may be off, where large terms cancel in it. */
  public void setUncertainty(double value) {
    uncertainty = value;
  }

  public double[] point() {
    return point;
  }

  public double objective() {
    return objective;
  }

  /**
   * Returns how far the bound lies above the best F. Only rounding or a fault makes it positive.
   */
  public double overlap() {
    return lowerBound - objective - uncertainty;
  }

  public OptionalDouble gap() {
    return hasGap
        ? OptionalDouble.of(
            Math.max(objective - lowerBound, ROUNDING * Math.abs(objective)) + uncertainty)
        : OptionalDouble.empty();
  }
}
