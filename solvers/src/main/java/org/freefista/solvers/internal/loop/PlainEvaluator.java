package org.freefista.solvers.internal.loop;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;

/** Evaluates a problem through its four functions, and whatever else it offers. */
final class PlainEvaluator implements Evaluator {
  /** A difference of values of f below this share of f is too close to rounding noise. */
  private static final double RELIABLE = 1e-10;

  private final Kernels kernels = Kernels.best();
  private final Problem problem;
  private double[] change = new double[0];
  private double[] gradientAtX = new double[0];

  PlainEvaluator(Problem problem) {
    this.problem = problem;
  }

  @Override
  public int imageLength() {
    return 0;
  }

  @Override
  public void map(Point x) {}

  @Override
  public void gradient(Point y, double[] out) {
    problem.gradient(y.values, out);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    problem.prox(v, step, out);
  }

  @Override
  public double divergence(Point x, Point y, double[] gradient) {
    OptionalDouble exact = problem.divergence(x.values, y.values);
    if (exact.isPresent()) {
      return exact.getAsDouble();
    }
    if (change.length == 0) {
      change = new double[gradient.length];
      gradientAtX = new double[gradient.length];
    }
    kernels.addScaled(x.values, -1, y.values, change);
    double subtracted = smoothValue(x) - smoothValue(y) - kernels.dot(gradient, change);
    if (!Double.isFinite(subtracted) || subtracted > RELIABLE * Math.abs(smoothValue(y))) {
      return subtracted;
    }
    // ½⟨∇f(x) − ∇f(y), x − y⟩ equals D for a quadratic, and every smooth f is one this close up.
    problem.gradient(x.values, gradientAtX);
    return kernels.dotOfDifferences(gradientAtX, gradient, x.values, y.values) / 2;
  }

  @Override
  public OptionalDouble trial(Point y, double step, Point out) {
    return problem.trial(y.values, step, out.values);
  }

  @Override
  public double objective(Point x) {
    return smoothValue(x) + problem.penaltyValue(x.values);
  }

  @Override
  public OptionalDouble gap(Point x, double objective, boolean thorough) {
    return problem.gap(x.values);
  }

  private double smoothValue(Point x) {
    if (Double.isNaN(x.smoothValue)) {
      x.smoothValue = problem.smoothValue(x.values);
    }
    return x.smoothValue;
  }
}
