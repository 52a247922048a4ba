package org.freefista.regression.fit;

import java.util.List;
import org.freefista.core.job.Totals;
import org.freefista.regression.model.Model;

/**
 * What cross-validation found.
 *
 * @param path the fits to all rows, by falling l1
 * @param curve the held-out loss at each point of the path
 * @param chosen the index of the chosen point
 * @param heldOut the scores at that point, each row predicted by the model that did not see it
 * @param folds the number of folds
 * @param totals the chosen fit's objective and gap, with the worst status and the summed work of
 *     all solves
 */
public record Study(
    List<Fit> path, List<Point> curve, int chosen, Scores heldOut, int folds, Totals totals) {
  /** Keeps unmodifiable copies of the lists. */
  public Study {
    path = List.copyOf(path);
    curve = List.copyOf(curve);
  }

  /** Returns the fit to all rows at the chosen l1. */
  public Fit fit() {
    return path.get(chosen);
  }

  /** Returns the model of the chosen fit. */
  public Model model() {
    return fit().model();
  }

  /**
   * The held-out loss at one l1.
   *
   * @param loss its mean over the folds, each counted by its weight
   * @param standardError the standard error of that mean
   */
  public record Point(double loss, double standardError) {}
}
