package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.solvers.internal.loop.Evaluator;
import org.freefista.solvers.internal.loop.Iterate;
import org.freefista.solvers.internal.loop.Point;

/**
 * The problem ⟨g, d⟩ + ½⟨d, Hd⟩ + penalty(z) with d = z − origin, in the variables of a metric.
 * Images are those of d, so they keep their digits when the step is tiny beside the point.
 */
final class QuadraticModel implements Evaluator {
  private final Kernels kernels = Kernels.best();
  private final Metric metric;
  private final Hessian hessian;
  private final SeparablePenalty penalty;
  private final double[] start;
  private final double[] origin;
  private final double[] slopes;
  private final double interceptSlope;
  private final double[] change;
  private final double[] imageChange;
  private final Iterate iterate;

  QuadraticModel(Metric metric, double[] x, double[] gradient, double interceptSlope) {
    this.metric = metric;
    this.interceptSlope = interceptSlope;
    hessian = metric.hessian();
    start = x;
    int size = x.length;
    origin = new double[size];
    slopes = new double[size];
    double[] l1 = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    SeparablePenalty unscaled = metric.columns().penalty();
    for (int k = 0; k < size; k++) {
      double scale = metric.scales()[k];
      origin[k] = x[k] * scale;
      slopes[k] = (metric.slope(k, gradient, interceptSlope) + unscaled.l2(k) * x[k]) / scale;
      l1[k] = Math.min(unscaled.l1(k) / scale, Double.MAX_VALUE);
      lower[k] = unscaled.lower(k) * scale;
      upper[k] = unscaled.upper(k) * scale;
    }
    penalty = Penalties.l1(l1).within(lower, upper);
    change = new double[size];
    imageChange = new double[hessian.imageLength()];
    iterate = new Iterate(this, origin);
  }

  Iterate iterate() {
    return iterate;
  }

  Hessian hessian() {
    return hessian;
  }

  SeparablePenalty penalty() {
    return penalty;
  }

  /** Returns the iterate in the problem's own variables, exactly on any bound that it touches. */
  double[] solution() {
    SeparablePenalty unscaled = metric.columns().penalty();
    double[] z = iterate.values();
    double[] x = new double[z.length];
    for (int k = 0; k < z.length; k++) {
      if (z[k] <= penalty.lower(k)) {
        x[k] = unscaled.lower(k);
      } else if (z[k] >= penalty.upper(k)) {
        x[k] = unscaled.upper(k);
      } else if (z[k] != 0) {
        double moved = start[k] + (z[k] - origin[k]) / metric.scales()[k];
        x[k] = Math.max(unscaled.lower(k), Math.min(moved, unscaled.upper(k)));
      }
    }
    return x;
  }

  /** Returns the best change of the intercept to go with a change of the coefficients. */
  double interceptChange(double[] coefficientChange) {
    return -interceptSlope / metric.interceptCurvature()
        - kernels.dot(metric.centres(), coefficientChange);
  }

  @Override
  public int imageLength() {
    return imageChange.length;
  }

  @Override
  public void map(Point z) {
    kernels.addScaled(z.values, -1, origin, change);
    hessian.map(change, z.image);
  }

  @Override
  public void gradient(Point z, double[] out) {
    kernels.addScaled(z.values, -1, origin, change);
    hessian.finish(change, z.image, out);
    kernels.addScaled(out, 1, slopes, out);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    penalty.prox(v, step, out);
  }

  @Override
  public double divergence(Point x, Point y, double[] gradient) {
    kernels.addScaled(x.values, -1, y.values, change);
    kernels.addScaled(x.image, -1, y.image, imageChange);
    // A unit diagonal bounds the eigenvalues by the size, whatever rounding did to the images.
    return Math.min(
            hessian.quadratic(change, imageChange), change.length * kernels.dot(change, change))
        / 2;
  }

  @Override
  public double objective(Point z) {
    kernels.addScaled(z.values, -1, origin, change);
    double sum = hessian.quadratic(change, z.image) / 2;
    for (int k = 0; k < change.length; k++) {
      sum += slopes[k] * change[k] + penalty.l1(k) * (Math.abs(z.values[k]) - Math.abs(origin[k]));
    }
    return sum;
  }
}
