package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.freefista.solvers.internal.loop.Run;

/**
 * Finds how far to go towards a target. Changes of F come from the loss's exact D and from
 * differences of coordinates, so they stay accurate long after F itself has stopped changing.
 */
final class LineSearch {
  private static final Kernels KERNELS = Kernels.best();
  private static final int MAX_TRIALS = 60;

  /** After several trials that are not finite, as when exp overflows, the next is this share. */
  private static final double RETREAT = 1.0 / 16;

  /** Armijo's constant: the share of the promised decrease that a step must deliver. */
  private static final double SUFFICIENT = 1e-2;

  /** A quadratic delivers half of the promise; clearly more means that the step is too short. */
  private static final double TOO_SHORT = 0.6;

  /** A step that is too short grows by this factor. */
  private static final double GROWTH = 1.5;

  private final Loss loss;
  private final double[] predictions;
  private final double[] slopes;
  private final Run run;

  /** The change of the predictions at the best trial so far, and room for the next. */
  private double[] shift;

  private double[] spare;
  private int trials;

  /** Moves the predictions in place, and reads the slopes of the loss there. */
  LineSearch(Loss loss, double[] predictions, double[] slopes, Run run) {
    this.loss = loss;
    this.predictions = predictions;
    this.slopes = slopes;
    this.run = run;
    shift = new double[predictions.length];
    spare = new double[predictions.length];
  }

  int trials() {
    return trials;
  }

  /** Moves x and the predictions, and returns the length: 1 at the target, 0 if F cannot fall. */
  double move(Columns.Products products, BlockPenalty penalty, double[] x, double[] target) {
    trials = 0;
    double promise = linearChange(products, penalty, x, target, shift);
    if (!(promise < 0)) {
      return 0;
    }
    double change = promise + divergence(shift);
    double length = 1;
    double[] best = target;
    if (!(change < SUFFICIENT * promise)) {
      length = shorten(promise);
      best = along(penalty, x, target, length);
    } else if (change < TOO_SHORT * promise && !loss.isQuadratic()) {
      while (trials < MAX_TRIALS) {
        double[] further = along(penalty, x, target, GROWTH * length);
        double next = linearChange(products, penalty, x, further, spare) + divergence(spare);
        if (!(next < change)) {
          break;
        }
        length *= GROWTH;
        best = further;
        change = next;
        swap();
      }
    }
    if (length > 0) {
      System.arraycopy(best, 0, x, 0, x.length);
      KERNELS.addScaled(predictions, 1, shift, predictions);
    }
    return length;
  }

  /** The penalty is convex, so a share of the way keeps at least that share of the promise. */
  private double shorten(double promise) {
    double length = 0.5;
    for (int failures = 0; failures < MAX_TRIALS && length > 0; ) {
      for (int i = 0; i < shift.length; i++) {
        spare[i] = length * shift[i];
      }
      double divergence = divergence(spare);
      if (divergence < (SUFFICIENT - 1) * length * promise) {
        swap();
        return length;
      }
      boolean outside = !Double.isFinite(divergence) && length < RETREAT;
      failures += outside ? 0 : 1;
      length *= outside ? RETREAT : 0.5;
    }
    return 0;
  }

  /** Returns the change of F without D, and writes the change of the predictions. */
  private double linearChange(
      Columns.Products products, BlockPenalty penalty, double[] x, double[] to, double[] out) {
    double[] move = new double[x.length];
    KERNELS.addScaled(to, -1, x, move);
    products.apply(move, out);
    return KERNELS.dot(slopes, out) + penalty.change(x, to);
  }

  private double divergence(double[] change) {
    trials++;
    run.tried();
    return loss.divergence(predictions, change);
  }

  /** Returns a point on the line. Past the target, a coordinate stops at zero or at its bound. */
  private static double[] along(BlockPenalty penalty, double[] x, double[] target, double length) {
    double[] point = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      double direction = target[a] - x[a];
      point[a] = x[a] + length * direction;
      double limit = length > 1 && target[a] == 0 ? 0 : penalty.limit(a, target[a], direction);
      boolean past = length > 1 && (point[a] - limit) * Math.signum(direction) > 0;
      point[a] = past ? limit : Math.max(penalty.lower(a), Math.min(point[a], penalty.upper(a)));
    }
    return point;
  }

  private void swap() {
    double[] other = shift;
    shift = spare;
    spare = other;
  }
}
