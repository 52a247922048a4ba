package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/** A matrix in compressed columns, with ascending rows in each. */
final class SparseMatrix extends Matrix {
  /** Threads share a product by rows; finding theirs pays only in columns this long. */
  private static final int LONG_COLUMN = 32;

  /** At most this many partial Gram matrices, each over its own rows, are summed. */
  private static final int GRAM_PARTS = 8;

  private final Compressed byColumn;
  private volatile @Nullable Compressed byRow;

  SparseMatrix(Compressed byColumn) {
    super(byColumn.length(), byColumn.lines());
    this.byColumn = byColumn;
  }

  @Override
  public long entries() {
    return byColumn.entries();
  }

  @Override
  public boolean isDense() {
    return false;
  }

  @Override
  public void apply(double[] x, double[] out) {
    long work = entries() >= (long) LONG_COLUMN * columns() ? entries() : 0;
    inRanges(
        rows(),
        work,
        (from, to) -> {
          Arrays.fill(out, from, to, 0);
          for (int j = 0; j < x.length; j++) {
            if (x[j] != 0) {
              byColumn.scatter(byColumn.seek(j, from), byColumn.seek(j, to), x[j], out);
            }
          }
        });
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    inRanges(
        columns(),
        entries(),
        (first, last) -> {
          for (int j = first; j < last; j++) {
            out[j] = byColumn.dot(j, r);
          }
        });
  }

  @Override
  public Matrix select(int[] indices) {
    return indices.length == columns() ? this : new SparseMatrix(byColumn.select(indices));
  }

  @Override
  public void weightedSquares(double[] weights, double[] centres, double[] out) {
    double total = Kernels.best().sum(weights);
    int[] starts = byColumn.starts();
    inRanges(
        columns(),
        entries(),
        (first, last) -> {
          for (int j = first; j < last; j++) {
            double sum = 0;
            double stored = 0;
            for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
              double weight = weights[byColumn.indices()[entry]];
              double deviation = byColumn.value(entry) - centres[j];
              sum += weight * deviation * deviation;
              stored += weight;
            }
            boolean full = starts[j + 1] - starts[j] == rows();
            out[j] = full ? sum : sum + Math.max(total - stored, 0) * centres[j] * centres[j];
          }
        });
  }

  @Override
  public double[][] weightedGram(double[] weights, double[] centres) {
    int size = columns();
    int count = (int) Math.max(1, Math.min(GRAM_PARTS, gramWork() / (8L * size * size + 50_000)));
    double[][][] parts = new double[count][][];
    Workers.current()
        .forEach(
            count,
            part ->
                parts[part] =
                    lowerGram(
                        weights,
                        (int) ((long) rows() * part / count),
                        (int) (rows() * (part + 1L) / count)));
    Kernels kernels = Kernels.best();
    double total = kernels.sum(weights);
    double[][] gram = parts[0];
    for (int j = 0; j < size; j++) {
      for (int part = 1; part < count; part++) {
        kernels.addScaled(gram[j], 1, parts[part][j], gram[j], 0, j + 1);
      }
      kernels.addScaled(gram[j], -total * centres[j], centres, gram[j], 0, j + 1);
    }
    return mirrored(gram);
  }

  private double[][] lowerGram(double[] weights, int from, int to) {
    Compressed lines = byRow();
    int[] starts = lines.starts();
    double[][] gram = new double[columns()][columns()];
    for (int i = from; i < to; i++) {
      for (int entry = starts[i]; weights[i] != 0 && entry < starts[i + 1]; entry++) {
        lines.scatter(
            starts[i], entry + 1, weights[i] * lines.value(entry), gram[lines.indices()[entry]]);
      }
    }
    return gram;
  }

  @Override
  public long gramWork() {
    int[] starts = byRow().starts();
    long work = 0;
    for (int i = 0; i < rows(); i++) {
      long count = (long) starts[i + 1] - starts[i];
      work += count * (count + 1) / 2;
    }
    return work;
  }

  private Compressed byRow() {
    Compressed lines = byRow;
    if (lines == null) {
      lines = byColumn.transposed();
      byRow = lines;
    }
    return lines;
  }
}
