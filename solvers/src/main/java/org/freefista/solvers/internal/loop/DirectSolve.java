package org.freefista.solvers.internal.loop;

import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.jspecify.annotations.Nullable;

/** Runs the loop on a problem as it stands, until the caller's stopping test holds. */
public final class DirectSolve {
  private static final int PATIENCE = 500;

  private final Iterate iterate;
  private final Run run;
  private final Incumbent incumbent;
  private final StallWatch watch = new StallWatch(PATIENCE);
  private final StopCriterion criterion;
  private long iterations;
  private long nextCheckpoint;

  private DirectSolve(Problem problem, double[] start, Run run) {
    this.run = run;
    incumbent = run.incumbent();
    iterate = new Iterate(Evaluator.of(problem), start);
    if (!Double.isFinite(iterate.objective())) {
      iterate.project();
    }
    run.observe(iterate::objective);
    record(true);
    criterion = run.criterion(incumbent.gap().isPresent());
  }

  /** Solves, and leaves the best point in the run's incumbent. */
  public static Status solve(Problem problem, double[] start, Strategies strategies, Run run) {
    return new DirectSolve(problem, start, run).solve(strategies);
  }

  private Status solve(Strategies strategies) {
    if (!Double.isFinite(iterate.objective())) {
      return Status.NON_FINITE;
    }
    if (gapIsClosed()) {
      return Status.CONVERGED;
    }
    Status status = new Loop(iterate, strategies, run).run(this::check);
    if (gapIsClosed()) {
      return Status.CONVERGED;
    }
    record(true);
    if (status == Status.CONVERGED) {
      incumbent.replace(iterate.values(), iterate.objective());
    }
    return gapIsClosed() ? Status.CONVERGED : status;
  }

  private @Nullable Status check(boolean mappingMayStop) {
    iterations++;
    boolean byGap = criterion == StopCriterion.GAP;
    double mapping = iterate.gradientMapping();
    if (!byGap
        && mappingMayStop
        && mapping <= run.tolerance()
        && mapping + iterate.mappingUncertainty() <= run.tolerance()) {
      return Double.isFinite(iterate.objective()) ? Status.CONVERGED : Status.NON_FINITE;
    }
    if (iterations < nextCheckpoint) {
      return null;
    }
    // A checkpoint costs about one iteration. Spacing them √(2k) apart balances that against the
    // iterations run past the goal.
    nextCheckpoint = iterations + (long) Math.max(byGap ? 4 : 20, Math.sqrt(2.0 * iterations));
    record(byGap);
    if (gapIsClosed()) {
      return Status.CONVERGED;
    }
    if (!Double.isFinite(iterate.objective())) {
      return Status.NON_FINITE;
    }
    double error = byGap ? incumbent.gap().orElseThrow() : mapping + iterate.mappingUncertainty();
    return watch.hasStalled(iterations, iterate.objective(), error, iterate.step())
        ? Status.STALLED
        : null;
  }

  private void record(boolean withBound) {
    incumbent.offer(iterate.values(), iterate.objective());
    if (withBound) {
      iterate.lowerBound().ifPresent(incumbent::bound);
    }
  }

  private boolean gapIsClosed() {
    return criterion == StopCriterion.GAP && incumbent.isWithin(run.tolerance());
  }
}
