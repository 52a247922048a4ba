package org.freefista.poisson.internal.maths;

/** Solves small symmetric positive definite systems, without allocating. Not thread-safe. */
public final class Cholesky {
  private final double[][] lower;
  private final double[] column;
  private int size;

  /** Makes room for systems of up to so many unknowns. */
  public Cholesky(int capacity) {
    lower = new double[capacity][capacity];
    column = new double[capacity];
  }

  /**
   * Factors a matrix, of which only the lower triangle is read, with its diagonal scaled by 1 +
   * damping. Returns whether that is positive definite.
   */
  public boolean factor(double[][] matrix, int unknowns, double damping) {
    size = unknowns;
    for (int i = 0; i < size; i++) {
      double[] row = lower[i];
      for (int j = 0; j < i; j++) {
        row[j] = (matrix[i][j] - dot(row, lower[j], 0, j)) / lower[j][j];
      }
      double pivot = matrix[i][i] * (1 + damping) - dot(row, row, 0, i);
      if (!(pivot > 0)) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Writes the solution for a right-hand side to {@code out}. */
  public void solve(double[] right, double[] out) {
    for (int i = 0; i < size; i++) {
      out[i] = (right[i] - dot(lower[i], out, 0, i)) / lower[i][i];
    }
    for (int i = size - 1; i >= 0; i--) {
      out[i] /= lower[i][i];
      for (int j = 0; j < i; j++) {
        out[j] -= lower[i][j] * out[i];
      }
    }
  }

  /** Returns one entry of the inverse's diagonal. */
  public double variance(int unknown) {
    for (int i = unknown; i < size; i++) {
      column[i] = ((i == unknown ? 1 : 0) - dot(lower[i], column, unknown, i)) / lower[i][i];
    }
    return dot(column, column, unknown, size);
  }

  private static double dot(double[] one, double[] other, int from, int to) {
    double sum = 0;
    for (int k = from; k < to; k++) {
      sum += one[k] * other[k];
    }
    return sum;
  }
}
