package org.freefista.solvers.internal.stop;

import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.Incumbent;
import org.freefista.solvers.internal.loop.Iterate;
import org.freefista.solvers.internal.stop.Neighbourhood.Slope;
import org.jspecify.annotations.Nullable;

/** Looks for a fault in the problem itself, behind a failure or behind a claim of success. */
record Diagnosis(Problem problem, Incumbent incumbent, Goal goal) {
  /** A bound that lies above F by this share of F's size is more than rounding. */
  private static final double REFUTING = 1e-6;

  /** Returns the fault of the problem that explains a failure, or null if none is found. */
  @Nullable Verdict of(Checkpoint at, Status status) {
    if (status == Status.NON_FINITE) {
      double[] projected = Iterate.projected(problem, at.point());
      boolean rejected =
          Double.isFinite(problem.smoothValue(projected))
              && !(Double.isFinite(problem.penaltyValue(projected))
                  && Double.isFinite(problem.penaltyValue(at.point())));
      return rejected ? Verdict.PENALTY_REJECTS_PROX : null;
    }
    if (status == Status.CANCELLED || (status == Status.BUDGET && !needsAudit())) {
      return null;
    }
    if (GradientAudit.fails(problem, incumbent.point(), goal.start())) {
      return Verdict.WRONG_GRADIENT;
    }
    Slope slope = new Neighbourhood(problem, at.point()).slope(at.objective());
    return slope == Slope.WALL ? Verdict.WALL : null;
  }

  /** An estimate rests on the gradient, and so may the gap of a problem made of bare functions. */
  Verdict audited(Verdict claim) {
    if ((claim == Verdict.ESTIMATED || needsAudit())
        && GradientAudit.fails(problem, incumbent.point(), goal.start())) {
      return Verdict.WRONG_GRADIENT;
    }
    return isGapRefuted() ? Verdict.WRONG_GAP : claim;
  }

  private boolean isGapRefuted() {
    double overlap = incumbent.overlap();
    double size = Math.max(Math.abs(incumbent.objective()), goal.fall());
    if (!(overlap > REFUTING * size)) {
      return false;
    }
    // From a warm start near F = 0, only the cold start shows the size of the terms that cancel.
    size = Math.max(size, Math.abs(goal.cold()));
    return size > 0
        && overlap > REFUTING * size + goal.noise(incumbent.point(), incumbent.objective());
  }

  private boolean needsAudit() {
    return !(problem instanceof LinearProblem)
        && problem.divergence(goal.start(), goal.start()).isEmpty();
  }
}
