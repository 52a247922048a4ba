package org.freefista.solvers.internal.stop;

import java.util.Random;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.Incumbent;
import org.freefista.solvers.internal.loop.Iterate;

/** How close to F* a solve must come, and how close rounding lets it. */
final class Goal {
  /**
   * The tolerance is relative to |F|, but to no more than this many times the fall of F. A constant
   * added to F can therefore not excuse a poor point.
   */
  private static final double FALLS = 50;

  /** No gap above this share of F and of its fall is put down to rounding, unless F is zero. */
  private static final double COARSEST_FLOOR = 1e-10;

  /** The relative change of x that stands for its rounding, over a whole run. */
  private static final double NUDGE = 0x1p-40;

  private final Problem problem;
  private final Incumbent incumbent;
  private final double tolerance;
  private double[] start = new double[0];

  /** F at the start, or at the problem's own start if that is higher and has been looked at. */
  private double highest = Double.NaN;

  private boolean isWarm;

  /** F at the problem's own start, or NaN until it is known. */
  private double cold = Double.NaN;

  Goal(Problem problem, SolveSettings settings, Incumbent incumbent) {
    this.problem = problem;
    this.incumbent = incumbent;
    tolerance = settings.tolerance();
    // Only a linear problem promises to answer at any point, so only there can the start be undone.
    isWarm = settings.start().isPresent() && problem instanceof LinearProblem;
  }

  /** Takes in the start of the solve's first stage, and ignores those of later ones. */
  void begin(double[] point, double objective) {
    if (Double.isNaN(highest)) {
      start = point.clone();
      highest = objective;
    }
  }

  void setCold(double objective) {
    cold = objective;
  }

  /** Returns F at the problem's own start. */
  double cold() {
    cold = Double.isNaN(cold) ? problem.objective(problem.start()) : cold;
    return cold;
  }

  double[] start() {
    return start;
  }

  /** Returns whether doubles can meet the tolerance at all. */
  boolean isReachable() {
    return tolerance >= Incumbent.ROUNDING;
  }

  double fall() {
    return highest - incumbent.objective();
  }

  /** Returns the largest gap that counts as convergence. */
  double allowed() {
    double size = Math.abs(incumbent.objective());
    if (isWarm && FALLS * fall() < size) {
      // A good start must not tighten the goal.
      double objective = cold();
      highest = Double.isFinite(objective) ? Math.max(highest, objective) : highest;
      isWarm = false;
    }
    return tolerance * Math.min(size, FALLS * Math.max(fall(), 0));
  }

  /** Returns the largest estimated excess that counts. It is above zero also where F* is zero. */
  double allowedEstimate() {
    return Math.max(allowed(), tolerance * tolerance * fall());
  }

  /** Returns whether the gap at x is no more than rounding x would add to it. */
  boolean isAtFloor(double[] x, double objective) {
    double own = problem.gap(x).orElse(Double.POSITIVE_INFINITY);
    incumbent.bound(objective - own);
    double gap = Math.min(own, incumbent.gap().orElseThrow());
    double size = Math.abs(objective);
    double[] nudged = nudged(x);
    if (!(gap <= COARSEST_FLOOR * Math.max(size, fall())
        || size <= Math.abs(problem.objective(nudged) - objective))) {
      return false;
    }
    double noise = Math.abs(problem.gap(nudged).orElse(0) - own);
    return Double.isFinite(noise) && gap <= noise + 16 * Incumbent.ROUNDING * size;
  }

  /** Returns how much of F at x may be rounding. */
  double noise(double[] x, double objective) {
    double change = Math.abs(problem.objective(nudged(x)) - objective);
    return 64 * Math.ulp(objective) + (Double.isFinite(change) ? change : 0);
  }

  private double[] nudged(double[] x) {
    double[] nudged = new double[x.length];
    Random random = new Random(0);
    for (int j = 0; j < x.length; j++) {
      double magnitude = Math.max(Math.abs(x[j]), 0x1p-12 * Math.abs(start[j]));
      nudged[j] =
          x[j] + NUDGE * magnitude * (random.nextBoolean() ? 1 : -1) * random.nextDouble(1, 2);
    }
    return Iterate.projected(problem, nudged);
  }
}
