package org.freefista.solvers.internal.tuned;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import org.freefista.core.Problem;
import org.freefista.core.Status;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.stop.Checkpoint;
import org.freefista.solvers.internal.stop.Stopping;
import org.jspecify.annotations.Nullable;

/**
 * Solves loss(Ax) + a separable or group penalty, in rounds. Each round makes one pass over A,
 * which yields both the duality gap and the coordinates that violate optimality, and then improves
 * the point on a working set of columns.
 */
public final class TunedSolve implements Checkpoint {
  /** Rounds without improvement before giving up. */
  private static final int PATIENCE = 4;

  /** While the working set still changes, a round cuts the violation by no more than this. */
  private static final double ROUGH = 0.1;

  /** No round cuts it by more than this. */
  private static final double FINE = 1e-6;

  /** A round aims this far below what the tolerance seems to need, as another costs a pass. */
  private static final double MARGIN = 0.3;

  /** Fewer rows stand in for the data if they change F by at most this share of the tolerance. */
  private static final double NEGLIGIBLE = 0.02;

  private final LinearProblem problem;
  private final WholePenalty penalty;
  private final Run run;
  private final LinearWorkspace workspace;
  private final LinearDual dual;
  private final WorkingSet workingSet;
  private final ProximalNewton newton;
  private final Stopping stopping;
  private final double[] x;
  private final double[] predictions;
  private final Columns support;

  /** −∇f at x; stopping on the gap, the dual point's version of it, which costs no further pass. */
  private final double[] descent;

  /** What the gap must add, if these rows stand in for others. */
  private double uncertainty;

  private int round;
  private double objective;
  private double lastObjective = Double.POSITIVE_INFINITY;
  private double mapping = Double.NaN;

  private TunedSolve(
      LinearProblem problem,
      Memory memory,
      double[] start,
      DoubleFunction<Strategies> strategies,
      Stopping stopping,
      Run run) {
    this.problem = problem;
    this.stopping = stopping;
    this.run = run;
    penalty = new WholePenalty(problem);
    workspace = problem.newWorkspace();
    dual = problem.newDual();
    descent = dual.isDirect() && !stopping.isAbsolute() ? dual.descent() : new double[start.length];
    x = start.clone();
    double penaltyValue = workspace.penaltyValue(x);
    if (penaltyValue == Double.POSITIVE_INFINITY) {
      workspace.prox(start, Double.MIN_NORMAL, x);
      penaltyValue = workspace.penaltyValue(x);
    }
    workingSet = memory.workingSet;
    predictions = new double[problem.loss().size()];
    ModelSolver solver = new ModelSolver(strategies, memory.newton, memory.metrics, run);
    newton = new ProximalNewton(problem, x, predictions, memory.metrics, solver, run);
    support = workingSet.support(x);
    newton.predict(support);
    objective = workspace.smoothValue(x, predictions) + penaltyValue;
  }

  /** Returns whether a problem has the form that the tuned path needs. */
  public static boolean suits(Problem problem) {
    return problem instanceof LinearProblem linear
        && linear.design() instanceof ColumnOperator
        && WholePenalty.covers(linear.penalty());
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
    Memory memory = Memory.take(problem);
    stopping.setColdObjective(memory.coldObjective(problem));
    FewerRows fewer = memory.fewerRows(problem);
    Status status = null;
    if (fewer != null && !stopping.isAbsolute()) {
      LinearProblem standIn = fewer.standIn(problem);
      Memory its = Memory.take(standIn);
      TunedSolve solve = new TunedSolve(standIn, its, start, strategies, stopping, run);
      solve.uncertainty = 2 * fewer.uncertainty(solve.penalty, solve.objective);
      if (solve.uncertainty <= NEGLIGIBLE * stopping.tolerance() * fewer.residual()) {
        status = solve.solve();
      }
      its.leave(standIn);
    }
    if (status == null) {
      status = new TunedSolve(problem, memory, start, strategies, stopping, run).solve();
    }
    memory.leave(problem);
    return status;
  }

  private Status solve() {
    stopping.begin(x, objective, PATIENCE);
    // With no coefficient yet, the best intercepts come first.
    Status end = null;
    if (support.size() == problem.intercepts() && problem.hasIntercept()) {
      end = improve(support, ROUGH * ROUGH);
    }
    for (; ; round++) {
      if (descent != dual.descent()) {
        measureMapping();
      }
      Status verdict = stopping.isAbsolute() ? stopping.byMapping(this) : null;
      verdict = verdict == null ? stopping.check(this) : verdict;
      end = verdict != null ? verdict : end != null ? end : run.interruption();
      if (end != null) {
        return stopping.conclude(this, end);
      }
      Columns columns = workingSet.choose(penalty, x, descent);
      double needed = MARGIN * stopping.shortfall(this);
      lastObjective = objective;
      end =
          improve(
              columns, Math.min(Math.max(needed, workingSet.isSettled() ? FINE : ROUGH), ROUGH));
    }
  }

  private @Nullable Status improve(Columns columns, double reduction) {
    BlockPenalty restricted = penalty.restrictedTo(columns.indices());
    Status end = newton.improve(columns, restricted, reduction);
    objective =
        problem.loss().value(predictions) + restricted.value(Indices.gather(x, columns.indices()));
    return end;
  }

  /** The shortest subgradient of F is at least as long as the gradient mapping of any step. */
  private void measureMapping() {
    workspace.gradient(x, predictions, descent);
    for (int j = 0; j < descent.length; j++) {
      descent[j] = -descent[j];
    }
    mapping = penalty.shortestSubgradient(x, descent);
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
        ? OptionalDouble.of(objective - dual.lowerBound(x, predictions, thorough) + uncertainty)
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
