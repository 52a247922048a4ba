package org.freefista.solvers.internal.tuned;

import java.util.function.DoubleFunction;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.StallWatch;
import org.freefista.solvers.internal.loop.Strategies;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;

/**
 * Solves loss(Ax) + separable penalty in rounds. Each round makes one pass over A, which yields
 * both the duality gap and the coordinates that violate optimality, and then improves the point on
 * a working set of columns.
 */
public final class TunedSolve {
  private static final Logger LOG = Loggers.of(TunedSolve.class);

  /** Rounds without improvement before giving up. */
  private static final int PATIENCE = 4;

  /** While the working set still changes, a round cuts the violation by no more than this. */
  private static final double ROUGH = 0.1;

  private final LinearProblem problem;
  private final Run run;
  private final LinearWorkspace workspace;
  private final LinearDual dual;
  private final WorkingSet workingSet;
  private final ProximalNewton newton;
  private final StopCriterion criterion;
  private final double[] x;
  private final double[] predictions;

  /** −∇f at x; stopping on the gap, the dual point's version of it, which costs no further pass. */
  private final double[] descent;

  private TunedSolve(
      LinearProblem problem, double[] start, DoubleFunction<Strategies> strategies, Run run) {
    this.problem = problem;
    this.run = run;
    workspace = new LinearWorkspace(problem);
    dual = new LinearDual(problem);
    criterion = run.criterion(dual.exists());
    descent = criterion == StopCriterion.GAP ? dual.descent() : new double[start.length];
    x = start.clone();
    if (workspace.penaltyValue(x) == Double.POSITIVE_INFINITY) {
      workspace.prox(start, Double.MIN_NORMAL, x);
    }
    workingSet =
        new WorkingSet((ColumnOperator) problem.operator(), (SeparablePenalty) dual.penalty());
    predictions = new double[problem.loss().size()];
    newton = new ProximalNewton(problem, x, predictions, new ModelSolver(strategies, run), run);
  }

  /** Returns whether a problem has the form that the tuned path needs. */
  public static boolean suits(Problem problem) {
    return problem instanceof LinearProblem linear
        && linear.operator() instanceof ColumnOperator
        && linear.penalty() instanceof SeparablePenalty;
  }

  /**
   * Solves, and leaves the best point in the run's incumbent.
   *
   * @param strategies makes fresh strategies from a first estimate of L
   */
  public static Status solve(
      LinearProblem problem, double[] start, DoubleFunction<Strategies> strategies, Run run) {
    return new TunedSolve(problem, start, strategies, run).solve();
  }

  private Status solve() {
    StallWatch watch = new StallWatch(PATIENCE);
    Status end = begin();
    for (int round = 0; ; round++) {
      double objective = workspace.smoothValue(x, predictions) + workspace.penaltyValue(x);
      run.incumbent().offer(x, objective);
      if (!Double.isFinite(objective)) {
        return Status.NON_FINITE;
      }
      double error = assess();
      double allowed =
          run.tolerance()
              * (criterion == StopCriterion.GAP ? Math.abs(run.incumbent().objective()) : 1);
      LOG.debug(
          "Round {}: objective {}, error {}, {} iterations",
          round,
          objective,
          error,
          run.iteration());
      if (error <= allowed) {
        if (criterion == StopCriterion.GRADIENT_MAPPING) {
          run.incumbent().replace(x, objective);
        }
        return Status.CONVERGED;
      }
      end = end == null ? run.interruption() : end;
      if (end != null || watch.hasStalled(round, objective, error, 0)) {
        return end == null ? Status.STALLED : end;
      }
      Columns columns = workingSet.choose(x, descent);
      double needed = 0.3 * allowed / error;
      end =
          newton.improve(
              columns, Math.min(Math.max(needed, workingSet.isSettled() ? 1e-6 : ROUGH), ROUGH));
    }
  }

  /** Computes the predictions and, with no coefficient yet, the best intercept. */
  private @Nullable Status begin() {
    Columns support = workingSet.support(x);
    newton.predict(support);
    return support.size() == 0 && problem.hasIntercept() ? newton.improve(support, 1e-9) : null;
  }

  /** Passes over A, and returns the quantity that the stopping test compares. */
  private double assess() {
    if (dual.exists()) {
      run.incumbent().bound(dual.lowerBound(x, predictions));
    }
    if (criterion == StopCriterion.GAP) {
      return run.incumbent().gap().orElseThrow();
    }
    // The shortest subgradient of F is at least as long as the gradient mapping of any step.
    workspace.gradient(x, predictions, descent);
    SeparablePenalty penalty = (SeparablePenalty) problem.penalty();
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      double violation =
          j < problem.operator().columns()
              ? Optimality.violation(penalty, j, x[j], descent[j])
              : descent[j];
      sum += violation * violation;
      descent[j] = -descent[j];
    }
    return Math.sqrt(sum);
  }
}
