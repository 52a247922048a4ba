package org.freefista.regression;

import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.engine.Engine;

/**
 * Fits models of any family: at one penalty, along a path of penalties, or at the one that
 * cross-validation chooses. Instances are immutable and thread-safe.
 *
 * <p>The tolerance and the limit on iterations hold for each solve, and the limit on time for all
 * solves of one call. A path that meets a limit or is cancelled ends there, and returns what it
 * has.
 */
public final class Regression {
  private final Engine engine;

  private Regression(Engine engine) {
    this.engine = engine;
  }

  /** Returns a regression that uses a solver with its default settings. */
  public static Regression of(Solver solver) {
    return of(solver, SolveSettings.defaults());
  }

  /** Returns a regression that uses a solver with these settings. */
  public static Regression of(Solver solver, SolveSettings settings) {
    return new Regression(new Engine(JobContext.of(solver, settings)));
  }

  /**
   * Fits one model. With no penalty at all and separable classes it ends as {@code STALLED}, and
   * says why.
   */
  public Fit fit(RegressionData data, Objective objective) {
    return engine.withClockStarted().fit(data.dataset(), objective);
  }

  /**
   * Fits models at values of l1 that fall geometrically from l1_max, each started from those before
   * it. The last is the objective's l1; if that is open, l1_max/100 for data with more features
   * than rows, and else l1_max/10,000.
   */
  public List<Fit> path(RegressionData data, Objective objective, int points) {
    return engine.withClockStarted().path(data.dataset(), objective, points);
  }

  /** Chooses l1 by cross-validation with the default plan. */
  public Study crossValidate(RegressionData data, Objective objective) {
    return crossValidate(data, objective, Plan.defaults());
  }

  /**
   * Measures the held-out loss along a path, with the folds in parallel, and chooses l1 by it. If
   * the objective sets l1, that one is kept and only scored. Listeners see the solves on all rows
   * only.
   *
   * @throws InvalidInputException if a class has fewer than two rows, or lies in one group
   */
  public Study crossValidate(RegressionData data, Objective objective, Plan plan) {
    return engine.withClockStarted().crossValidate(data.dataset(), objective, plan);
  }
}
