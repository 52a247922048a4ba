package org.freefista.solvers.internal.stop;

/**
 * Judges a run that has no duality gap. Each sign of convergence alone is fooled by a flat valley,
 * so all four must show. They are read at the end of each stretch, √2 times as late as the last.
 */
final class Evidence {
  /** A coordinate that has settled moves by at most this share of its whole way in a stretch. */
  private static final double SETTLED = 0.05;

  private static final double EPSILON = Math.ulp(1.0);

  private final double[] start;
  private final double[] last;

  /** The farthest that each coordinate has been from the start. */
  private final double[] reach;

  private long lastTime;
  private double largestMapping;
  private double lastMapping = Double.NaN;

  /** The best F one stretch ago, and two: half the run. */
  private double lastObjective = Double.NaN;

  private double halfwayObjective = Double.NaN;

  /** The start is not copied. */
  Evidence(double[] start) {
    this.start = start;
    last = start.clone();
    reach = new double[start.length];
  }

  /**
   * Records a checkpoint, and returns whether F seems to lie within {@code allowed} of F*.
   *
   * @param best the least F so far
   */
  boolean convinces(Checkpoint at, double best, double tolerance, double allowed) {
    double mapping = at.mapping();
    largestMapping = mapping > largestMapping ? mapping : largestMapping;
    if (at.time() <= Math.sqrt(2) * lastTime) {
      return false;
    }
    double[] x = at.point();
    boolean settled = true;
    double squares = 0;
    for (int j = 0; j < x.length; j++) {
      // Coordinate by coordinate, so that one in large units cannot hide the others.
      double move = Math.abs(x[j] - last[j]);
      reach[j] = Math.max(reach[j], Math.abs(x[j] - start[j]));
      settled &= move <= SETTLED * reach[j] + 16 * EPSILON * Math.abs(x[j]);
      squares += move * move;
      last[j] = x[j];
    }
    // The paper's F − F* ≲ ‖G‖²/μ, with μ the rate at which ‖G‖ fell along this stretch.
    double relief = Math.max(lastMapping - mapping, EPSILON * mapping);
    double remaining = mapping == 0 ? 0 : mapping / relief * mapping * Math.sqrt(squares);
    double lateFall = Math.max(halfwayObjective, at.objective()) - best;
    halfwayObjective = lastObjective;
    lastObjective = best;
    lastMapping = mapping;
    lastTime = at.time();
    return settled
        && mapping <= tolerance * largestMapping
        && remaining <= allowed
        && lateFall <= allowed + 8 * EPSILON * Math.abs(best);
  }
}
