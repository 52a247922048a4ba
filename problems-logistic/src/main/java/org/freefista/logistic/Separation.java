package org.freefista.logistic;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.freefista.core.Loggers;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.linear.LinearProblem;

/**
 * Solves with no penalty, where a minimiser need not exist: if some point puts every row on its own
 * side, scaling it up lowers the loss for ever. Such a point proves that, and ends the solve.
 */
final class Separation {
  private static final String EXPLANATION =
      "The classes are separable: this model gets every row right, and with no penalty its"
          + " coefficients would grow for ever. Give --l1 or --l2 above 0, or give neither to have"
          + " the penalty chosen.";

  /** A row with this margin has a fitted probability within 1e-8 of its label. */
  private static final double CERTAIN = 18.4;

  private Separation() {}

  static Result solve(
      Solver solver,
      LinearProblem problem,
      LogisticData data,
      double lossWeight,
      SolveSettings settings) {
    // One row on the wrong side costs at least its weight times log 2.
    double lightest =
        Arrays.stream(data.weights()).filter(weight -> weight > 0).min().orElseThrow();
    double threshold = lossWeight * lightest * Math.log(2);
    AtomicBoolean below = new AtomicBoolean();
    Result result =
        solver.solve(
            problem,
            settings
                .withListener(event -> below.compareAndSet(false, event.objective() < threshold))
                .withCancellation(() -> below.get() || settings.isCancelled()));
    double[] margins = margins(result.solution(), data);
    if (Arrays.stream(margins).allMatch(margin -> margin > 0) && !settings.isCancelled()) {
      return new Result(
          result.solution(),
          Status.STALLED,
          EXPLANATION,
          result.objective(),
          result.gap(),
          result.work(),
          result.settings());
    }
    if (Arrays.stream(margins).anyMatch(margin -> margin > CERTAIN)) {
      Loggers.of(Separation.class)
          .warn(
              "Some rows are fitted with a probability of 0 or 1, so the classes may be partly"
                  + " separable and some coefficients arbitrary. A penalty, --l1 or --l2, settles"
                  + " them.");
    }
    return result;
  }

  /** Returns b (a·x + c) for the rows that have weight. */
  private static double[] margins(double[] solution, LogisticData data) {
    int features = data.matrix().columns();
    double intercept = solution.length > features ? solution[features] : 0;
    double[] sums = new double[data.rows()];
    data.matrix().apply(Arrays.copyOf(solution, features), sums);
    return IntStream.range(0, sums.length)
        .filter(i -> data.weights()[i] > 0)
        .mapToDouble(i -> data.labels()[i] * (sums[i] + intercept))
        .toArray();
  }
}
