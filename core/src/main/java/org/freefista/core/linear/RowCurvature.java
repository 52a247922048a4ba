package org.freefista.core.linear;

import org.jspecify.annotations.Nullable;

/** The Hessian W of a loss at some predictions: for each row, diag(curvature) − c cᵀ. */
final class RowCurvature {
  private final int outputs;
  private final int rows;
  private final double[] diagonal;
  private final double @Nullable [] coupling;

  RowCurvature(Loss loss, double[] u) {
    outputs = loss.outputs();
    rows = u.length / outputs;
    diagonal = new double[u.length];
    loss.curvature(u, diagonal);
    double[] c = new double[outputs > 1 ? u.length : 0];
    coupling = outputs > 1 && loss.coupling(u, c) ? c : null;
  }

  boolean isCoupled() {
    return coupling != null;
  }

  /** Returns Σ curvature · v², which is at least ⟨v, Wv⟩ and is free of its cancellation. */
  double size(double[] v) {
    double sum = 0;
    for (int i = 0; i < diagonal.length; i++) {
      sum += diagonal[i] * v[i] * v[i];
    }
    return sum;
  }

  /** Writes Wv. The arrays may be the same, and may be longer than the predictions. */
  void multiply(double[] v, double[] out) {
    double[] shared = new double[coupling == null ? 0 : rows];
    for (int k = 0; coupling != null && k < outputs; k++) {
      for (int i = 0; i < rows; i++) {
        shared[i] += coupling[k * rows + i] * v[k * rows + i];
      }
    }
    for (int i = 0; i < diagonal.length; i++) {
      out[i] = diagonal[i] * v[i];
    }
    for (int k = 0; coupling != null && k < outputs; k++) {
      for (int i = 0; i < rows; i++) {
        out[k * rows + i] -= coupling[k * rows + i] * shared[i];
      }
    }
  }

  /** Returns the sum of the rows' Hessians, which is the Hessian in the intercepts. */
  double[][] summed() {
    double[][] sum = new double[outputs][outputs];
    for (int k = 0; k < outputs; k++) {
      for (int l = 0; coupling != null && l <= k; l++) {
        double dot = 0;
        for (int i = 0; i < rows; i++) {
          dot += coupling[k * rows + i] * coupling[l * rows + i];
        }
        sum[k][l] = -dot;
        sum[l][k] = -dot;
      }
      for (int i = 0; i < rows; i++) {
        sum[k][k] += diagonal[k * rows + i];
      }
    }
    return sum;
  }
}
