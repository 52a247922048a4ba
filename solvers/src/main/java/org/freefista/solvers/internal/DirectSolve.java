package org.freefista.solvers.internal;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.internal.loop.Evaluator;
import org.freefista.solvers.internal.loop.Iterate;
import org.freefista.solvers.internal.loop.Loop;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.stop.Checkpoint;
import org.freefista.solvers.internal.stop.Stopping;
import org.jspecify.annotations.Nullable;

/** Runs the loop on a problem as it stands, and shows {@link Stopping} its checkpoints. */
final class DirectSolve implements Checkpoint, Loop.Goal {
  private static final int PATIENCE = 500;

  /** A move of at most this many units in the last place is rounding. */
  private static final double REST = 16;

  private final Evaluator evaluator;
  private final Iterate iterate;
  private final Stopping stopping;
  private final Run run;
  private final double startLength;
  private long iterations;
  private long nextCheckpoint;

  DirectSolve(Problem problem, double[] start, Stopping stopping, Run run) {
    this.stopping = stopping;
    this.run = run;
    evaluator = Evaluator.of(problem);
    iterate = new Iterate(evaluator, start);
    if (!Double.isFinite(iterate.objective())) {
      iterate.moveTo(Iterate.projected(problem, start));
    }
    startLength = Math.sqrt(Kernels.best().dot(point(), point()));
  }

  /** Solves, and leaves the best point in the run's incumbent. */
  Status solve(Strategies strategies) {
    run.observe(iterate::objective);
    stopping.begin(point(), objective(), PATIENCE);
    Status end = stopping.check(this);
    return stopping.conclude(
        this, end != null ? end : new Loop(iterate, strategies, run).run(this));
  }

  @Override
  public @Nullable Status check(boolean mappingMayStop) {
    iterations++;
    if (stopping.isAbsolute()
        && mappingMayStop
        && iterate.gradientMapping() <= run.settings().tolerance()) {
      Status status = stopping.byMapping(this);
      if (status != null) {
        return status;
      }
    }
    if (iterations < nextCheckpoint) {
      return null;
    }
    // A checkpoint costs about one iteration. Spacing them √(2k) apart balances that against the
    // iterations run past the goal.
    int least = stopping.isAbsolute() ? 20 : 4;
    nextCheckpoint = iterations + (long) Math.max(least, Math.sqrt(2.0 * iterations));
    return stopping.check(this);
  }

  @Override
  public long time() {
    return iterations;
  }

  @Override
  public double[] point() {
    return iterate.values();
  }

  @Override
  public double objective() {
    return iterate.objective();
  }

  @Override
  public OptionalDouble gap(boolean thorough) {
    return iterate.gap(thorough);
  }

  @Override
  public double rounding() {
    return evaluator.rounding();
  }

  @Override
  public double mapping() {
    return iterations == 0 ? Double.NaN : iterate.gradientMapping() + iterate.mappingUncertainty();
  }

  @Override
  public double step() {
    return iterate.step();
  }

  @Override
  public boolean isResting() {
    // Where the minimiser is zero, only the start says what is small.
    return mapping() <= REST * (iterate.mappingUncertainty() + Math.ulp(startLength) / step());
  }
}
