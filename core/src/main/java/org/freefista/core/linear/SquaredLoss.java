package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.kernel.Kernels;

/** Σ wᵢ (uᵢ − yᵢ)²/2. */
final class SquaredLoss implements Loss {
  private final double[] targets;
  private final double[] weights;

  SquaredLoss(double[] targets, double[] weights) {
    this.targets = RowValues.finite("Target", targets);
    this.weights = RowValues.nonNegative("Weight", weights, targets.length);
  }

  @Override
  public int size() {
    return targets.length;
  }

  @Override
  public double value(double[] u) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      double residual = u[i] - targets[i];
      sum += weights[i] * residual * residual;
    }
    return sum / 2;
  }

  @Override
  public void slope(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = weights[i] * (u[i] - targets[i]);
    }
  }

  @Override
  public void curvature(double[] u, double[] out) {
    System.arraycopy(weights, 0, out, 0, out.length);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += weights[i] * change[i] * change[i];
    }
    return sum / 2;
  }

  @Override
  public double conjugate(double[] slopes) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] != 0) {
        sum += slopes[i] * (targets[i] + slopes[i] / (2 * weights[i]));
      }
    }
    return sum;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(Kernels.best().maxAbs(weights));
  }
}
