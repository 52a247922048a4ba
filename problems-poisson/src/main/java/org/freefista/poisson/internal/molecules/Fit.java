package org.freefista.poisson.internal.molecules;

import org.freefista.poisson.internal.optics.Shape;
import org.freefista.poisson.internal.optics.Spot;

/**
 * Some spots, fitted to a window.
 *
 * @param spots in the order of their starting points
 * @param cost the deviance plus the prior's penalty, up to a constant of the window
 * @param variances for each spot, those of its parameters, in the order of {@link Shape}'s terms
 */
record Fit(Spot[] spots, double cost, double[] variances) {
  /** Returns the standard error of a spot's place along one axis. */
  double error(int spot) {
    return Math.sqrt((variance(spot, Shape.BY_X) + variance(spot, Shape.BY_Y)) / 2);
  }

  double variance(int spot, int term) {
    return variances[Shape.TERMS * spot + term];
  }
}
