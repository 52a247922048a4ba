package org.freefista.solvers.internal.tuned;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The factor L of a symmetric matrix with a unit diagonal. Of a large one only the envelope is
 * computed: each row from its first non-zero entry on. Pixels in raster order make that a narrow
 * band.
 */
final class Cholesky {
  private static final Kernels KERNELS = Kernels.best();

  /** Added to the diagonal, so that dependent columns still give a factor. */
  private static final double JITTER = 1e-10;

  /** Up to about this size EJML is as fast; at 300 vectorised rows are more than twice as fast. */
  private static final int SMALL = 100;

  private final double[][] rows;
  private final int[] firsts;
  private double work;

  private Cholesky(double[][] matrix) {
    rows = matrix;
    firsts = new int[matrix.length];
  }

  /** Factors a matrix in place; returns null if it is not positive definite. */
  static @Nullable Cholesky of(double[][] matrix) {
    Cholesky factor = new Cholesky(matrix);
    boolean positive = matrix.length <= SMALL ? factor.factorWhole() : factor.factorEnvelope();
    return positive ? factor : null;
  }

  private boolean factorWhole() {
    int size = rows.length;
    DMatrixRMaj matrix = new DMatrixRMaj(rows);
    for (int i = 0; i < size; i++) {
      matrix.add(i, i, JITTER);
    }
    // The decomposition works in place, and leaves L in the matrix.
    if (!new CholeskyDecompositionInner_DDRM(true).decompose(matrix)) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      System.arraycopy(matrix.data, i * size, rows[i], 0, i + 1);
    }
    work = Math.pow(size, 3) / 7;
    return true;
  }

  private boolean factorEnvelope() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      int first = 0;
      while (row[first] == 0) {
        first++;
      }
      firsts[i] = first;
      for (int j = first; j < i; j++) {
        row[j] = (row[j] - KERNELS.dot(row, rows[j], Math.max(first, firsts[j]), j)) / rows[j][j];
      }
      double pivot = row[i] + JITTER - KERNELS.dot(row, row, first, i);
      if (!(pivot > 0)) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
      work += (i - first) * (0.08 * (i - first) + 12);
    }
    return true;
  }

  /** Replaces b by the solution of L Lᵀ x = b. */
  void solve(double[] b) {
    int start = 0;
    while (start < b.length && b[start] == 0) {
      start++;
    }
    for (int i = start; i < b.length; i++) {
      b[i] = (b[i] - KERNELS.dot(rows[i], b, Math.max(start, firsts[i]), i)) / rows[i][i];
    }
    for (int i = b.length - 1; i >= 0; i--) {
      b[i] /= rows[i][i];
      KERNELS.addScaled(b, -b[i], rows[i], b, firsts[i], i);
      work += 0.4 * (i - firsts[i]) + 30;
    }
  }

  /** Returns the cost of the factorisation and the solves so far. */
  double cost() {
    return work;
  }
}
