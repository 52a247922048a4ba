package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;

/** A matrix with one array for each column, so that selecting columns copies nothing. */
final class DenseMatrix extends Matrix {
  private static final Kernels KERNELS = Kernels.best();

  /** Rows taken at a time, so that what is read again stays in the cache. */
  private static final int BLOCK = 512;

  /** Columns are weighted and centred in panels of this many, or of a multiple if they are many. */
  private static final int PANEL = 12;

  private final double[][] data;

  DenseMatrix(int rows, double[][] data) {
    super(rows, data.length);
    this.data = data;
  }

  /** Returns the columns of some rows. Row i begins at the index i · stride of its array. */
  static double[][] transposed(double[][] rows, int columns, int stride) {
    double[][] data = new double[columns][];
    if (isParallel((long) rows.length * columns)) {
      inRanges(columns, (first, last) -> transpose(rows, stride, first, last, data));
    } else {
      transpose(rows, stride, 0, columns, data);
    }
    return data;
  }

  private static void transpose(double[][] rows, int stride, int first, int last, double[][] out) {
    // A tile's rows stay in the cache while its columns are written one after another.
    for (int left = first; left < last; left += 64) {
      int right = Math.min(left + 64, last);
      for (int j = left; j < right; j++) {
        out[j] = new double[rows.length];
      }
      for (int top = 0; top < rows.length; top += 64) {
        int bottom = Math.min(top + 64, rows.length);
        for (int j = left; j < right; j++) {
          double[] column = out[j];
          for (int i = top; i < bottom; i++) {
            column[i] = rows[i][i * stride + j];
          }
        }
      }
    }
  }

  @Override
  public long entries() {
    return (long) rows() * columns();
  }

  @Override
  public boolean isDense() {
    return true;
  }

  @Override
  public void apply(double[] x, double[] out) {
    if (isParallel(entries() / 4)) {
      inRanges(rows(), (from, to) -> combine(x, from, to, out));
    } else {
      combine(x, 0, rows(), out);
    }
  }

  private void combine(double[] x, int from, int to, double[] out) {
    Arrays.fill(out, from, to, 0);
    for (int top = from; top < to; top += 4 * BLOCK) {
      KERNELS.addCombination(data, x, top, Math.min(top + 4 * BLOCK, to), out);
    }
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    Arrays.fill(out, 0, columns(), 0);
    int row = onlyEntry(r);
    if (row >= 0) {
      KERNELS.addDots(data, 0, columns(), r, row, row + 1, out);
    } else if (isParallel(entries() / 4)) {
      inRanges(columns(), (first, last) -> KERNELS.addDots(data, first, last, r, 0, rows(), out));
    } else {
      KERNELS.addDots(data, 0, columns(), r, 0, rows(), out);
    }
  }

  /** Returns the place of the one entry that is not zero, as when a row is picked, or else −1. */
  private int onlyEntry(double[] r) {
    int found = -1;
    for (int i = 0; i < rows(); i++) {
      if (r[i] != 0) {
        if (found >= 0) {
          return -1;
        }
        found = i;
      }
    }
    return found;
  }

  @Override
  public double dotColumn(int column, double[] r) {
    return KERNELS.dot(data[column], r);
  }

  @Override
  public void addColumn(int column, double factor, double[] weights, double[] out) {
    double[] values = data[column];
    for (int i = 0; i < values.length; i++) {
      out[i] += factor * values[i] * weights[i];
    }
  }

  @Override
  public Matrix select(int[] indices) {
    if (indices.length == columns()) {
      return this;
    }
    double[][] chosen = new double[indices.length][];
    for (int k = 0; k < chosen.length; k++) {
      chosen[k] = data[indices[k]];
    }
    return new DenseMatrix(rows(), chosen);
  }

  @Override
  Matrix replaced(int[] indices, double[][] replacements) {
    double[][] changed = data.clone();
    for (int k = 0; k < indices.length; k++) {
      changed[indices[k]] = replacements[k];
    }
    return new DenseMatrix(rows(), changed);
  }

  @Override
  Compressed compressedColumns() {
    return Compressed.of(rows(), data);
  }

  @Override
  public void weightedSquares(double[] weights, double[] centres, double[] out) {
    if (isParallel(entries())) {
      inRanges(columns(), (first, last) -> squares(weights, centres, first, last, out));
    } else {
      squares(weights, centres, 0, columns(), out);
    }
  }

  private void squares(double[] weights, double[] centres, int first, int last, double[] out) {
    for (int j = first; j < last; j++) {
      double[] column = data[j];
      double centre = centres[j];
      double even = 0;
      double odd = 0;
      int i = 0;
      for (; i < column.length - 1; i += 2) {
        even += weights[i] * (column[i] - centre) * (column[i] - centre);
        odd += weights[i + 1] * (column[i + 1] - centre) * (column[i + 1] - centre);
      }
      if (i < column.length) {
        even += weights[i] * (column[i] - centre) * (column[i] - centre);
      }
      out[j] = even + odd;
    }
  }

  /** Returns {@link #weightedProducts}; if they are symmetric, the lower triangle. */
  double[][] products(
      double[] weights,
      double[] centres,
      DenseMatrix other,
      double[] otherCentres,
      boolean symmetric) {
    double[][] out = new double[columns()][other.columns()];
    double[] sums = new double[columns()];
    Products products = new Products(weights, centres, other.data, symmetric, sums, out);
    if (isParallel(entries() * other.columns() / 16)) {
      int parts = Workers.current().threads();
      Workers.current().forEach(parts, part -> addPanels(products, part, parts));
    } else {
      addPanels(products, 0, 1);
    }
    // One factor was centred before the sums, which saves the digits; the other is centred now.
    for (int j = 0; j < out.length; j++) {
      KERNELS.addScaled(out[j], -sums[j], otherCentres, out[j]);
    }
    return out;
  }

  private record Products(
      double[] weights,
      double[] centres,
      double[][] others,
      boolean symmetric,
      double[] sums,
      double[][] out) {}

  /** Works on one in every so many panels. */
  private void addPanels(Products products, int part, int parts) {
    int width = PANEL * Math.min(1 + columns() / 200, 4);
    double[][] panel = new double[Math.min(width, columns())][Math.min(BLOCK, rows())];
    for (int top = 0; top < rows(); top += BLOCK) {
      int bottom = Math.min(top + BLOCK, rows());
      for (int first = part * width; first < columns(); first += parts * width) {
        int last = Math.min(first + width, columns());
        for (int j = first; j < last; j++) {
          products.sums[j] +=
              weigh(data[j], products.weights, products.centres[j], top, bottom, panel[j - first]);
        }
        KERNELS.addDots(
            products.others,
            0,
            products.symmetric ? last : products.others.length,
            Arrays.copyOf(panel, last - first),
            top,
            top,
            bottom,
            Arrays.copyOfRange(products.out, first, last));
      }
    }
  }

  /** Writes some rows of a column, centred and weighted, and returns their sum. */
  private static double weigh(
      double[] column, double[] weights, double centre, int from, int to, double[] out) {
    for (int i = from; i < to; i++) {
      out[i - from] = weights[i] * (column[i] - centre);
    }
    Arrays.fill(out, to - from, out.length, 0);
    return KERNELS.sum(out);
  }

  @Override
  public long gramWork() {
    return entries() * (columns() + 1) / 2;
  }
}
