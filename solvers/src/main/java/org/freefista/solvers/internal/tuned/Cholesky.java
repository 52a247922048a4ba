package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/**
 * The factor L of a symmetric matrix that gains and loses rows. Only its envelope is computed: each
 * row from its first non-zero entry on. Pixels in raster order make that a narrow band.
 */
final class Cholesky {
  private static final Kernels KERNELS = Kernels.best();

  /** So many rows are eliminated together, against so many earlier ones at a time. */
  private static final int PANEL = 48;

  private static final int BLOCK = 8;

  private final double jitter;
  private double[][] rows = {};
  private int[] firsts = {};
  private double[] inverses = {};
  private int size;
  private double envelope;

  /** Starts with no rows. The jitter is the share that is added to each diagonal entry. */
  Cholesky(double jitter) {
    this.jitter = jitter;
  }

  /** Returns an entry on or below the diagonal. */
  double entry(int row, int column) {
    return rows[row][column];
  }

  /**
   * Adds rows of the matrix's lower triangle, which it takes over.
   *
   * @return the cost, or NaN if the matrix is not positive definite, which spoils the factor
   */
  double append(double[][] added) {
    int end = size + added.length;
    rows = Arrays.copyOf(rows, end);
    firsts = Arrays.copyOf(firsts, end);
    inverses = Arrays.copyOf(inverses, end);
    double cost = 0;
    for (int i = size; i < end; i++) {
      rows[i] = added[i - size];
      firsts[i] = 0;
      while (firsts[i] < i && rows[i][firsts[i]] == 0) {
        firsts[i]++;
      }
      envelope += i - firsts[i];
      cost += i + rowCost(i - firsts[i]);
    }
    double[][] known = new double[Math.min(PANEL, added.length)][end];
    for (; size < end; size = Math.min(size + PANEL, end)) {
      if (!eliminate(size, Math.min(size + PANEL, end), known)) {
        return Double.NaN;
      }
    }
    return cost;
  }

  /** Returns the cost of eliminating a row of this width. */
  static double rowCost(double width) {
    return width * (Costs.TILED / 2 * width + 10);
  }

  /** Turns a panel of rows into rows of L, block by block from the left. */
  private boolean eliminate(int top, int bottom, double[][] known) {
    int from = top;
    for (int i = top; i < bottom; i++) {
      from = Math.min(from, firsts[i]);
    }
    double[][] panel = Arrays.copyOfRange(rows, top, bottom);
    double[][] sums = Arrays.copyOf(known, bottom - top);
    for (int left = from; left < bottom; left += BLOCK) {
      int right = Math.min(left + BLOCK, bottom);
      if (left > top) {
        panel = Arrays.copyOfRange(rows, left, bottom);
        sums = Arrays.copyOf(known, bottom - left);
      }
      for (double[] sum : sums) {
        Arrays.fill(sum, left, right, 0);
      }
      KERNELS.addDots(rows, left, right, panel, 0, from, left, sums);
      for (int m = 0; m < panel.length; m++) {
        if (!finish(bottom - panel.length + m, left, right, sums[m])) {
          return false;
        }
      }
    }
    return true;
  }

  /** Computes a block of one row, given its products with the block's rows left of the block. */
  private boolean finish(int i, int left, int right, double[] sums) {
    double[] row = rows[i];
    for (int j = left; j < right && j <= i; j++) {
      double[] above = rows[j];
      double rest = row[j] - sums[j];
      for (int k = left; k < j; k++) {
        rest -= row[k] * above[k];
      }
      if (j < i) {
        row[j] = rest * inverses[j];
      } else {
        double pivot = rest + jitter * row[i];
        if (!(pivot > 0)) {
          return false;
        }
        row[i] = Math.sqrt(pivot);
        inverses[i] = 1 / row[i];
      }
    }
    return true;
  }

  /** Returns the cost of removing a row. */
  double removalCost(int removed) {
    double later = size - removed;
    return 3 * Math.min(later * later / 2, envelope) + 30 * later;
  }

  /** Removes a row and its column. Plane rotations fold that column into the later ones. */
  void remove(int removed) {
    double[] cosines = new double[size];
    double[] sines = new double[size];
    envelope -= removed - firsts[removed];
    size--;
    for (int i = removed; i < size; i++) {
      double[] row = rows[i + 1];
      int first = firsts[i + 1];
      double spike = row[removed];
      System.arraycopy(row, removed + 1, row, removed, i + 1 - removed);
      envelope -= first > removed ? 0 : 1;
      firsts[i] = first > removed ? first - 1 : first;
      for (int j = Math.max(firsts[i], removed); j < i; j++) {
        double entry = row[j];
        row[j] = cosines[j] * entry + sines[j] * spike;
        spike = cosines[j] * spike - sines[j] * entry;
      }
      double diagonal = Math.sqrt(row[i] * row[i] + spike * spike);
      inverses[i] = 1 / diagonal;
      cosines[i] = row[i] * inverses[i];
      sines[i] = spike * inverses[i];
      row[i] = diagonal;
      rows[i] = row;
    }
  }

  /** Replaces b by the solution of L Lᵀ x = b. */
  void solve(double[] b) {
    int start = 0;
    while (start < size && b[start] == 0) {
      start++;
    }
    for (int i = start; i < size; i++) {
      b[i] = (b[i] - KERNELS.dot(rows[i], b, Math.max(start, firsts[i]), i)) * inverses[i];
    }
    for (int i = size - 1; i >= 0; i--) {
      b[i] *= inverses[i];
      KERNELS.addScaled(b, -b[i], rows[i], b, firsts[i], i);
    }
  }
}
