package org.freefista.regression.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.JobContext;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.score.Batch;
import org.freefista.regression.internal.score.Scorer;
import org.jspecify.annotations.Nullable;

/**
 * The path of one fold. Its fill values, class weights and standard deviations all come from its
 * training rows. While it is closed it holds nothing that grows with the rows. It is not
 * thread-safe.
 */
final class Fold implements AutoCloseable {
  private final Whole whole;
  private final Folds folds;
  private final int index;

  private final double[] fills;
  private final Follower follower;
  private final List<Double> losses = new ArrayList<>();
  private @Nullable Sides sides;

  private record Sides(Dataset training, Dataset heldOut) {}

  Fold(Whole whole, Folds folds, int index, JobContext context) {
    this.whole = whole;
    this.folds = folds;
    this.index = index;

    fills = folds.fills(index);
    sides = split(whole, folds, index, fills);
    Dataset training = sides.training();
    double total = Census.of(training).total();
    Moments moments =
        whole.objective().isStandardized()
            ? whole.recoding().undo(Moments.of(training.rows(), total, true))
            : null;
    // The loss keeps the total weight of the whole, so that an l1 means the same in every fold.
    double mass = whole.setup().formulation().lossWeight() * whole.census().total();
    Objective objective = whole.objective().withLossWeight(mass / total);
    follower =
        new Follower(
            Setup.of(training, objective, whole.recoding(), moments, context), context.solver());
  }

  private static Sides split(Whole whole, Folds folds, int index, double[] fills) {
    List<Dataset> both = folds.split(index, fills);
    return new Sides(
        Whole.weighted(both.get(0), Census.of(both.get(0)), whole.objective()),
        Whole.weighted(both.get(1), whole.census(), whole.objective()));
  }

  private Sides sides() {
    if (sides == null) {
      sides = split(whole, folds, index, fills);
    }
    return sides;
  }

  /** Solves at the next l1, and measures the held-out loss. */
  void advance(double l1, SolveSettings settings) {
    Coefficients model = follower.advance(sides().training(), l1, settings).solution();
    Family family = whole.data().family();
    int classes = whole.data().classes().size();
    double[] sum =
        sides()
            .heldOut()
            .rows()
            .sum(1, block -> new double[] {Batch.of(block, classes, model).loss(family)});
    double loss = sum[0] / (share() * whole.census().total());
    // A prediction that overflows is as bad as can be, which NaN would not show in comparisons.
    losses.add(Double.isNaN(loss) ? Double.POSITIVE_INFINITY : loss);
  }

  /** Returns the share of all weight that is held out. */
  double share() {
    return folds.shares()[index];
  }

  /** Returns the mean held-out loss at a point of the path. */
  double loss(int point) {
    return losses.get(point);
  }

  Scorer score(int point) {
    return whole.recoding().score(sides().heldOut(), follower.steps().get(point).solution());
  }

  Follower follower() {
    return follower;
  }

  @Override
  public void close() {
    follower.close();
    sides = null;
  }
}
