package org.freefista.core;

import java.util.Optional;

/**
 * The term h of a problem: convex, with an easy prox. The class {@code Penalties} makes the common
 * ones. Only {@code out} is modified, and it is never the input.
 */
public interface Penalty {
  /** Returns h(x), or positive infinity where x breaks a constraint. */
  double value(double[] x);

  /** Writes the minimiser of h(x) + ‖x − v‖² / (2 step) to {@code out}. */
  void prox(double[] v, double step, double[] out);

  /** Returns the convex conjugate of h, if it is finite around zero; a duality gap needs it. */
  default Optional<Conjugate> conjugate() {
    return Optional.empty();
  }

  /** The convex conjugate h*(v) = sup ⟨v, x⟩ − h(x). */
  interface Conjugate {
    /** Returns the largest s in [0, 1] at which h*(s v) is finite. */
    double feasibleScale(double[] v);

    /** Returns h*(scale · v), for a scale of at most {@code feasibleScale(v)}. */
    double value(double[] v, double scale);
  }
}
