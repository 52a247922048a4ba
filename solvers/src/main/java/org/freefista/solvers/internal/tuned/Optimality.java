package org.freefista.solvers.internal.tuned;

import org.freefista.core.penalty.SeparablePenalty;

/** The first-order condition of one coordinate under a separable penalty. */
final class Optimality {
  private Optimality() {}

  /** Returns how steeply F falls along coordinate j, in its better direction; 0 at an optimum. */
  static double violation(SeparablePenalty penalty, int j, double x, double gradient) {
    double smooth = gradient + penalty.l2(j) * x;
    double l1 = penalty.l1(j);
    double upwards = x < penalty.upper(j) ? -smooth - (x >= 0 ? l1 : -l1) : 0;
    double downwards = x > penalty.lower(j) ? smooth + (x > 0 ? l1 : -l1) : 0;
    return Math.max(Math.max(upwards, downwards), 0);
  }
}
