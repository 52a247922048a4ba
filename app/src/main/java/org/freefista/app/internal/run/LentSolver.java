package org.freefista.app.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.freefista.core.Listener;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.option.Options;

/**
 * The solver that a job gets for one run. It gives each solve the user's start, what is left of the
 * job's time and its own listeners, and keeps the job's clock. It is thread-safe.
 */
final class LentSolver implements Solver {
  private final Thread owner = Thread.currentThread();
  private final Solver solver;
  private final Options options;
  private final double budget;
  private final List<Recorder> recorders;
  private final long began;

  /** Only the owner's share is counted: it takes part in all parallel work, which is balanced. */
  private volatile long recordingNanos;

  private volatile Map<String, Object> used = Map.of();

  LentSolver(Solver solver, Options options, double budget, List<Recorder> recorders) {
    this.solver = solver;
    this.options = options;
    this.budget = budget;
    this.recorders = recorders;
    this.began = System.nanoTime();
  }

  @Override
  public Result solve(Problem problem, SolveSettings given) {
    SolveSettings settings =
        given.withMaxSeconds(Math.min(given.maxSeconds(), Math.max(0, budget - seconds())));
    Optional<String> start = options.find(SolveOptions.START);
    if (start.isPresent() && settings.start().isEmpty()) {
      settings = settings.withStart(start(problem, start.get()));
    }
    Result result = recorded(problem, settings, 0);
    used = result.settings();
    return result;
  }

  /** Returns the job's time so far, without what was done only to record it. */
  double seconds() {
    return (System.nanoTime() - began - recordingNanos) * 1e-9;
  }

  /**
   * Returns the method, strategies and options of the last solve that ended. Earlier ones may only
   * have prepared a start, under another stopping test.
   */
  Map<String, Object> settings() {
    return used;
  }

  private Result recorded(Problem problem, SolveSettings settings, int next) {
    if (next == recorders.size()) {
      return solver.solve(problem, settings);
    }
    return recorders
        .get(next)
        .record(listener -> recorded(problem, settings.withListener(timed(listener)), next + 1));
  }

  @SuppressWarnings("NonAtomicVolatileUpdate") // Only the owner writes.
  private Listener timed(Listener listener) {
    if (Thread.currentThread() != owner) {
      return listener;
    }
    return event -> {
      long before = System.nanoTime();
      listener.onIteration(event);
      recordingNanos += System.nanoTime() - before;
    };
  }

  private double[] start(Problem problem, String kind) {
    double[] point = new double[problem.dimension()];
    if (kind.equals("uniform")) {
      Random random = new Random(options.get(SolveOptions.SEED));
      for (int j = 0; j < point.length; j++) {
        point[j] = 2 * random.nextDouble() - 1;
      }
    }
    if (Double.isFinite(problem.penaltyValue(point))) {
      return point;
    }
    // With a vanishing step, the prox is the projection onto the constraints.
    double[] feasible = new double[point.length];
    problem.prox(point, 1e-100, feasible);
    return feasible;
  }
}
