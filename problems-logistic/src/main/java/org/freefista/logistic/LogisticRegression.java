package org.freefista.logistic;

import java.util.List;
import java.util.function.Supplier;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.logistic.internal.Grid;

/**
 * Fits logistic models: at one penalty, along a path of penalties, or at the one that
 * cross-validation chooses. Instances are immutable and thread-safe.
 *
 * <p>The tolerance and budgets of the settings hold for each solve. A path that meets a budget or
 * is cancelled ends there, and returns what it has.
 */
public final class LogisticRegression {
  private final JobContext context;

  private LogisticRegression(JobContext context) {
    this.context = context;
  }

  /** Returns a regression that uses a solver with its default settings. */
  public static LogisticRegression of(Solver solver) {
    return of(solver, SolveSettings.defaults());
  }

  /** Returns a regression that uses a solver with these settings. */
  public static LogisticRegression of(Solver solver, SolveSettings settings) {
    return of(JobContext.of(solver, settings));
  }

  /** Returns a regression that uses an application's solver, settings and progress display. */
  public static LogisticRegression of(JobContext context) {
    return new LogisticRegression(context);
  }

  /**
   * Fits one model. With no penalty at all and separable classes it ends as {@code STALLED}, and
   * says why.
   */
  public LogisticFit fit(LogisticData data, LogisticObjective objective) {
    return onWorkers(
        () -> {
          Formulation formulation = new Formulation(data, objective);
          double l1 = formulation.l1().orElse(0);
          return formulation.fit(l1, formulation.solve(context.solver(), l1, context.settings()));
        });
  }

  /**
   * Fits models at values of l1 that fall geometrically from l1_max, each started from those before
   * it. The last is the objective's l1; if that is open, l1_max/100 for data with more features
   * than rows, and else l1_max/10,000.
   */
  public List<LogisticFit> path(LogisticData data, LogisticObjective objective, int points) {
    return onWorkers(
        () -> {
          Formulation formulation = new Formulation(data, objective);
          Grid grid = formulation.grid(points);
          PathFollower follower =
              new PathFollower(formulation, context.solver(), context.settings());
          try (JobContext.Progress progress = context.progress("Path", points)) {
            for (int point = 0; point < points && !follower.isInterrupted(); point++) {
              follower.advance(grid.l1(point));
              progress.step();
            }
          }
          return follower.fits();
        });
  }

  /** Chooses l1 by cross-validation with the default plan. */
  public CrossValidation crossValidate(LogisticData data, LogisticObjective objective) {
    return crossValidate(data, objective, ValidationPlan.defaults());
  }

  /**
   * Measures the held-out loss along a path, with the folds in parallel, and chooses l1 by it. If
   * the objective sets l1, that one is kept and only scored. Listeners see the solves on all rows
   * only.
   *
   * @throws InvalidInputException if a class has fewer than two rows
   */
  public CrossValidation crossValidate(
      LogisticData data, LogisticObjective objective, ValidationPlan plan) {
    return onWorkers(() -> new Validator(data, objective, plan, context).run());
  }

  private <T> T onWorkers(Supplier<T> work) {
    return context.settings().workers().call(work);
  }
}
