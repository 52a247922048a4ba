package org.freefista.core.linear;

/** The common losses. All are immutable and thread-safe, and copy the arrays they are given. */
public final class Losses {
  private Losses() {}

  /** Returns ½ ‖u − targets‖². */
  public static Loss squared(double[] targets) {
    return new HuberLoss(targets, Double.POSITIVE_INFINITY);
  }

  /** Returns the sum of r²/2 over residuals r = u − target, continued linearly past ±width. */
  public static Loss huber(double[] targets, double width) {
    return new HuberLoss(targets, width);
  }
}
