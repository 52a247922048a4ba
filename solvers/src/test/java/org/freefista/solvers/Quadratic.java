package org.freefista.solvers;

import java.util.Arrays;
import java.util.Random;
import org.freefista.core.Problem;

/**
 * F(x) = offset + Σ (dⱼ/2)(xⱼ − cⱼ)² + l1 |xⱼ|, with curvatures d spread from μ to L. Its minimiser
 * is c moved towards zero by l1/d. It offers only the four functions, as a stranger's problem
 * would.
 */
class Quadratic implements Problem {
  final double[] curvatures;
  final double[] centres;
  final double l1;
  final double offset;

  Quadratic(int size, double mu, double lipschitz, double offset) {
    curvatures = new double[size];
    Arrays.setAll(curvatures, j -> mu * Math.pow(lipschitz / mu, j / (size - 1.0)));
    centres = new Random(size).doubles(size, -2, 2).toArray();
    l1 = mu / 2;
    this.offset = offset;
  }

  Quadratic(double mu, double lipschitz) {
    this(40, mu, lipschitz, 0);
  }

  double[] minimiser() {
    double[] x = new double[centres.length];
    Arrays.setAll(
        x, j -> Math.signum(centres[j]) * Math.max(Math.abs(centres[j]) - l1 / curvatures[j], 0));
    return x;
  }

  double minimum() {
    return objective(minimiser());
  }

  /** Returns ‖x₀ − x*‖² for the start at zero. */
  double squaredRadius() {
    return Arrays.stream(minimiser()).map(value -> value * value).sum();
  }

  @Override
  public int dimension() {
    return centres.length;
  }

  @Override
  public double smoothValue(double[] x) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += curvatures[j] / 2 * (x[j] - centres[j]) * (x[j] - centres[j]);
    }
    return offset + sum;
  }

  @Override
  public void gradient(double[] x, double[] out) {
    Arrays.setAll(out, j -> curvatures[j] * (x[j] - centres[j]));
  }

  @Override
  public double penaltyValue(double[] x) {
    return l1 * Arrays.stream(x).map(Math::abs).sum();
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    Arrays.setAll(out, j -> Math.signum(v[j]) * Math.max(Math.abs(v[j]) - step * l1, 0));
  }
}
