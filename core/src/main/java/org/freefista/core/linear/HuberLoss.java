package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;

/** The weighted sum of r²/2 for residuals r within the width, continued linearly. */
final class HuberLoss implements Loss {
  private final double[] targets;
  private final double width;
  private final double[] weights;

  HuberLoss(double[] targets, double width, double[] weights) {
    if (!(width > 0)) {
      throw new InvalidInputException(
          "The width of a Huber loss must be above 0, not " + width + ".");
    }
    this.targets = RowValues.finite("Target", targets);
    this.weights = RowValues.nonNegative("Weight", weights, targets.length);
    this.width = width;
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
      double slope = clip(residual);
      sum += weights[i] * slope * (residual - slope / 2);
    }
    return sum;
  }

  @Override
  public void slope(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = weights[i] * clip(u[i] - targets[i]);
    }
  }

  @Override
  public void curvature(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = Math.abs(u[i] - targets[i]) <= width ? weights[i] : 0;
    }
  }

  @Override
  public double divergence(double[] u, double[] change) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      // With s the change of slope: s²/2, plus s times the way travelled past the quadratic zone.
      double before = u[i] - targets[i];
      double after = before + change[i];
      boolean inside = Math.abs(before) <= width && Math.abs(after) <= width;
      double turn = inside ? change[i] : clip(after) - clip(before);
      sum += weights[i] * turn * (turn / 2 + (after - clip(after)));
    }
    return sum;
  }

  @Override
  public double conjugate(double[] slopes) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      if (slopes[i] != 0) {
        double residual = slopes[i] / weights[i];
        if (Math.abs(residual) > width * (1 + RowValues.ROUNDING)) {
          return Double.POSITIVE_INFINITY;
        }
        sum += slopes[i] * (targets[i] + residual / 2);
      }
    }
    return sum;
  }

  @Override
  public boolean isQuadratic() {
    return Double.isInfinite(width);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(Kernels.best().maxAbs(weights));
  }

  private double clip(double residual) {
    return Math.max(-width, Math.min(residual, width));
  }
}
