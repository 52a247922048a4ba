package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;

/**
 * A matrix R with Q = RᵀR and as many rows as Q's rank, by Cholesky's method with pivoting, which
 * EJML lacks. Q is first scaled to a unit diagonal, so that its rank does not depend on units.
 */
final class SemidefiniteFactor {
  private static final Kernels KERNELS = Kernels.best();

  /** By how much a scaled entry may miss symmetry or RᵀR, as rounding in forming Q explains. */
  private static final double SLACK = 1e-10;

  private final double[] scales;

  /** The columns of R, for the scaled Q. Column pivots[k] is zero after row k. */
  private final double[][] columns;

  private final int[] pivots;
  private final boolean[] isPivot;
  private int rank;

  private SemidefiniteFactor(double[][] q) {
    int n = q.length;
    scales = new double[n];
    Arrays.setAll(scales, j -> Math.sqrt(q[j][j]));
    columns = new double[n][n];
    pivots = new int[n];
    isPivot = new boolean[n];
    double[] remaining = Arrays.stream(scales).map(Math::signum).toArray();
    while (rank < n) {
      int pivot = 0;
      for (int j = 1; j < n; j++) {
        pivot = remaining[j] > remaining[pivot] ? j : pivot;
      }
      if (!(remaining[pivot] > 4 * Math.ulp(1.0) * n)) {
        break;
      }
      double root = Math.sqrt(remaining[pivot]);
      isPivot[pivot] = true;
      remaining[pivot] = 0;
      for (int j = 0; j < n; j++) {
        if (!isPivot[j] && scales[j] > 0) {
          columns[j][rank] = unexplained(q, pivot, j) / root;
          remaining[j] -= columns[j][rank] * columns[j][rank];
        }
      }
      columns[pivot][rank] = root;
      pivots[rank++] = pivot;
    }
  }

  /** Factors a matrix that is symmetric and semidefinite by construction. */
  static SemidefiniteFactor ofGram(double[][] gram) {
    return new SemidefiniteFactor(gram);
  }

  /** Factors the matrix of a quadratic form, or says why it is not that of a convex one. */
  static SemidefiniteFactor of(double[][] q) {
    for (int i = 0; i < q.length; i++) {
      require(q[i].length == q.length, "square: row " + i + " has " + q[i].length + " entries");
      require(Arrays.stream(q[i]).allMatch(Double::isFinite), "finite: see row " + i);
      require(q[i][i] >= 0, "positive semidefinite: diagonal entry " + i + " is negative");
    }
    SemidefiniteFactor factor = new SemidefiniteFactor(q);
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j < i; j++) {
        if (Math.abs(q[i][j] - q[j][i]) > SLACK * factor.scales[i] * factor.scales[j]) {
          throw refusal(
              "symmetric: the entries (%d, %d) and (%d, %d) differ".formatted(i, j, j, i));
        }
      }
    }
    for (int i = 0; i < q.length; i++) {
      for (int j = 0; j <= i; j++) {
        require(
            factor.reproduces(q, i, j),
            "positive semidefinite. If rounded entries are the cause, add a little to its"
                + " diagonal");
      }
    }
    return factor;
  }

  /** Returns R. */
  Matrix root() {
    double[][] root = new double[columns.length][Math.max(rank, 1)];
    for (int j = 0; j < root.length; j++) {
      for (int k = 0; k < rank; k++) {
        root[j][k] = scales[j] * columns[j][k];
      }
    }
    return Matrix.denseColumns(root);
  }

  /** Returns √Qⱼⱼ. */
  double scale(int j) {
    return scales[j];
  }

  /** Returns a z with Qz = b, if there is one. */
  double[] solve(double[] b) {
    double[] y = new double[rank];
    for (int k = 0; k < rank; k++) {
      double[] column = columns[pivots[k]];
      y[k] = (b[pivots[k]] / scales[pivots[k]] - KERNELS.dot(column, y, 0, k)) / column[k];
    }
    double[] z = new double[b.length];
    for (int k = rank - 1; k >= 0; k--) {
      double[] column = columns[pivots[k]];
      double entry = y[k] / column[k];
      KERNELS.addScaled(y, -entry, column, y, 0, k);
      z[pivots[k]] = entry / scales[pivots[k]];
    }
    return z;
  }

  private boolean reproduces(double[][] q, int i, int j) {
    if (scales[i] == 0 || scales[j] == 0) {
      return q[i][j] == 0;
    }
    return isPivot[i] || isPivot[j] || Math.abs(unexplained(q, i, j)) <= SLACK;
  }

  /** Returns an entry of the scaled Q less that of RᵀR so far. */
  private double unexplained(double[][] q, int i, int j) {
    return q[i][j] / scales[i] / scales[j] - KERNELS.dot(columns[i], columns[j], 0, rank);
  }

  private static void require(boolean holds, String property) {
    if (!holds) {
      throw refusal(property);
    }
  }

  private static InvalidInputException refusal(String property) {
    return new InvalidInputException("The matrix of a quadratic form must be " + property + ".");
  }
}
