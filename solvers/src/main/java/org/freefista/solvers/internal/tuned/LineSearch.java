package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.solvers.internal.loop.Run;

/**
 * Finds how far to go along a direction. Changes of F come from the loss's exact D and from
 * differences of coordinates, so they stay accurate long after F itself has stopped changing.
 */
final class LineSearch {
  private static final Kernels KERNELS = Kernels.best();
  private static final int MAX_TRIALS = 80;

  /** Armijo's constant: the share of the promised decrease that a step must deliver. */
  private static final double SUFFICIENT = 1e-2;

  /** A quadratic delivers half of the promise; clearly more means that the step is too short. */
  private static final double TOO_SHORT = 0.6;

  private final Loss loss;
  private final double[] predictions;
  private final double[] slopes;
  private final double[] direction;
  private final double[] shift;
  private final Run run;
  private int trials;

  LineSearch(Loss loss, double[] predictions, double[] slopes, Run run) {
    this.loss = loss;
    this.predictions = predictions;
    this.slopes = slopes;
    this.run = run;
    direction = new double[predictions.length];
    shift = new double[predictions.length];
  }

  /** Returns the array that the caller fills with the change of the predictions at length 1. */
  double[] direction() {
    return direction;
  }

  int trials() {
    return trials;
  }

  /** Moves x and the predictions towards a target, and returns the length: 0 if F cannot fall. */
  double move(SeparablePenalty penalty, double[] x, double[] target) {
    double slope = KERNELS.dot(slopes, direction);
    double promise = slope + penaltyChange(penalty, x, target, 1);
    trials = 0;
    double length = 1;
    double change = change(penalty, x, target, slope, length);
    while (!(change < SUFFICIENT * length * Math.min(promise, 0))) {
      if (trials == MAX_TRIALS || !(promise < 0)) {
        return 0;
      }
      length /= 2;
      change = change(penalty, x, target, slope, length);
    }
    if (length == 1 && change < TOO_SHORT * promise && !reachesKink(penalty, x, target)) {
      for (double further = change(penalty, x, target, slope, 2);
          further < change && trials < MAX_TRIALS;
          further = change(penalty, x, target, slope, 2 * length)) {
        length *= 2;
        change = further;
      }
    }
    for (int k = 0; k < x.length; k++) {
      x[k] = along(x[k], target[k], length);
    }
    KERNELS.addScaled(predictions, length, direction, predictions);
    return length;
  }

  /** Going past a target that has dropped a coordinate would bring that coordinate back. */
  private static boolean reachesKink(SeparablePenalty penalty, double[] x, double[] target) {
    for (int k = 0; k < x.length; k++) {
      if (target[k] == 0 && x[k] != 0 && penalty.l1(k) > 0) {
        return true;
      }
    }
    return false;
  }

  private double change(
      SeparablePenalty penalty, double[] x, double[] target, double slope, double length) {
    trials++;
    run.tried();
    KERNELS.addScaled(direction, length - 1, direction, shift);
    return length * slope
        + loss.divergence(predictions, shift)
        + penaltyChange(penalty, x, target, length);
  }

  private static double penaltyChange(
      SeparablePenalty penalty, double[] x, double[] target, double length) {
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      double moved = along(x[k], target[k], length);
      if (moved < penalty.lower(k) || moved > penalty.upper(k)) {
        return Double.POSITIVE_INFINITY;
      }
      sum +=
          penalty.l1(k) * (Math.abs(moved) - Math.abs(x[k]))
              + penalty.l2(k) * (moved - x[k]) * (moved + x[k]) / 2;
    }
    return sum;
  }

  private static double along(double from, double to, double length) {
    return length == 1 ? to : from + length * (to - from);
  }
}
