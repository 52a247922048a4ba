package org.freefista.core.check;

import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.dot;
import static org.freefista.core.check.Vectors.minus;

import java.util.OptionalDouble;
import java.util.function.DoubleFunction;

/**
 * A bare accelerated descent that leads the checks to the points a solver would visit. It uses
 * neither D nor the gap nor a bound on L, since those are under examination.
 */
final class Descent {
  private static final int MOST_TRIALS = 60;

  private final Subject subject;
  private final double[] start;
  private final double[] firstGradient;
  private double[] point;
  private double[] previous;
  private double step = 1;
  private int sinceRestart;

  Descent(Subject subject, double[] start) {
    this.subject = subject;
    this.start = start;
    this.firstGradient = subject.gradient(start);
    this.point = start;
    this.previous = start;
    this.step = firstStep();
  }

  double[] point() {
    return point;
  }

  double step() {
    return step;
  }

  /** Takes one step, and returns whether the point may still move. */
  boolean advance() {
    double momentum = sinceRestart / (sinceRestart + 3.0);
    double[] y = along(point, momentum, minus(point, previous));
    if (!Double.isFinite(subject.smoothValue(y))) {
      y = point;
    }
    double[] gradient = subject.gradient(y);
    double trial = 1.1 * step;
    for (int count = 0; count < MOST_TRIALS; count++, trial /= 2) {
      double[] next = subject.prox(along(y, -trial, gradient), trial);
      if (isSafe(y, gradient, next, trial)) {
        sinceRestart = dot(minus(y, next), minus(next, point)) > 0 ? 0 : sinceRestart + 1;
        previous = point;
        point = next;
        step = trial;
        return !isStill(y, next);
      }
    }
    return false;
  }

  /**
   * Returns whether the point is surely a minimiser: a step leaves every entry in place, and not
   * merely because the step is too short for a badly scaled entry to notice.
   */
  boolean isAtMinimiser() {
    for (int j = 0; j < point.length; j++) {
      double push = Math.abs(step * firstGradient[j]);
      if (push > 0 && push < 1e-5 * Math.abs(point[j])) {
        return false;
      }
    }
    double[] gradient = subject.gradient(point);
    // A constant f gives no scale for the step, and lets it be as long as one likes.
    double trial = Vectors.norm(gradient) == 0 ? 1e60 * step : step;
    return isStill(point, subject.prox(along(point, -trial, gradient), trial));
  }

  /** Finds the order of magnitude of 1/L. Where the prox pins the start, f alone must tell. */
  private double firstStep() {
    DoubleFunction<double[]> forward = trial -> along(start, -trial, firstGradient);
    return boundary(trial -> subject.prox(forward.apply(trial), trial))
        .orElseGet(() -> boundary(forward).orElse(1));
  }

  /** Returns roughly the step, on either side of 1, at which a move from the start turns unsafe. */
  private OptionalDouble boundary(DoubleFunction<double[]> move) {
    boolean safe = isSafe(start, firstGradient, move.apply(1), 1);
    double trial = 1;
    for (int count = 0; count < (safe ? 12 : 30); count++) {
      double next = safe ? trial * 100 : trial / 100;
      if (isSafe(start, firstGradient, move.apply(next), next) != safe) {
        return OptionalDouble.of(Math.min(trial, next) * 10);
      }
      trial = next;
    }
    return OptionalDouble.empty();
  }

  /** Tests the step by gradients, which stay accurate where values of f cancel. */
  private boolean isSafe(double[] y, double[] gradient, double[] next, double trial) {
    double[] move = minus(next, y);
    return Double.isFinite(subject.smoothValue(next))
        && dot(minus(subject.gradient(next), gradient), move) <= dot(move, move) / trial;
  }

  private static boolean isStill(double[] from, double[] to) {
    for (int j = 0; j < from.length; j++) {
      if (!(Math.abs(to[j] - from[j]) <= 1e-13 * Math.abs(from[j]))) {
        return false;
      }
    }
    return true;
  }
}
