package org.freefista.core.check;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.freefista.core.Problem;

/** F(x) = offset + ½ Σ (a_j x_j − b_j)² + λ ‖x‖₁, with every optional part in closed form. */
class Lasso implements Problem {
  final double[] a;
  final double[] b;
  final double lambda;
  final double offset;

  Lasso() {
    this(20, 1, 1, 0);
  }

  /** Makes a problem whose columns range in size from scale/spread to scale·spread. */
  Lasso(int dimension, double scale, double spread, double offset) {
    SplittableRandom random = new SplittableRandom(7);
    a =
        random
            .doubles(dimension, -1, 1)
            .map(power -> scale * Math.pow(2 * spread, power))
            .toArray();
    b = random.doubles(dimension, -2, 2).toArray();
    this.lambda = 0.3 * scale / spread;
    this.offset = offset;
  }

  @Override
  public int dimension() {
    return a.length;
  }

  @Override
  public double smoothValue(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += (a[j] * x[j] - b[j]) * (a[j] * x[j] - b[j]) / 2;
    }
    return offset + sum;
  }

  @Override
  public void gradient(double[] x, double[] out) {
    Arrays.setAll(out, j -> a[j] * (a[j] * x[j] - b[j]));
  }

  @Override
  public double penaltyValue(double[] x) {
    return lambda * Arrays.stream(x).map(Math::abs).sum();
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    Arrays.setAll(out, j -> Math.signum(v[j]) * Math.max(Math.abs(v[j]) - lambda * step, 0));
  }

  @Override
  public OptionalDouble trial(double[] y, double step, double[] out) {
    double[] moved = new double[y.length];
    gradient(y, moved);
    Arrays.setAll(moved, j -> y[j] - step * moved[j]);
    prox(moved, step, out);
    return divergence(out, y);
  }

  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += a[j] * a[j] * (x[j] - y[j]) * (x[j] - y[j]) / 2;
    }
    return OptionalDouble.of(sum);
  }

  /** Returns F(x) − F* itself, the smallest gap that is allowed. */
  @Override
  public OptionalDouble gap(double[] x) {
    return OptionalDouble.of(objective(x) - objective(minimiser()));
  }

  @Override
  public OptionalDouble lipschitzBound() {
    return Arrays.stream(a).map(entry -> entry * entry).max();
  }

  @Override
  public OptionalDouble strongConvexity() {
    return Arrays.stream(a).map(entry -> entry * entry).min();
  }

  double[] minimiser() {
    double[] x = new double[a.length];
    Arrays.setAll(
        x, j -> Math.signum(b[j]) * Math.max(Math.abs(a[j] * b[j]) - lambda, 0) / (a[j] * a[j]));
    return x;
  }
}
