package org.freefista.regression.internal.engine;

import java.util.Collections;
import java.util.concurrent.atomic.AtomicBoolean;
import org.freefista.core.Loggers;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.regression.internal.score.Batch;

/**
 * Solves for classes with no penalty, where a minimiser need not exist: if some point puts every
 * row in its own class, scaling it up lowers the loss for ever. Such a point proves that, and ends
 * the solve.
 */
final class Separation {
  private static final String EXPLANATION =
      "The classes are separable: this model gets every row right, and with no penalty its"
          + " coefficients would grow for ever. Give --l1 or --l2 above 0, or give neither to have"
          + " the penalty chosen.";

  /** A row with this margin has a fitted probability within 1e-8 of its label. */
  private static final double CERTAIN = 18.4;

  private Separation() {}

  /** Solves at any l1, and ends as stalled if coefficients with no penalty separate the classes. */
  static Result solve(
      Dataset data,
      Formulation formulation,
      Backend.Session session,
      Solver solver,
      double l1,
      SolveSettings settings) {
    boolean free = (l1 == 0 || l1 == Formulation.PROHIBITIVE) && formulation.l2(l1) == 0;
    if (!free || data.classes().isEmpty()) {
      return session.solve(solver, l1, settings);
    }
    // One row in a wrong class costs at least its weight times log 2.
    double lightest = Collections.min(data.rows().collect(Separation::lightest));
    double threshold = formulation.lossWeight() * lightest * Math.log(2);
    AtomicBoolean below = new AtomicBoolean();
    Result result =
        session.solve(
            solver,
            l1,
            settings
                .withListener(event -> below.compareAndSet(false, event.objective() < threshold))
                .withCancellation(() -> below.get() || settings.isCancelled()));
    double[] margins = margins(data, formulation, result.solution());
    if (margins[0] > 0 && !settings.isCancelled()) {
      return new Result(
          result.solution(),
          Status.STALLED,
          EXPLANATION,
          result.objective(),
          result.gap(),
          result.work(),
          result.settings());
    }
    if (below.get() && !settings.isCancelled()) {
      // A plugin's loss may charge a wrong class less than the logistic one does.
      return session.solve(solver, l1, settings.withStart(result.solution()));
    }
    if (l1 == 0 && margins[1] > CERTAIN) {
      Loggers.of(Separation.class)
          .warn(
              "Some rows are fitted with a probability of 0 or 1, so the classes may be partly"
                  + " separable and some coefficients arbitrary. A penalty, --l1 or --l2, settles"
                  + " them.");
    }
    return result;
  }

  static boolean isProven(Result result) {
    return result.message().equals(EXPLANATION);
  }

  private static Double lightest(Block block) {
    double lightest = Double.POSITIVE_INFINITY;
    for (int row : block.counted()) {
      lightest = Math.min(lightest, block.weights()[row]);
    }
    return lightest;
  }

  /** Returns the least and the greatest lead of a row's own class over every other. */
  private static double[] margins(Dataset data, Formulation formulation, double[] point) {
    Coefficients model = Coefficients.of(point, formulation.features(), formulation.outputs());
    int classes = formulation.classes();
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (double[] part : data.rows().collect(block -> margins(Batch.of(block, classes, model)))) {
      range[0] = Math.min(range[0], part[0]);
      range[1] = Math.max(range[1], part[1]);
    }
    return range;
  }

  private static double[] margins(Batch batch) {
    double[] range = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = 0; i < batch.size(); i++) {
      double[] outputs = batch.outputs(i);
      outputs = outputs.length == 1 ? new double[] {0, outputs[0]} : outputs;
      int own = (int) batch.rows().values()[i];
      double margin = Double.POSITIVE_INFINITY;
      for (int k = 0; k < outputs.length; k++) {
        margin = k == own ? margin : Math.min(margin, outputs[own] - outputs[k]);
      }
      range[0] = Math.min(range[0], margin);
      range[1] = Math.max(range[1], margin);
    }
    return range;
  }
}
