package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.internal.loop.Evaluator;
import org.freefista.solvers.internal.loop.Point;

/**
 * The problem ⟨g, d⟩ + ½⟨d, Hd⟩ + penalty(z) with d = z − origin, in the variables of a metric.
 * Images are those of d, so they keep their digits when the step is tiny beside the point.
 */
final class QuadraticModel implements Evaluator {
  private final Kernels kernels = Kernels.best();
  private final Metric metric;
  private final Hessian hessian;
  private final BlockPenalty unscaled;
  private final BlockPenalty penalty;
  private final double[] start;
  private final double[] inverseScales;
  private final double[] origin;
  private final double[] slopes;
  private final double[] change;
  private final double[] scratch;
  private double[] imageChange = {};

  /** Makes the model about x, given the gradient of the loss there. */
  QuadraticModel(Metric metric, BlockPenalty unscaled, double[] x, double[] gradient) {
    this.metric = metric;
    this.unscaled = unscaled;
    hessian = metric.hessian();
    penalty = metric.penalty();
    start = x;
    slopes = gradient.clone();
    metric.centring().centreGradient(slopes);
    origin = new double[x.length];
    inverseScales = new double[x.length];
    for (int a = 0; a < x.length; a++) {
      inverseScales[a] = 1 / metric.scales()[a];
      origin[a] = a < coefficients() ? x[a] * metric.scales()[a] : 0;
      slopes[a] = (slopes[a] + unscaled.l2(a) * x[a]) * inverseScales[a];
    }
    change = new double[x.length];
    scratch = new double[x.length];
  }

  private int coefficients() {
    return metric.columns().start(metric.columns().outputs());
  }

  Metric metric() {
    return metric;
  }

  /** Returns the length of the gradient mapping at the origin, which has no units of A. */
  double violation() {
    kernels.addScaled(origin, -1, slopes, change);
    penalty.prox(change, 1, scratch);
    return Math.sqrt(kernels.squaredDistance(origin, scratch));
  }

  /** Returns a point to start from. A lone intercept is apart from the rest, and starts solved. */
  double[] firstPoint() {
    double[] z = origin.clone();
    if (z.length == coefficients() + 1) {
      z[z.length - 1] = -slopes[z.length - 1];
    }
    return z;
  }

  /** Returns a point in the problem's own variables, exactly on any bound that it touches. */
  double[] unscale(double[] z) {
    double[] x = new double[z.length];
    for (int a = 0; a < z.length; a++) {
      if (z[a] <= penalty.lower(a)) {
        x[a] = unscaled.lower(a);
      } else if (z[a] >= penalty.upper(a)) {
        x[a] = unscaled.upper(a);
      } else if (z[a] != 0) {
        double moved = start[a] + (z[a] - origin[a]) * inverseScales[a];
        x[a] = Math.max(unscaled.lower(a), Math.min(moved, unscaled.upper(a)));
      }
      change[a] = a < coefficients() ? x[a] - start[a] : z[a] * inverseScales[a];
    }
    metric.centring().uncentreMove(change);
    kernels.addScaled(start, 1, change, x, coefficients(), x.length);
    return x;
  }

  @Override
  public int imageLength() {
    return hessian.imageLength();
  }

  @Override
  public void map(Point z) {
    for (int a = 0; a < change.length; a++) {
      change[a] = (z.values[a] - origin[a]) * inverseScales[a];
    }
    hessian.map(change, z.image);
  }

  @Override
  public void gradient(Point z, double[] out) {
    hessian.finish(z.image, out);
    for (int a = 0; a < out.length; a++) {
      out[a] = slope(a, z.values[a], out[a]);
    }
  }

  /** Returns one entry of the gradient, given that of Hd before its scaling. */
  double slope(int a, double z, double product) {
    return product * inverseScales[a] + metric.ridge()[a] * (z - origin[a]) + slopes[a];
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    penalty.prox(v, step, out);
  }

  @Override
  public double divergence(Point x, Point y, double[] gradient) {
    if (imageChange.length == 0) {
      imageChange = new double[x.image.length];
    }
    kernels.addScaled(x.values, -1, y.values, change);
    kernels.addScaled(x.image, -1, y.image, imageChange);
    // A unit diagonal bounds the eigenvalues by the size, whatever rounding did to the images.
    return Math.min(quadratic(imageChange), change.length * kernels.dot(change, change)) / 2;
  }

  @Override
  public double objective(Point z) {
    kernels.addScaled(z.values, -1, origin, change);
    return quadratic(z.image) / 2 + kernels.dot(slopes, change) + penalty.change(origin, z.values);
  }

  /** Returns ⟨d, Hd⟩ for the d in {@link #change}. */
  private double quadratic(double[] image) {
    kernels.multiply(change, metric.ridge(), scratch);
    double sum = kernels.dot(scratch, change);
    kernels.multiply(change, inverseScales, scratch);
    return sum + hessian.quadratic(scratch, image);
  }
}
