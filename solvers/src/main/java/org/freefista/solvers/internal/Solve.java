package org.freefista.solvers.internal;

import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.Work;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.Incumbent;
import org.freefista.solvers.internal.loop.ProblemFailure;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.stop.Stopping;
import org.freefista.solvers.internal.stop.Verdict;
import org.freefista.solvers.internal.tuned.TunedSolve;

/** One solve from start to result: picks the route, and says why it ended. */
public final class Solve {

  /** A tuned solve that stalls within this relative gap has met rounding, as any other would. */
  private static final double ROUNDING_GAP = 1e-10;

  private final Recipe recipe;
  private final Problem problem;
  private final SolveSettings settings;
  private final Run run;
  private final Stopping stopping;

  public Solve(Recipe recipe, Problem problem, SolveSettings settings) {
    this.recipe = recipe.adaptedTo(problem);
    this.problem = problem;
    this.settings = settings;
    run = new Run(settings);
    stopping = new Stopping(problem, settings, run.incumbent());
  }

  public Result result() {
    double[] start = settings.start().orElseGet(problem::start);
    if (start.length != problem.dimension()) {
      throw new InvalidInputException(
          "The start has "
              + start.length
              + " entries, but the problem has "
              + problem.dimension()
              + ".");
    }
    Status status;
    try {
      status = minimise(start);
    } catch (ProblemFailure failure) {
      throw failure.original();
    }
    Incumbent best = run.incumbent();
    Map<String, Object> recorded = recipe.settings();
    recorded.put("stop", stopping.name());
    recorded.put("tol", settings.tolerance());
    Work work = run.work();
    return new Result(
        best.point(), status, explain(status), best.objective(), stopping.gap(), work, recorded);
  }

  private Status minimise(double[] start) {
    if (recipe.isAuto() && TunedSolve.suits(problem) && !needsConstants()) {
      Status status =
          TunedSolve.solve((LinearProblem) problem, start, this::forModel, stopping, run);
      Incumbent best = run.incumbent();
      if (status != Status.STALLED
          || best.gap().orElse(Double.NaN) <= ROUNDING_GAP * Math.abs(best.objective())) {
        return status;
      }
      // The quadratic models have stopped helping, and the loop alone may still.
      return direct(best.point());
    }
    return direct(start);
  }

  /** Returns whether a strategy depends on L or μ, which the tuned path's models do not have. */
  private boolean needsConstants() {
    Constants constants = recipe.constants(problem, null);
    recipe.strategies(constants);
    return constants.wereAsked();
  }

  private Strategies forModel(double lipschitz) {
    return recipe.strategies(
        new Constants(problem, Optional.of(lipschitz), Optional.empty(), null));
  }

  private Status direct(double[] start) {
    DirectSolve solve = new DirectSolve(problem, start, stopping, run);
    double[] measuredAt = recipe.isAuto() ? solve.point() : null;
    return solve.solve(recipe.strategies(recipe.constants(problem, measuredAt)));
  }

  private String explain(Status status) {
    Verdict verdict = stopping.verdict();
    if (verdict != null) {
      return status == Status.BUDGET ? verdict.message() + " " + ranOut() : verdict.message();
    }
    return switch (status) {
      case BUDGET -> ranOut();
      case BACKTRACKING_FAILED ->
          "The "
              + recipe.describeBacktracker()
              + " accepted no step, however short. Try another"
              + " --backtracker, and test the problem with the check command.";
      case NON_FINITE ->
          "The problem returned NaN or an infinity, and no shorter step avoided it. Start inside"
              + " its domain, raise --lipschitz if the step is constant, and test the problem with"
              + " the check command.";
      case CANCELLED -> "The solve was cancelled; the best point so far is kept.";
      case CONVERGED, STALLED -> throw new IllegalStateException(status + " with no verdict");
    };
  }

  private String ranOut() {
    return run.iteration() >= settings.maxIterations()
        ? "The iterations ran out before the tolerance was met. Raise --max-iterations or --tol."
        : "The time ran out before the tolerance was met. Raise --max-seconds or --tol.";
  }
}
