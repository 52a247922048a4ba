package org.freefista.solvers.internal;

import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.Work;
import org.freefista.core.linear.LinearProblem;
import org.freefista.solvers.internal.loop.DirectSolve;
import org.freefista.solvers.internal.loop.Incumbent;
import org.freefista.solvers.internal.loop.Run;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.tuned.TunedSolve;
import org.slf4j.Logger;

/** One solve from start to result: picks the route, and says why it ended. */
public final class Solve {
  private static final Logger LOG = Loggers.of(Solve.class);

  /** A tuned solve that stalls within this relative gap has met rounding, as any other would. */
  private static final double ROUNDING_GAP = 1e-10;

  private final Recipe recipe;
  private final Problem problem;
  private final SolveSettings settings;
  private final Run run;

  public Solve(Recipe recipe, Problem problem, SolveSettings settings) {
    this.recipe = recipe.adaptedTo(problem);
    this.problem = problem;
    this.settings = settings;
    run = new Run(settings);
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
    Status status = minimise(start);
    Incumbent best = run.incumbent();
    StopCriterion criterion = run.criterion(best.gap().isPresent());
    Map<String, Object> recorded = recipe.settings();
    recorded.put("stop", criterion == StopCriterion.GAP ? "gap" : "gradient-mapping");
    recorded.put("tol", settings.tolerance());
    Work work = run.work();
    LOG.debug("{} after {} iterations: objective {}", status, work.iterations(), best.objective());
    return new Result(
        best.point(),
        status,
        explain(status, criterion),
        best.objective(),
        best.gap(),
        work,
        recorded);
  }

  private Status minimise(double[] start) {
    Constants constants = recipe.constants(problem);
    Strategies strategies = recipe.strategies(constants);
    if (!recipe.isAuto() || !TunedSolve.suits(problem) || constants.wereAsked()) {
      return DirectSolve.solve(problem, start, strategies, run);
    }
    Status status =
        TunedSolve.solve(
            (LinearProblem) problem,
            start,
            first ->
                recipe.strategies(new Constants(problem, Optional.of(first), Optional.empty())),
            run);
    if (status != Status.STALLED || run.incumbent().isWithin(ROUNDING_GAP)) {
      return status;
    }
    LOG.debug("The quadratic models have stopped helping; going on with the loop alone");
    return DirectSolve.solve(problem, run.incumbent().point(), strategies, run);
  }

  private String explain(Status status, StopCriterion criterion) {
    return switch (status) {
      case CONVERGED ->
          criterion == StopCriterion.GAP
              ? "The duality gap proves the objective to be within the tolerance of the optimum."
              : "The gradient mapping is within the tolerance.";
      case BUDGET ->
          run.iteration() >= settings.maxIterations()
              ? "The iterations ran out before the tolerance was met. Raise --max-iterations or"
                  + " --tol."
              : "The time ran out before the tolerance was met. Raise --max-seconds or --tol.";
      case STALLED ->
          "Progress stopped short of the tolerance, which probably lies below rounding error. Raise"
              + " --tol; with a constant step, make sure that --lipschitz is right.";
      case BACKTRACKING_FAILED ->
          "The "
              + recipe.describeBacktracker()
              + " accepted no step, however short. Try another"
              + " --backtracker, and test the problem's gradient with the check command.";
      case NON_FINITE ->
          "The problem returned NaN or an infinity, and no shorter step avoided it. Start inside"
              + " its domain, raise --lipschitz if the step is constant, and test the problem with"
              + " the check command.";
      case CANCELLED -> "The solve was cancelled; the best point so far is kept.";
    };
  }
}
