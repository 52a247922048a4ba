package org.freefista.core.internal;

import org.freefista.core.Penalty;

/** Lower bounds on the optimum of loss(Ax) + penalty, with the scratch space of one solve. */
public interface LinearDual {
  /** Returns whether the problem has a duality gap. */
  boolean exists();

  /** Returns whether every point gives a bound in one pass over A, and so a {@link #descent}. */
  boolean isDirect();

  /** Returns the problem's penalty, with the ridge added if the penalty is separable. */
  Penalty penalty();

  /**
   * Returns −Aᵀθ from the last bound, if {@link #isDirect}. At the best intercept this is the
   * negative gradient of the loss, so the pass over A serves twice. The caller may overwrite it.
   */
  double[] descent();

  /** Returns how far rounding may have moved F at the point of the last bound. */
  double rounding();

  /** Returns the bound of θ = 0, the least loss plus the least penalty: F* for an exact fit. */
  double leastValue();

  /**
   * Returns a lower bound on F* from a point and its predictions; −∞ if they give none.
   *
   * @param thorough whether the bound is wanted even if it costs many passes over A
   */
  double lowerBound(double[] x, double[] u, boolean thorough);
}
