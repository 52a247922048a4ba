package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;

/** Σ of r²/2 for residuals r within the width, continued linearly; squared if that is infinite. */
final class HuberLoss implements Loss {
  private final double[] targets;
  private final double width;

  HuberLoss(double[] targets, double width) {
    if (!(width > 0)) {
      throw new InvalidInputException(
          "The width of a Huber loss must be above 0, not " + width + ".");
    }
    for (int i = 0; i < targets.length; i++) {
      if (!Double.isFinite(targets[i])) {
        throw new InvalidInputException("Target " + i + " is " + targets[i] + ".");
      }
    }
    this.targets = targets.clone();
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
      sum += slope * (residual - slope / 2);
    }
    return sum;
  }

  @Override
  public void slope(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = clip(u[i] - targets[i]);
    }
  }

  @Override
  public void curvature(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = Math.abs(u[i] - targets[i]) <= width ? 1 : 0;
    }
  }

  @Override
  public double divergence(double[] u, double[] change) {
    if (Double.isInfinite(width)) {
      return Kernels.best().dot(change, change) / 2;
    }
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      // With s the change of slope: s²/2, plus s times the way travelled past the quadratic zone.
      double before = u[i] - targets[i];
      double after = before + change[i];
      boolean inside = Math.abs(before) <= width && Math.abs(after) <= width;
      double turn = inside ? change[i] : clip(after) - clip(before);
      sum += turn * (turn / 2 + (after - clip(after)));
    }
    return sum;
  }

  @Override
  public double conjugate(double[] slopes) {
    return Kernels.best().dot(slopes, slopes) / 2 + Kernels.best().dot(slopes, targets);
  }

  @Override
  public boolean isQuadratic() {
    return Double.isInfinite(width);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(1);
  }

  private double clip(double residual) {
    return Math.max(-width, Math.min(residual, width));
  }
}
