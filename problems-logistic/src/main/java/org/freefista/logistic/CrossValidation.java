package org.freefista.logistic;

import java.util.List;
import org.freefista.core.job.Totals;

/**
 * What cross-validation found.
 *
 * @param path the fits to all rows, by falling l1
 * @param curve the held-out loss at each point of the path
 * @param chosen the index of the chosen point
 * @param heldOut the folds' mean scores at that point
 * @param folds the number of folds
 * @param totals the chosen fit's objective and gap, with the worst status and the summed work of
 *     all solves
 */
public record CrossValidation(
    List<LogisticFit> path,
    List<Point> curve,
    int chosen,
    Scores heldOut,
    int folds,
    Totals totals) {
  /** Keeps unmodifiable copies of the lists. */
  public CrossValidation {
    path = List.copyOf(path);
    curve = List.copyOf(curve);
  }

  /** Returns the fit to all rows at the chosen l1. */
  public LogisticFit fit() {
    return path.get(chosen);
  }

  /** Returns the model of the chosen fit. */
  public LogisticModel model() {
    return fit().model();
  }

  /**
   * The held-out loss at one l1.
   *
   * @param logLoss its mean over the folds, each counted by its weight
   * @param standardError the standard error of that mean
   */
  public record Point(double logLoss, double standardError) {}
}
