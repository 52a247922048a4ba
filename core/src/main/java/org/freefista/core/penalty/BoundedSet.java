package org.freefista.core.penalty;

import java.util.Optional;
import org.freefista.core.Penalty;

/** The constraint to a bounded set, whose conjugate is the set's support function. */
abstract class BoundedSet implements Penalty, Penalty.Conjugate {
  /** Returns whether x lies in the set, up to {@link #slack}. */
  abstract boolean contains(double[] x);

  /** Returns the largest ⟨v, x⟩ over the set. */
  abstract double support(double[] v);

  /**
   * Returns by what fraction of the set's size a member may miss it: enough for a start that was
   * printed and read again, and for the rounding of two sums over x.
   */
  static double slack(double[] x) {
    return 1e-9 + 2 * Math.ulp(1.0) * x.length;
  }

  @Override
  public final double value(double[] x) {
    return contains(x) ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public final double value(double[] v, double scale) {
    return scale * support(v);
  }

  @Override
  public final Optional<Conjugate> conjugate() {
    return Optional.of(this);
  }

  @Override
  public final double feasibleScale(double[] v) {
    return 1;
  }
}
