package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.VectorGate;

/** Σ wᵢ log(1 + exp(−bᵢ uᵢ)), for labels b of ±1. Nothing overflows at any margin. */
final class LogisticLoss implements Loss {
  private static final LogisticKernels PLAIN = new PlainLogisticKernels();
  private static final VectorGate GATE = new VectorGate();

  private final double[] labels;
  private final double[] weights;

  LogisticLoss(double[] labels, double[] weights) {
    this.weights = RowValues.nonNegative("Weight", weights, labels.length);
    for (int i = 0; i < labels.length; i++) {
      if (Math.abs(labels[i]) != 1) {
        throw new InvalidInputException("Label " + i + " must be 1 or -1, not " + labels[i] + ".");
      }
    }
    this.labels = labels.clone();
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public double value(double[] u) {
    return kernels().value(labels, weights, u);
  }

  @Override
  public void slope(double[] u, double[] out) {
    kernels().slope(labels, weights, u, out);
  }

  @Override
  public void curvature(double[] u, double[] out) {
    kernels().curvature(weights, u, out);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return kernels().divergence(weights, u, change);
  }

  @Override
  public double conjugate(double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      double mass = -labels[i] * slopes[i];
      if (mass < 0 || mass > weights[i] * (1 + RowValues.ROUNDING)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    return kernels().conjugate(weights, slopes);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(Kernels.best().maxAbs(weights) / 4);
  }

  private LogisticKernels kernels() {
    return GATE.opensFor(20L * labels.length) ? VectorLogisticKernels.INSTANCE : PLAIN;
  }
}
