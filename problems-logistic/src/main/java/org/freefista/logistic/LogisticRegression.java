package org.freefista.logistic;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.engine.Engine;

/**
 * Fits logistic models: at one penalty, along a path of penalties, or at the one that
 * cross-validation chooses. Instances are immutable and thread-safe.
 *
 * <p>The tolerance and budgets of the settings hold for each solve. A path that meets a budget or
 * is cancelled ends there, and returns what it has.
 */
public final class LogisticRegression {
  private final Engine engine;

  private LogisticRegression(JobContext context) {
    engine = new Engine(context);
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
    return fits(data, List.of(engine.fit(data.dataset(), objective.objective()))).get(0);
  }

  /**
   * Fits models at values of l1 that fall geometrically from l1_max, each started from those before
   * it. The last is the objective's l1; if that is open, l1_max/100 for data with more features
   * than rows, and else l1_max/10,000.
   */
  public List<LogisticFit> path(LogisticData data, LogisticObjective objective, int points) {
    return fits(data, engine.path(data.dataset(), objective.objective(), points));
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
    Study study = engine.crossValidate(data.dataset(), objective.objective(), plan.plan());
    List<CrossValidation.Point> curve =
        study.curve().stream()
            .map(point -> new CrossValidation.Point(point.loss(), point.standardError()))
            .toList();
    return new CrossValidation(
        fits(data, study.path()),
        curve,
        study.chosen(),
        LogisticModel.scores(study.heldOut()),
        study.folds(),
        study.totals());
  }

  private static List<LogisticFit> fits(LogisticData data, List<Fit> fits) {
    List<LogisticFit> released = new ArrayList<>();
    for (Fit fit : fits) {
      released.add(
          new LogisticFit(
              new LogisticModel(data.schema(), fit.model()), fit.l1(), fit.l1Max(), fit.totals()));
    }
    return List.copyOf(released);
  }
}
