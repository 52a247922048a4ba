package org.freefista.logistic.internal;

import java.util.DoubleSummaryStatistics;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;

/**
 * Solves with no penalty, where a minimiser need not exist: if some point puts every row on its own
 * side, scaling it up lowers the loss for ever. Such a point proves that, and ends the solve.
 */
public final class Separation {
  private static final String EXPLANATION =
      "The classes are separable: this model gets every row right, and with no penalty its"
          + " coefficients would grow for ever. Give --l1 or --l2 above 0, or give neither to have"
          + " the penalty chosen.";

  /** A row with this margin has a fitted probability within 1e-8 of its label. */
  private static final double CERTAIN = 18.4;

  private Separation() {}

  /**
   * Solves, and ends as stalled if the classes prove separable.
   *
   * @param lightest the least factor above 0 that a row has in the loss
   * @param marginsAt summarises b (a·x + c) at a point, over the rows that have weight
   */
  public static Result solve(
      Solver solver,
      Problem problem,
      SolveSettings settings,
      double lightest,
      Function<double[], DoubleSummaryStatistics> marginsAt) {
    // One row on the wrong side costs at least its weight times log 2.
    double threshold = lightest * Math.log(2);
    AtomicBoolean below = new AtomicBoolean();
    Result result =
        solver.solve(
            problem,
            settings
                .withListener(event -> below.compareAndSet(false, event.objective() < threshold))
                .withCancellation(() -> below.get() || settings.isCancelled()));
    DoubleSummaryStatistics margins = marginsAt.apply(result.solution());
    if (margins.getMin() > 0 && !settings.isCancelled()) {
      return new Result(
          result.solution(),
          Status.STALLED,
          EXPLANATION,
          result.objective(),
          result.gap(),
          result.work(),
          result.settings());
    }
    if (margins.getMax() > CERTAIN) {
      Loggers.of(Separation.class)
          .warn(
              "Some rows are fitted with a probability of 0 or 1, so the classes may be partly"
                  + " separable and some coefficients arbitrary. A penalty, --l1 or --l2, settles"
                  + " them.");
    }
    return result;
  }
}
