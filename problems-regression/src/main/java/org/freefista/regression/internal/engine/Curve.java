package org.freefista.regression.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.freefista.regression.fit.Study;

/** The held-out loss along a path: when it has been followed far enough, and its best point. */
final class Curve {
  /** An open-ended path has the spacing of this many points, and at most twice as many. */
  static final int POINTS = 100;

  /** It ends only after this many points have failed to lower the loss by the share below. */
  static final int PATIENCE = 10;

  private static final double PROGRESS = 1e-3;

  /**
   * To end it before the usual depth, the loss must also exceed the lowest by this factor and a
   * standard error.
   */
  private static final double WORSE = 1.05;

  private final List<Study.Point> points = new ArrayList<>();
  private final int leadIn;
  private final double negligible;

  /**
   * Begins a curve.
   *
   * @param leadIn the points before the strongest feature can enter, which do not count towards its
   *     end
   * @param classes whether the labels are classes, whose loss falls for ever if they are separable
   */
  Curve(int leadIn, boolean classes) {
    this.leadIn = leadIn;
    negligible = classes ? 1e-3 : 1e-6;
  }

  /** Adds the next point, which all folds have reached. */
  void add(List<Fold> folds) {
    int point = points.size();
    double mean = 0;
    for (Fold fold : folds) {
      mean += fold.share() * fold.loss(point);
    }
    double variance = 0;
    for (Fold fold : folds) {
      variance += fold.share() * (fold.loss(point) - mean) * (fold.loss(point) - mean);
    }
    points.add(new Study.Point(mean, Math.sqrt(variance / (folds.size() - 1))));
  }

  List<Study.Point> points() {
    return points;
  }

  int size() {
    return points.size();
  }

  /**
   * Returns whether next to nothing is left of the loss, or it has stopped falling and either is
   * clearly worse or has reached the usual depth.
   */
  boolean hasSettled() {
    int size = size();
    Study.Point best = points.get(lowest(size));
    if (best.loss() < negligible * loss(0)) {
      return true;
    }
    boolean falling =
        size <= leadIn + PATIENCE || best.loss() < (1 - PROGRESS) * loss(lowest(size - PATIENCE));
    // A plateau may precede a second descent, when features on a smaller scale enter.
    return !falling
        && (size >= leadIn + POINTS || loss(size - 1) > WORSE * best.loss() + best.standardError());
  }

  /** Returns the lowest point, or the first within one standard error of it. */
  int choice(boolean oneStandardError) {
    int lowest = lowest(size());
    double limit = loss(lowest) + (oneStandardError ? points.get(lowest).standardError() : 0);
    int chosen = 0;
    while (loss(chosen) > limit) {
      chosen++;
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
    return points.get(point).loss();
  }
}
