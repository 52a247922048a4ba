package org.freefista.logistic;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;

/**
 * The loss Σ wᵢ log(1 + exp(−bᵢ uᵢ)), for labels b of ±1 and weights w. Nothing overflows at any
 * margin. Instances are immutable and thread-safe.
 */
public final class LogisticLoss implements Loss {
  private static final LossKernels KERNELS =
      Kernels.best().isVector() ? VectorLossKernels.create() : new PlainLossKernels();

  private final double[] labels;
  private final double[] weights;

  private LogisticLoss(double[] labels, double[] weights) {
    this.labels = labels;
    this.weights = weights;
  }

  /**
   * Returns the loss of these rows. The arrays are copied.
   *
   * @throws InvalidInputException unless each row has a label of ±1 and a finite weight of at least
   *     0
   */
  public static LogisticLoss of(double[] labels, double[] weights) {
    requireWeights(weights, labels.length);
    for (int i = 0; i < labels.length; i++) {
      if (Math.abs(labels[i]) != 1) {
        throw new InvalidInputException("Label " + i + " must be 1 or -1, not " + labels[i] + ".");
      }
    }
    return new LogisticLoss(labels.clone(), weights.clone());
  }

  static void requireWeights(double[] weights, int rows) {
    if (weights.length != rows) {
      throw new InvalidInputException(
          "There are " + weights.length + " weights for " + rows + " rows.");
    }
    for (int i = 0; i < rows; i++) {
      if (!(weights[i] >= 0 && weights[i] < Double.POSITIVE_INFINITY)) {
        throw new InvalidInputException(
            "Weight " + i + " must be finite and at least 0, not " + weights[i] + ".");
      }
    }
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public double value(double[] u) {
    return KERNELS.value(labels, weights, u);
  }

  @Override
  public void slope(double[] u, double[] out) {
    KERNELS.slope(labels, weights, u, out);
  }

  @Override
  public void curvature(double[] u, double[] out) {
    KERNELS.curvature(weights, u, out);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return KERNELS.divergence(weights, u, change);
  }

  @Override
  public double conjugate(double[] slopes) {
    return KERNELS.conjugate(weights, slopes);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(Kernels.best().maxAbs(weights) / 4);
  }
}
