package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** Makes a loss's slopes sum to zero for each output, as a dual point must with intercepts. */
final class Balance {
  private static final Kernels KERNELS = Kernels.best();

  /** A pivot below this share of its diagonal entry is rounding: all outputs shift at no cost. */
  private static final double SINGULAR = 1e-11;

  private Balance() {}

  /** Modifies the slopes θ of the loss at u. */
  static void balance(Loss loss, double[] u, double[] theta) {
    if (loss.outputs() == 1) {
      shrinkHeavierSign(theta);
    } else {
      shiftIntercepts(new RowCurvature(loss, u), loss.outputs(), theta);
    }
  }

  /** Shrinking never leaves the domain of the conjugate. */
  private static void shrinkHeavierSign(double[] theta) {
    double sum = KERNELS.sum(theta);
    if (sum == 0) {
      return;
    }
    // The heavier sign sums to (Σ|θ| + |Σθ|)/2, and (θ ± |θ|)/2 picks it without a branch.
    double cut = Math.min(Math.abs(sum) / (KERNELS.sumAbs(theta) + Math.abs(sum)), 0.5);
    double sign = Math.signum(sum);
    for (int i = 0; i < theta.length; i++) {
      theta[i] -= cut * (theta[i] + sign * Math.abs(theta[i]));
    }
  }

  /** Moves θ as a Newton step in the intercepts would, or to zero if that cannot balance it. */
  private static void shiftIntercepts(RowCurvature curvature, int outputs, double[] theta) {
    int rows = theta.length / outputs;
    double[] shifts = solve(curvature.summed(), sums(theta, outputs));
    double[] change = new double[theta.length];
    for (int k = 0; k < outputs; k++) {
      Arrays.fill(change, k * rows, (k + 1) * rows, shifts[k]);
    }
    double size = KERNELS.sumAbs(theta);
    curvature.multiply(change, change);
    KERNELS.addScaled(theta, -1, change, theta);
    if (!(KERNELS.sumAbs(sums(theta, outputs)) <= Projection.RESIDUAL * size)) {
      Arrays.fill(theta, 0);
    }
  }

  private static double[] sums(double[] theta, int outputs) {
    int rows = theta.length / outputs;
    double[] sums = new double[outputs];
    for (int k = 0; k < outputs; k++) {
      double sum = 0;
      for (int i = k * rows; i < (k + 1) * rows; i++) {
        sum += theta[i];
      }
      sums[k] = sum;
    }
    return sums;
  }

  /** Solves a semidefinite system in place by Gauss-Jordan, with 0 for each dependent unknown. */
  private static double[] solve(double[][] matrix, double[] right) {
    int size = right.length;
    double[] floors = new double[size];
    for (int k = 0; k < size; k++) {
      floors[k] = SINGULAR * matrix[k][k];
    }
    for (int k = 0; k < size; k++) {
      for (int l = 0; l < size && matrix[k][k] > floors[k]; l++) {
        if (l != k) {
          double factor = matrix[l][k] / matrix[k][k];
          KERNELS.addScaled(matrix[l], -factor, matrix[k], matrix[l], k + 1, size);
          right[l] -= factor * right[k];
        }
      }
    }
    for (int k = 0; k < size; k++) {
      right[k] = matrix[k][k] > floors[k] ? right[k] / matrix[k][k] : 0;
    }
    return right;
  }
}
