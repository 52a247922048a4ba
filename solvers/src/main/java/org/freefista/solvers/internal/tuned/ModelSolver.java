package org.freefista.solvers.internal.tuned;

import java.util.function.DoubleFunction;
import org.freefista.core.Status;
import org.freefista.solvers.internal.loop.Iterate;
import org.freefista.solvers.internal.loop.Loop;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.jspecify.annotations.Nullable;

/**
 * Minimises quadratic models with bursts of the loop, which finds the support, and Newton steps on
 * that support, which do not mind the conditioning. Their costs are kept in proportion, so neither
 * can waste much more than the other spends.
 */
final class ModelSolver {
  private static final int MIN_BURST = 10;
  private static final int MAX_BURST = 1000;
  private static final int MAX_CYCLES = 4;

  /** A Newton step follows once a burst has cost this share of one. */
  private static final double BURST_SHARE = 0.4;

  private final DoubleFunction<Strategies> strategies;
  private final SupportNewton newton = new SupportNewton();
  private final Run run;
  private double lipschitz = 2;
  private double expectedTrials = 20;

  ModelSolver(DoubleFunction<Strategies> strategies, Run run) {
    this.strategies = strategies;
    this.run = run;
  }

  /** Returns the latest estimate of a model's L. */
  double lipschitz() {
    return lipschitz;
  }

  /** Returns how many trials the next model may be expected to take. */
  double expectedTrials() {
    return expectedTrials;
  }

  /** Moves a model's iterate until its gradient mapping is small; returns null, or why to end. */
  @Nullable Status solve(QuadraticModel model, double tolerance) {
    Iterate iterate = model.iterate();
    long before = run.work().trials();
    boolean solved = iterate.values().length == 0;
    for (int cycle = 0; cycle < MAX_CYCLES && !solved; cycle++) {
      Loop loop = new Loop(iterate, strategies.apply(lipschitz), run);
      Status status =
          loop.run(
              mayStop -> {
                if (iterate.gradientMapping() <= tolerance) {
                  return Status.CONVERGED;
                }
                long done = loop.index();
                boolean paid = done % MIN_BURST == 0 && newtonPays(model, done);
                return paid || done >= MAX_BURST ? Status.STALLED : null;
              });
      lipschitz = Math.max(loop.lipschitz(), 1);
      if (status != Status.CONVERGED && status != Status.STALLED) {
        return status;
      }
      solved = status == Status.CONVERGED;
      if (!solved && newtonPays(model, loop.index())) {
        newton.step(model);
      }
    }
    expectedTrials = (expectedTrials + (run.work().trials() - before)) / 2 + 5;
    return null;
  }

  private boolean newtonPays(QuadraticModel model, long iterations) {
    return iterations * model.hessian().trialCost() >= BURST_SHARE * newton.cost(model);
  }
}
