package org.freefista.spark.internal.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticLoss;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.internal.Grid;
import org.freefista.logistic.table.Schema;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.View;

/**
 * Models along a path of l1, and the one chosen.
 *
 * @param heldOutLosses for each model the log loss on held-out rows; empty with no cross-validation
 * @param totals the worst status and the summed work of all solves, and the chosen model's F and
 *     gap
 */
public record Study(List<LogisticFit> path, double[] heldOutLosses, int chosen, Totals totals) {
  public LogisticFit fit() {
    return path.get(chosen);
  }

  /**
   * Follows a path on all rows and on each fold's training rows. Cross-validation chooses the model
   * only if the objective leaves l1 open. The limit on seconds holds for all solves together.
   *
   * @param folds 0 for no cross-validation
   */
  public static Study run(
      Blocks blocks, Schema schema, Plan plan, int points, int folds, long seed) {
    Follower follower = new Follower(schema, plan.settings());
    Trainer whole = new Trainer(blocks, View.all(blocks), plan);
    OptionalDouble l1 = plan.objective().l1(whole.l1Max());
    boolean chooses = folds > 0 && l1.isEmpty();
    Grid grid =
        Grid.of(
            whole.l1Max(),
            chooses ? l1 : OptionalDouble.of(l1.orElse(0)),
            blocks.census().rows() < blocks.census().width(),
            points);
    List<LogisticFit> path = follower.follow(whole, grid);
    double[] losses = new double[folds > 0 ? points : 0];
    double weight = 0;
    for (int fold = 0; fold < folds && !follower.isInterrupted(); fold++) {
      double positive = blocks.census().positive();
      List<LogisticFit> fits =
          follower.follow(
              new Trainer(blocks, new View(positive, folds, fold, false, seed), plan), grid);
      for (double[] sums :
          blocks.collect(lossesAndWeight(fits, new View(positive, folds, fold, true, seed)))) {
        Kernels.best().addScaled(losses, 1, sums, losses, 0, fits.size());
        weight += sums[fits.size()];
      }
    }
    double total = weight;
    double[] means =
        follower.isInterrupted()
            ? new double[0]
            : Arrays.stream(losses).map(loss -> loss / total).toArray();
    int chosen = path.size() - 1;
    for (int k = means.length - 1; chooses && k >= 0; k--) {
      chosen = means[k] <= means[chosen] ? k : chosen;
    }
    Totals all = follower.totals;
    Totals own = path.get(chosen).totals();
    return new Study(
        path,
        means,
        chosen,
        new Totals(all.status(), all.message(), own.objective(), own.gap(), all.work()));
  }

  private static Blocks.Task<double[]> lossesAndWeight(List<LogisticFit> fits, View heldOut) {
    Vector[] models = new Vector[fits.size()];
    for (int k = 0; k < models.length; k++) {
      LogisticModel model = fits.get(k).model();
      models[k] =
          Vectors.dense(
                  DoubleStream.concat(
                          Arrays.stream(model.coefficients()), DoubleStream.of(model.intercept()))
                      .toArray())
              .compressed();
    }
    return block -> {
      LogisticLoss loss = heldOut.loss(block, 1);
      return DoubleStream.concat(
              Arrays.stream(models)
                  .mapToDouble(model -> loss.value(block.predict(model.toArray()))),
              DoubleStream.of(Kernels.best().sum(heldOut.weights(block, 1))))
          .toArray();
    };
  }

  /** Keeps the books of all solves. */
  private static final class Follower {
    private final long began = System.nanoTime();
    private final Schema schema;
    private final SolveSettings settings;
    private Totals totals = Totals.NONE;

    Follower(Schema schema, SolveSettings settings) {
      this.schema = schema;
      this.settings = settings;
    }

    List<LogisticFit> follow(Trainer trainer, Grid grid) {
      List<LogisticFit> fits = new ArrayList<>();
      for (int point = 0; point < grid.points() && !isInterrupted(); point++) {
        double left = Math.max(0, settings.maxSeconds() - (System.nanoTime() - began) / 1e9);
        fits.add(trainer.fit(grid.l1(point), schema, settings.withMaxSeconds(left)));
        totals = totals.plus(fits.get(point).totals());
      }
      return fits;
    }

    boolean isInterrupted() {
      return totals.status() != Status.CONVERGED && totals.status() != Status.STALLED;
    }
  }
}
