package org.freefista.solvers.internal.tuned;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.stop.Checkpoint;
import org.freefista.solvers.internal.stop.Stopping;
import org.slf4j.Logger;

/**
 * Solves loss(Ax) + separable penalty in rounds. Each round makes one pass over A, which yields
 * both the duality gap and the coordinates that violate optimality, and then improves the point on
 * a working set of columns.
 */
public final class TunedSolve implements Checkpoint {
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
  private final Stopping stopping;
  private final double[] x;
  private final double[] predictions;

  /** −∇f at x; stopping on the gap, the dual point's version of it, which costs no further pass. */
  private final double[] descent;

  private int round;
  private double objective;
  private double lastObjective = Double.POSITIVE_INFINITY;
  private double mapping = Double.NaN;

  private TunedSolve(
      LinearProblem problem,
      double[] start,
      DoubleFunction<Strategies> strategies,
      Stopping stopping,
      Run run) {
    this.problem = problem;
    this.run = run;
    workspace = new LinearWorkspace(problem);
    dual = new LinearDual(problem);
    this.stopping = stopping;
    descent = dual.isDirect() && !stopping.isAbsolute() ? dual.descent() : new double[start.length];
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
      LinearProblem problem,
      double[] start,
      DoubleFunction<Strategies> strategies,
      Stopping stopping,
      Run run) {
    return new TunedSolve(problem, start, strategies, stopping, run).solve();
  }

  private Status solve() {
    Columns support = workingSet.support(x);
    newton.predict(support);
    stopping.begin(x, evaluate(), PATIENCE);
    // With no coefficient yet, the best intercept comes first.
    Status end = null;
    if (support.size() == 0 && problem.hasIntercept()) {
      end = newton.improve(support, 1e-9);
      evaluate();
    }
    for (; ; round++) {
      if (descent != dual.descent()) {
        measureMapping();
      }
      Status verdict = stopping.isAbsolute() ? stopping.byMapping(this) : null;
      verdict = verdict == null ? stopping.check(this) : verdict;
      LOG.debug("Round {}: objective {}, {} iterations", round, objective, run.iteration());
      end = verdict != null ? verdict : end != null ? end : run.interruption();
      if (end != null) {
        return stopping.conclude(this, end);
      }
      Columns columns = workingSet.choose(x, descent);
      double needed = 0.3 * stopping.shortfall(this);
      end =
          newton.improve(
              columns, Math.min(Math.max(needed, workingSet.isSettled() ? 1e-6 : ROUGH), ROUGH));
      lastObjective = objective;
      evaluate();
    }
  }

  private double evaluate() {
    objective = workspace.smoothValue(x, predictions) + workspace.penaltyValue(x);
    return objective;
  }

  /** The shortest subgradient of F is at least as long as the gradient mapping of any step. */
  private void measureMapping() {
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
    mapping = Math.sqrt(sum);
  }

  @Override
  public long time() {
    return round;
  }

  @Override
  public double[] point() {
    return x;
  }

  @Override
  public double objective() {
    return objective;
  }

  @Override
  public OptionalDouble gap(boolean thorough) {
    return dual.exists()
        ? OptionalDouble.of(objective - dual.lowerBound(x, predictions, thorough))
        : OptionalDouble.empty();
  }

  @Override
  public double rounding() {
    return dual.rounding();
  }

  @Override
  public double mapping() {
    return mapping;
  }

  @Override
  public double step() {
    return 0;
  }

  @Override
  public boolean isResting() {
    return objective >= lastObjective;
  }
}
