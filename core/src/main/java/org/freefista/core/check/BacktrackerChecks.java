package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.StrategyChecks.ITERATIONS;
import static org.freefista.core.check.StrategyChecks.LIPSCHITZ;

import java.util.function.Supplier;
import org.freefista.core.Backtracker;

/** The contract of a {@link Backtracker}, tested on a quadratic of known curvature. */
final class BacktrackerChecks {
  private static final int MOST_TRIALS = 1000;

  private BacktrackerChecks() {}

  static void run(Supplier<Backtracker> factory, Checklist list) {
    list.run(
        "standstill",
        "It accepts a trial that does not move, as at a minimiser.",
        () -> {
          Backtracker backtracker = factory.get();
          double step = backtracker.firstTrial(backtracker.initialStep());
          require(
              backtracker.accepts(new Attempt(step, 0, 0)),
              "It rejects a trial with x⁺ = y, so a solve at a minimiser cannot end.");
        });
    boolean searches =
        list.run(
            "search",
            "It finds stable steps, and grows and shrinks them only as it declares.",
            () -> {
              Search search = new Search(factory.get());
              for (int k = 0; k < ITERATIONS; k++) {
                search.iterate(k);
              }
            });
    if (searches) {
      StrategyChecks.independence(factory, backtracker -> new Search(backtracker)::iterate, list);
    }
  }

  private record Attempt(double step, double squaredDistance, double divergence)
      implements Backtracker.Trial {}

  private static final class Search {
    private final Backtracker backtracker;
    private final double shrinkFactor;
    private double step;

    Search(Backtracker backtracker) {
      this.backtracker = backtracker;
      shrinkFactor = backtracker.shrinkFactor();
      require(shrinkFactor > 0 && shrinkFactor <= 1, "shrinkFactor is %s.", shrinkFactor);
      step = positive("initialStep", backtracker.initialStep());
    }

    double iterate(int k) {
      double last = step;
      step = positive("firstTrial", backtracker.firstTrial(last));
      require(
          backtracker.grows() || step <= last,
          "firstTrial(%s) is %s, although grows() is false.",
          last,
          step);
      double squaredDistance = Math.pow(0.9, k);
      double divergence = LIPSCHITZ * squaredDistance / 2;
      for (int n = 1; !backtracker.accepts(new Attempt(step, squaredDistance, divergence)); n++) {
        require(n < MOST_TRIALS, "It accepted none of %d trials on a quadratic.", MOST_TRIALS);
        shrink();
      }
      require(
          step * LIPSCHITZ < 2, "It accepts the step %.3g/L, which diverges.", step * LIPSCHITZ);
      backtracker.after(
          new MadeUpIteration(k + 1L, k + 1L, 1 / step, 0.9 * divergence, divergence));
      return step;
    }

    private void shrink() {
      double rejected = step;
      step = positive("nextTrial", backtracker.nextTrial(rejected));
      require(step <= rejected, "nextTrial(%s) is the longer step %s.", rejected, step);
      require(
          step * LIPSCHITZ >= shrinkFactor * (1 - 1e-9),
          "It shrinks the step to %.3g/L, although shrinkFactor() promises %.3g/L: it shrinks too"
              + " fast, or rejects a step of at most 1/L.",
          step * LIPSCHITZ,
          shrinkFactor);
    }

    private static double positive(String method, double step) {
      require(step > 0 && Double.isFinite(step), "%s returns the step %s.", method, step);
      return step;
    }
  }
}
