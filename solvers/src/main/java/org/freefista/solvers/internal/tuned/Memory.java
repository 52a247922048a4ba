package org.freefista.solvers.internal.tuned;

import java.util.Optional;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.SolverCache;
import org.jspecify.annotations.Nullable;

/** The parts of a solve that do not depend on the penalty, and so serve a whole path. */
final class Memory {
  final WorkingSet workingSet;
  final Metrics metrics;
  final SupportNewton newton = new SupportNewton();
  private final int intercepts;
  private int solves;
  private double coldObjective = Double.NaN;
  private @Nullable FewerRows fewerRows;

  private Memory(LinearProblem problem) {
    workingSet = new WorkingSet(problem);
    metrics = new Metrics(problem.loss());
    intercepts = problem.intercepts();
  }

  /** Takes what an earlier solve left in the problem's cache, or starts afresh. */
  static Memory take(LinearProblem problem) {
    Optional<SolverCache> cache = problem.cache();
    Memory kept = cache.isEmpty() ? null : cache.get().take(Memory.class).orElse(null);
    return kept != null && kept.intercepts == problem.intercepts() ? kept : new Memory(problem);
  }

  /** Leaves this for the next solve, if the problem has a cache. */
  void leave(LinearProblem problem) {
    solves++;
    if (problem.cache().isPresent()) {
      problem.cache().get().put(this);
    }
  }

  /**
   * Returns F at the path's own start, the same for any penalty if that is zero; NaN in its first
   * solve.
   */
  double coldObjective(LinearProblem problem) {
    if (solves == 1) {
      coldObjective = problem.objective(problem.start());
    }
    return coldObjective;
  }

  /**
   * Returns the data on fewer rows, if they can be had. A second solve shows that they will pay.
   */
  @Nullable FewerRows fewerRows(LinearProblem problem) {
    if (solves == 1) {
      fewerRows = FewerRows.of(problem);
    }
    return fewerRows;
  }
}
