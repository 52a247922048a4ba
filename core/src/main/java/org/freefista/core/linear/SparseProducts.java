package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;

/** The weighted products of the columns of two sparse matrices, summed row by row. */
final class SparseProducts {
  /** At most this many partial sums, each over its own rows, are added. */
  private static final int PARTS = 8;

  /** A column within this share of its centre would lose digits if it were centred afterwards. */
  private static final double NEAR = 1.0 / 16;

  private SparseProducts() {}

  /** Returns {@link Matrix#weightedProducts}; if they are symmetric, the lower triangle. */
  static double[][] of(
      double[] weights,
      SparseMatrix left,
      double[] leftCentres,
      SparseMatrix right,
      double[] rightCentres,
      boolean symmetric) {
    Centred a = Centred.of(left, leftCentres);
    Centred b = symmetric ? a : Centred.of(right, rightCentres);
    double[][] products = uncentred(weights, a.matrix, b.matrix, symmetric);
    Kernels kernels = Kernels.best();
    if (kernels.maxAbs(a.centres) == 0 && kernels.maxAbs(b.centres) == 0) {
      return products;
    }
    // Σ w (a − c)(b − d) = Σ w a b − c Σ w b − d Σ w (a − c)
    double total = kernels.sum(weights);
    double[] leftSums = a.sums(weights);
    double[] rightSums = symmetric ? leftSums : b.sums(weights);
    for (int j = 0; j < products.length; j++) {
      double[] row = products[j];
      int end = symmetric ? j + 1 : row.length;
      kernels.addScaled(row, -a.centres[j], rightSums, row, 0, end);
      kernels.addScaled(row, total * a.centres[j] - leftSums[j], b.centres, row, 0, end);
    }
    return products;
  }

  private static double[][] uncentred(
      double[] weights, SparseMatrix left, SparseMatrix right, boolean symmetric) {
    int rows = weights.length;
    Compressed a = left.byRow();
    Compressed b = right.byRow();
    double work = symmetric ? left.gramWork() : (double) a.entries() * b.entries() / (rows + 1);
    int count = (int) Math.min(PARTS, work / (8.0 * a.length() * b.length() + 100_000));
    if (count <= 1) {
      return sum(weights, a, b, symmetric, 0, rows);
    }
    double[][][] parts = new double[count][][];
    Workers.current()
        .forEach(
            count,
            part -> {
              int from = (int) ((long) rows * part / count);
              parts[part] = sum(weights, a, b, symmetric, from, (int) (rows * (part + 1L) / count));
            });
    for (int part = 1; part < count; part++) {
      for (int j = 0; j < a.length(); j++) {
        Kernels.best().addScaled(parts[0][j], 1, parts[part][j], parts[0][j]);
      }
    }
    return parts[0];
  }

  private static double[][] sum(
      double[] weights, Compressed a, Compressed b, boolean symmetric, int from, int to) {
    double[][] products = new double[a.length()][b.length()];
    for (int i = from; i < to; i++) {
      if (weights[i] == 0) {
        continue;
      }
      if (symmetric) {
        a.addOuterProduct(i, weights[i], products);
      } else {
        for (int entry = a.starts()[i]; entry < a.ends()[i]; entry++) {
          b.scatter(
              b.starts()[i],
              b.ends()[i],
              weights[i] * a.value(entry),
              products[a.indices()[entry]]);
        }
      }
    }
    return products;
  }

  /** A matrix, and the centres that are still to be taken off its columns. */
  private record Centred(SparseMatrix matrix, double[] centres) {
    /** Centres those columns at once that are full and lie close about their centre. */
    static Centred of(SparseMatrix matrix, double[] centres) {
      Compressed columns = matrix.compressedColumns();
      int[] close = new int[matrix.columns()];
      double[][] shifted = new double[close.length][];
      int count = 0;
      for (int j = 0; j < close.length; j++) {
        if (columns.count(j) == matrix.rows() && isClose(columns, j, centres[j])) {
          shifted[count] = new double[matrix.rows()];
          for (int i = 0; i < matrix.rows(); i++) {
            shifted[count][i] = columns.value(columns.starts()[j] + i) - centres[j];
          }
          close[count++] = j;
        }
      }
      if (count == 0) {
        return new Centred(matrix, centres);
      }
      double[] left = centres.clone();
      for (int k = 0; k < count; k++) {
        left[close[k]] = 0;
      }
      return new Centred(
          matrix.replaced(Arrays.copyOf(close, count), Arrays.copyOf(shifted, count)), left);
    }

    private static boolean isClose(Compressed columns, int j, double centre) {
      for (int entry = columns.starts()[j]; entry < columns.ends()[j]; entry++) {
        if (!(Math.abs(columns.value(entry) - centre) < NEAR * Math.abs(centre))) {
          return false;
        }
      }
      return true;
    }

    double[] sums(double[] weights) {
      double[] sums = new double[matrix.columns()];
      matrix.applyAdjoint(weights, sums);
      return sums;
    }
  }
}
