package org.freefista.core.linear;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.freefista.core.kernel.Kernels;

/** A matrix with one array for each column, so that selecting columns copies nothing. */
final class DenseMatrix extends Matrix {
  private static final Kernels KERNELS = Kernels.best();

  /** Rows taken at a time, so that what is read again stays in the cache. */
  private static final int BLOCK = 512;

  private final double[][] data;

  DenseMatrix(int rows, double[][] data) {
    super(rows, data.length);
    this.data = data;
  }

  /** Transposes in tiles. Row i lies in {@code source.apply(i)}, from index i · stride. */
  static DenseMatrix fromRows(int rows, int columns, IntFunction<double[]> source, int stride) {
    double[][] data = new double[columns][];
    inRanges(
        columns,
        (long) rows * columns,
        (first, last) -> {
          for (int left = first; left < last; left += 16) {
            int right = Math.min(left + 16, last);
            for (int j = left; j < right; j++) {
              data[j] = new double[rows];
            }
            for (int i = 0; i < rows; i++) {
              double[] row = source.apply(i);
              for (int j = left; j < right; j++) {
                data[j][i] = row[i * stride + j];
              }
            }
          }
        });
    return new DenseMatrix(rows, data);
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
    inRanges(
        rows(),
        entries() / 4,
        (from, to) -> {
          Arrays.fill(out, from, to, 0);
          for (int top = from; top < to; top += 4 * BLOCK) {
            KERNELS.addCombination(data, x, top, Math.min(top + 4 * BLOCK, to), out);
          }
        });
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    inRanges(
        columns(),
        entries() / 4,
        (first, last) -> {
          Arrays.fill(out, first, last, 0);
          KERNELS.addDots(data, first, last, r, 0, rows(), out);
        });
  }

  @Override
  public Matrix select(int[] indices) {
    double[][] chosen = new double[indices.length][];
    Arrays.setAll(chosen, k -> data[indices[k]]);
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
  public void weightedSquares(double[] weights, double[] centres, double[] out) {
    inRanges(
        columns(),
        entries(),
        (first, last) -> {
          for (int j = first; j < last; j++) {
            double sum = 0;
            for (int i = 0; i < weights.length; i++) {
              double deviation = data[j][i] - centres[j];
              sum += weights[i] * deviation * deviation;
            }
            out[j] = sum;
          }
        });
  }

  @Override
  public double[][] weightedGram(double[] weights, double[] centres) {
    int size = columns();
    double[][] gram = new double[size][size];
    // Taking the rows of the triangle from both ends gives each range the same work.
    inRanges(
        (size + 1) / 2,
        gramWork() / 4,
        (first, last) -> {
          double[] scaled = new double[rows()];
          for (int top = 0; top < rows(); top += BLOCK) {
            int bottom = Math.min(top + BLOCK, rows());
            for (int j = first; j < last; j++) {
              addGramRow(j, weights, centres[j], top, bottom, scaled, gram[j]);
              int twin = size - 1 - j;
              if (twin != j) {
                addGramRow(twin, weights, centres[twin], top, bottom, scaled, gram[twin]);
              }
            }
          }
        });
    return mirrored(gram);
  }

  /** Centring one factor is enough, because it then has a weighted sum of zero. */
  private void addGramRow(
      int j, double[] weights, double centre, int from, int to, double[] scaled, double[] out) {
    double[] column = data[j];
    for (int i = from; i < to; i++) {
      scaled[i] = weights[i] * (column[i] - centre);
    }
    KERNELS.addDots(data, 0, j + 1, scaled, from, to, out);
  }

  @Override
  public long gramWork() {
    return entries() * (columns() + 1) / 2;
  }
}
