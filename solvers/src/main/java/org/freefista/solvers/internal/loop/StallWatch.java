package org.freefista.solvers.internal.loop;

/**
 * Notices when a run has stopped improving. It waits as long again as the last improvement took to
 * come, which even a sublinear rate never needs.
 */
public final class StallWatch {
  private final long patience;
  private double objective = Double.MAX_VALUE;
  private double error = Double.POSITIVE_INFINITY;
  private double step;
  private long lastImprovement;

  public StallWatch(long patience) {
    this.patience = patience;
  }

  /**
   * Records the state at some time, and returns whether the run has stalled.
   *
   * @param newError the quantity that the stopping test compares with the tolerance
   * @param newStep counts while it grows: a first step far too short moves nothing for a while
   */
  public boolean hasStalled(long time, double newObjective, double newError, double newStep) {
    if (newObjective < objective - 1e-14 * Math.abs(objective)) {
      objective = newObjective;
      lastImprovement = time;
    }
    if (newError < 0.9 * error) {
      error = newError;
      lastImprovement = time;
    }
    if (newStep > 1.1 * step) {
      step = newStep;
      lastImprovement = time;
    }
    return time > 2 * lastImprovement + patience;
  }
}
