package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/**
 * The Hessian W of a loss at some predictions: diag(d) − c cᵀ in each row, where c couples the
 * row's outputs. It is immutable.
 */
final class Curvature {
  private static final Kernels KERNELS = Kernels.best();

  private final int rows;
  private final double[] diagonal;
  private final double @Nullable [] coupling;

  /** For each output, the diagonal of W. */
  private final double[][] own;

  private final double[] totals;

  private Curvature(int outputs, double[] diagonal, double @Nullable [] coupling) {
    rows = diagonal.length / outputs;
    this.diagonal = diagonal;
    this.coupling = coupling;
    own = new double[outputs][];
    totals = new double[outputs];
    for (int k = 0; k < outputs; k++) {
      own[k] = outputs == 1 ? diagonal : Arrays.copyOfRange(diagonal, k * rows, (k + 1) * rows);
      for (int i = 0; coupling != null && i < rows; i++) {
        double c = coupling[k * rows + i];
        own[k][i] = Math.max(own[k][i] - c * c, 0);
      }
      totals[k] = KERNELS.sum(own[k]);
    }
  }

  /** Takes over the loss's d at these predictions, and adds the coupling. */
  static Curvature of(Loss loss, double[] predictions, double[] diagonal) {
    double[] coupling = new double[loss.outputs() > 1 ? diagonal.length : 0];
    boolean coupled = loss.outputs() > 1 && loss.coupling(predictions, coupling);
    return new Curvature(loss.outputs(), diagonal, coupled ? coupling : null);
  }

  /** Returns by what share of W another d differs from this one. */
  double drift(double[] other) {
    double change = 0;
    for (int i = 0; i < other.length; i++) {
      change += Math.abs(other[i] - diagonal[i]);
    }
    return change == 0 ? 0 : change / KERNELS.sum(totals);
  }

  /** Returns the diagonal of W for an output. It must not be modified. */
  double[] weights(int output) {
    return own[output];
  }

  /** Returns the curvature along an output's intercept. */
  double total(int output) {
    return totals[output];
  }

  /** Writes Wv. */
  void apply(double[] v, double[] out) {
    if (coupling == null) {
      KERNELS.multiply(diagonal, v, out);
      return;
    }
    for (int i = 0; i < rows; i++) {
      double shared = 0;
      for (int k = 0; k < own.length; k++) {
        shared += coupling[k * rows + i] * v[k * rows + i];
      }
      for (int k = 0; k < own.length; k++) {
        int at = k * rows + i;
        out[at] = diagonal[at] * v[at] - coupling[at] * shared;
      }
    }
  }

  /** Returns the weighted mean of each column whose output has an intercept, and otherwise 0. */
  double[] centres(Columns columns) {
    double[] centres = new double[columns.size()];
    for (int k = 0; k < own.length; k++) {
      double total = columns.intercept(k) < 0 ? 0 : total(k);
      if (total > 0) {
        double[] sums = new double[columns.matrix(k).columns()];
        columns.matrix(k).applyAdjoint(own[k], sums);
        for (int a = 0; a < sums.length; a++) {
          centres[columns.start(k) + a] = sums[a] / total;
        }
      }
    }
    return centres;
  }

  /** Returns the diagonal of {@link #products} of some columns with themselves. */
  double[] squares(Columns columns, double[] centres) {
    double[] squares = new double[columns.size()];
    for (int k = 0; k < own.length; k++) {
      double[] part = new double[columns.matrix(k).columns()];
      columns.matrix(k).weightedSquares(own[k], columns.part(centres, k), part);
      System.arraycopy(part, 0, squares, columns.start(k), part.length);
      if (columns.intercept(k) >= 0) {
        squares[columns.intercept(k)] = total(k);
      }
    }
    return squares;
  }

  /** Returns the rows at some ascending positions of Bᵀ W B, for the centred columns B. */
  double[][] products(Columns columns, double[] centres, int[] positions) {
    boolean symmetric = positions.length == columns.size();
    Side right = new Side(columns, centres);
    Side left =
        symmetric ? right : new Side(columns.subset(positions), Indices.gather(centres, positions));
    double[][] out = new double[positions.length][];
    double[] weights = new double[coupling == null ? 0 : rows];
    for (int k = 0; k < own.length; k++) {
      addOwnBlock(left, right, k, out);
      for (int l = 0; coupling != null && l < (symmetric ? k : own.length); l++) {
        if (l != k) {
          for (int i = 0; i < rows; i++) {
            weights[i] = -coupling[k * rows + i] * coupling[l * rows + i];
          }
          addCoupledBlock(left, k, right, l, weights, symmetric, out);
        }
      }
    }
    return out;
  }

  /** Starts the rows of one output. Centred columns are orthogonal to its intercept. */
  private void addOwnBlock(Side left, Side right, int k, double[][] out) {
    double[][] block = left.times(k, own[k], right, k);
    for (int a = 0; a < block.length; a++) {
      double[] row = new double[right.columns.size()];
      System.arraycopy(block[a], 0, row, right.columns.start(k), block[a].length);
      out[left.columns.start(k) + a] = row;
      // Letting go of each row at once keeps one copy of a large matrix alive, not two.
      block[a] = row;
    }
    if (left.columns.intercept(k) >= 0) {
      double[] row = new double[right.columns.size()];
      row[right.columns.intercept(k)] = total(k);
      out[left.columns.intercept(k)] = row;
    }
  }

  private static void addCoupledBlock(
      Side left, int k, Side right, int l, double[] weights, boolean mirror, double[][] out) {
    double[][] block = left.times(k, weights, right, l);
    int top = left.columns.start(k);
    int first = right.columns.start(l);
    for (int a = 0; a < block.length; a++) {
      for (int b = 0; b < block[a].length; b++) {
        set(top + a, first + b, block[a][b], mirror, out);
      }
    }
    int row = left.columns.intercept(k);
    int column = right.columns.intercept(l);
    double[] across = row < 0 ? new double[0] : right.sums(l, weights);
    for (int b = 0; b < across.length; b++) {
      set(row, first + b, across[b], mirror, out);
    }
    double[] down = column < 0 ? new double[0] : left.sums(k, weights);
    for (int a = 0; a < down.length; a++) {
      set(top + a, column, down[a], mirror, out);
    }
    if (row >= 0 && column >= 0) {
      set(row, column, KERNELS.sum(weights), mirror, out);
    }
  }

  private static void set(int row, int column, double value, boolean mirror, double[][] out) {
    out[row][column] = value;
    if (mirror) {
      out[column][row] = value;
    }
  }

  /** One factor of a product: columns less their centres. */
  private record Side(Columns columns, double[] centres) {
    double[][] times(int output, double[] weights, Side other, int otherOutput) {
      return columns
          .matrix(output)
          .weightedProducts(
              weights,
              columns.part(centres, output),
              other.columns.matrix(otherOutput),
              other.columns.part(other.centres, otherOutput));
    }

    double[] sums(int output, double[] weights) {
      Matrix matrix = columns.matrix(output);
      double[] sums = new double[matrix.columns()];
      matrix.applyAdjoint(weights, sums);
      KERNELS.addScaled(sums, -KERNELS.sum(weights), columns.part(centres, output), sums);
      return sums;
    }
  }
}
