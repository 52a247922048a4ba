package org.freefista.core.linear;

import java.util.Arrays;

/** The common losses. All are immutable and thread-safe, and copy the arrays they are given. */
public final class Losses {
  private Losses() {}

  /** Returns ½ ‖u − targets‖². */
  public static Loss squared(double[] targets) {
    return squared(targets, ones(targets.length));
  }

  /** Returns Σ weightsᵢ (uᵢ − targetsᵢ)²/2. */
  public static Loss squared(double[] targets, double[] weights) {
    return new SquaredLoss(targets, weights);
  }

  /** Returns Σ weightsᵢ log(1 + exp(−labelsᵢ uᵢ)), for labels of ±1. */
  public static Loss logistic(double[] labels, double[] weights) {
    return new LogisticLoss(labels, weights);
  }

  /**
   * Returns half the weighted Poisson deviance, Σ weightsᵢ (y log(y/m) − y + m), of counts y with
   * the means m = exposuresᵢ exp(uᵢ).
   */
  public static Loss poisson(double[] counts, double[] exposures, double[] weights) {
    return new PoissonLoss(counts, exposures, weights);
  }

  /**
   * Returns Σ weightsᵢ (log Σₖ exp uᵢₖ − uᵢᵧ), with one output for each class.
   *
   * @param labels the class y of each row, from 0 up to but without {@code classes}
   */
  public static Loss multinomial(int[] labels, int classes, double[] weights) {
    return new MultinomialLoss(labels, classes, weights);
  }

  /** Returns the sum of r²/2 over residuals r = u − target, continued linearly past ±width. */
  public static Loss huber(double[] targets, double width) {
    return huber(targets, width, ones(targets.length));
  }

  /** Returns the Huber loss with each row's term multiplied by its weight. */
  public static Loss huber(double[] targets, double width, double[] weights) {
    return new HuberLoss(targets, width, weights);
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
