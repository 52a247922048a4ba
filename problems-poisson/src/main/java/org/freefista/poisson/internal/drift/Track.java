package org.freefista.poisson.internal.drift;

import java.util.Arrays;

/**
 * A path that is straight between knots, and goes on straight beyond the outer ones.
 *
 * @param times those of at least two knots, rising
 * @param x the position at each
 * @param y likewise
 */
public record Track(double[] times, double[] x, double[] y) {
  public double xAt(double time) {
    return at(x, time);
  }

  public double yAt(double time) {
    return at(y, time);
  }

  /** Returns the first of the two knots that decide the position at a time. */
  int knot(double time) {
    int found = Arrays.binarySearch(times, time);
    return Math.max(0, Math.min(found >= 0 ? found : -found - 2, times.length - 2));
  }

  /** Returns the weight of the second of them. */
  double share(int knot, double time) {
    return (time - times[knot]) / (times[knot + 1] - times[knot]);
  }

  private double at(double[] values, double time) {
    int knot = knot(time);
    return values[knot] + share(knot, time) * (values[knot + 1] - values[knot]);
  }
}
