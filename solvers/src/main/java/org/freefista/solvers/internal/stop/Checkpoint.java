package org.freefista.solvers.internal.stop;

import java.util.OptionalDouble;

/** Where a solve stands, as {@link Stopping} sees it. The loop and the tuned path each give one. */
public interface Checkpoint {
  /** Returns the iterations or the rounds so far. */
  long time();

  /** Returns x, which is not modified. */
  double[] point();

  /** Returns F(x). */
  double objective();

  /**
   * Returns a bound on F(x) − F*: infinite if this point gives none, empty if no point does.
   *
   * @param thorough whether the bound is wanted even if it costs a factorisation
   */
  OptionalDouble gap(boolean thorough);

  /** Returns how far rounding may have moved F(x) beyond its last digit, once the gap is known. */
  double rounding();

  /**
   * Returns a bound on the length of the gradient mapping, rounding included; NaN if none is known
   * yet.
   */
  double mapping();

  /** Returns the step that the mapping belongs to, or 0 if it belongs to none. */
  double step();

  /** Returns whether x has stopped moving, but for rounding. */
  boolean isResting();
}
