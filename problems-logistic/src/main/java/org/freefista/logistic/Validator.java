package org.freefista.logistic;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.SolveSettings;
import org.freefista.core.Workers;
import org.freefista.core.job.JobContext;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.internal.Grid;
import org.freefista.logistic.internal.PathTotals;

/**
 * One cross-validation. The folds and the fit to all rows go down the path side by side, so that it
 * can end as soon as the held-out loss has passed its minimum.
 */
final class Validator {
  /** An open-ended path has the spacing of this many points, and at most twice as many. */
  private static final int POINTS = 100;

  /** It ends only after this many points have failed to lower the loss by the share below. */
  private static final int PATIENCE = 10;

  private static final double PROGRESS = 1e-3;

  /**
   * To end it before the usual depth, the loss must also exceed the lowest by this factor and a
   * standard error.
   */
  private static final double WORSE = 1.05;

  /** It also ends once this share of the first loss is left, as happens with separable classes. */
  private static final double NEGLIGIBLE = 1e-3;

  private final ValidationPlan plan;
  private final JobContext context;
  private final List<Fold> folds;
  private final double[] shares;
  private final Grid grid;
  private final boolean chooses;
  private final boolean openEnded;

  /**
   * The points of an open-ended path before its strongest feature can enter. They do not count
   * towards its end.
   */
  private final int leadIn;

  /** One for each fold, then the one for all rows. */
  private final List<PathFollower> followers = new ArrayList<>();

  private final List<CrossValidation.Point> curve = new ArrayList<>();

  Validator(
      LogisticData data, LogisticObjective objective, ValidationPlan plan, JobContext context) {
    this.plan = plan;
    this.context = context;
    Formulation whole = new Formulation(data, objective);
    chooses = whole.l1().isEmpty();
    grid = whole.grid(plan.points().orElse(chooses ? POINTS : 1));
    openEnded = chooses && plan.points().isEmpty();
    leadIn = openEnded ? grid.stepsTo(whole.strongestEntry()) : 0;
    folds = Fold.deal(data, plan.folds(), plan.seed());
    double total = data.totalWeight();
    shares = folds.stream().mapToDouble(fold -> fold.heldOut().totalWeight() / total).toArray();
    // Each fold's loss keeps the total weight of the whole, so that an l1 means the same in all.
    double mass = objective.lossWeight(total) * total;
    SolveSettings unwatched = unwatched(context.settings());
    for (Fold fold : folds) {
      LogisticData rows = fold.training();
      Formulation part = new Formulation(rows, objective.withLossWeight(mass / rows.totalWeight()));
      followers.add(new PathFollower(part, context.solver(), unwatched));
    }
    followers.add(new PathFollower(whole, context.solver(), context.settings()));
  }

  CrossValidation run() {
    int usual = leadIn + grid.points();
    int most = openEnded ? usual + POINTS : usual;
    try (JobContext.Progress progress = context.progress("Cross-validation", usual)) {
      do {
        advance();
        if (curve.size() <= usual) {
          progress.step();
        }
      } while (curve.size() < most
          && followers.stream().noneMatch(PathFollower::isInterrupted)
          && !(openEnded && hasSettled()));
    }
    int chosen = choice();
    List<LogisticFit> path = followers.get(folds.size()).fits();
    List<LogisticFit> all =
        followers.stream().flatMap(follower -> follower.fits().stream()).toList();
    return new CrossValidation(
        path, curve, chosen, heldOut(chosen), folds.size(), PathTotals.of(path.get(chosen), all));
  }

  private void advance() {
    int point = curve.size();
    double[] losses = new double[folds.size()];
    Workers.current()
        .forEach(
            followers.size(),
            k -> {
              followers.get(k).advance(grid.l1(point));
              if (k < folds.size()) {
                losses[k] = folds.get(k).logLoss(followers.get(k).fit(point).model());
              }
            });
    double mean = Kernels.plain().dot(shares, losses);
    double variance = 0;
    for (int k = 0; k < losses.length; k++) {
      variance += shares[k] * (losses[k] - mean) * (losses[k] - mean);
    }
    curve.add(new CrossValidation.Point(mean, Math.sqrt(variance / (losses.length - 1))));
  }

  /**
   * Returns whether the loss has stopped falling and is clearly worse, or the usual depth is
   * reached.
   */
  private boolean hasSettled() {
    int size = curve.size();
    CrossValidation.Point best = curve.get(lowest(size));
    if (best.logLoss() < NEGLIGIBLE * loss(0)) {
      return true;
    }
    boolean falling =
        size <= leadIn + PATIENCE
            || best.logLoss() < (1 - PROGRESS) * loss(lowest(size - PATIENCE));
    // A plateau may precede a second descent, when features on a smaller scale enter.
    return !falling
        && (size >= leadIn + POINTS
            || loss(size - 1) > WORSE * best.logLoss() + best.standardError());
  }

  private int choice() {
    if (!chooses) {
      return curve.size() - 1;
    }
    int chosen = lowest(curve.size());
    if (plan.oneStandardError()) {
      double limit = loss(chosen) + curve.get(chosen).standardError();
      chosen = 0;
      while (loss(chosen) > limit) {
        chosen++;
      }
    }
    return chosen;
  }

  /** Returns the first of the lowest points among the first {@code count}. */
  private int lowest(int count) {
    int lowest = 0;
    for (int point = 1; point < count; point++) {
      lowest = loss(point) < loss(lowest) ? point : lowest;
    }
    return lowest;
  }

  private double loss(int point) {
    return curve.get(point).logLoss();
  }

  private Scores heldOut(int point) {
    double auc = 0;
    double accuracy = 0;
    for (int k = 0; k < folds.size(); k++) {
      Scores scores = followers.get(k).fit(point).model().score(folds.get(k).heldOut());
      auc += shares[k] * scores.auc();
      accuracy += shares[k] * scores.accuracy();
    }
    return new Scores(loss(point), Math.min(auc, 1), Math.min(accuracy, 1));
  }

  /** A listener need not be thread-safe, so the folds run without; nor do they fan out further. */
  private static SolveSettings unwatched(SolveSettings settings) {
    Thread caller = Thread.currentThread();
    SolveSettings copy =
        SolveSettings.defaults()
            .withTolerance(settings.tolerance())
            .withMaxIterations(settings.maxIterations())
            .withMaxSeconds(settings.maxSeconds())
            .withCancellation(() -> caller.isInterrupted() || settings.isCancelled());
    return settings.criterion().map(copy::withCriterion).orElse(copy);
  }
}
