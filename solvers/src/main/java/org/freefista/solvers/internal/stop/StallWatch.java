package org.freefista.solvers.internal.stop;

/**
 * Notices when a run has stopped improving. It waits as long again as the last improvement took to
 * come, which even a sublinear rate never needs.
 */
final class StallWatch {
  /** The least change of F, as a share of F, that is not rounding. */
  private static final double VISIBLE = 1e-14;

  /** An error has improved once it is below this share of its record. */
  private static final double BETTER = 0.9;

  private final long patience;
  private long lastImprovement;
  private long lastTime;
  private double objective = Double.MAX_VALUE;
  private double gap = Double.POSITIVE_INFINITY;
  private double mapping = Double.POSITIVE_INFINITY;
  private double step;

  /** The fall of F that the steps since the last improvement promised. */
  private double promised;

  /** Momentum makes the mapping swing, and a chance dip sets a record; its peaks fall steadily. */
  private double peak;

  private double lowestPeak = Double.POSITIVE_INFINITY;
  private long peakBegan;

  StallWatch(long patience) {
    this.patience = patience;
  }

  /**
   * Records a checkpoint, and returns whether the run has stalled.
   *
   * @param bestGap the least gap so far, or infinity
   * @param fall how far F has fallen in all
   */
  boolean hasStalled(Checkpoint at, double bestGap, double fall) {
    boolean improved = objectiveFalls(at, fall);
    improved |= peaksFall(at);
    if (bestGap < BETTER * gap) {
      gap = bestGap;
      improved = true;
    }
    if (at.mapping() < BETTER * mapping) {
      mapping = at.mapping();
      improved = true;
    }
    // A first step far too short moves nothing while it grows.
    if (BETTER * at.step() > step) {
      step = at.step();
      improved = true;
    }
    if (improved) {
      lastImprovement = at.time();
      promised = 0;
    }
    lastTime = at.time();
    return at.time() > 2 * lastImprovement + patience;
  }

  private boolean objectiveFalls(Checkpoint at, double fall) {
    double visible = VISIBLE * Math.abs(objective);
    if (at.objective() < objective - visible) {
      objective = at.objective();
      return true;
    }
    // A step lowers F by τ‖G‖²/2 or more, also where a large constant in F hides that.
    promised += (at.time() - lastTime) * at.step() * at.mapping() * at.mapping() / 2;
    return fall > 0 && promised > VISIBLE * fall && promised < visible / 100;
  }

  private boolean peaksFall(Checkpoint at) {
    peak = at.mapping() > peak ? at.mapping() : peak;
    if (at.time() <= peakBegan + peakBegan / 2 + patience / 4) {
      return false;
    }
    boolean fell = peak < BETTER * lowestPeak && lowestPeak < Double.POSITIVE_INFINITY;
    lowestPeak = Math.min(lowestPeak, peak);
    peak = 0;
    peakBegan = at.time();
    return fell;
  }
}
