package org.freefista.core.linear;

import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in compressed rows or columns. The other layout is made when it is first needed. Which
 * one a sum runs over depends on the shape alone, so results never depend on earlier calls.
 */
final class SparseMatrix extends Matrix {
  /** Loops over lines shorter than this spend their time on starting and ending. */
  private static final int LONG_LINE = 32;

  /** At most this many partial Gram matrices, each over its own rows, are summed. */
  private static final int GRAM_PARTS = 8;

  /** Transposing costs about as much as picking columns out of the rows this many times. */
  private static final int PICKS_BEFORE_TRANSPOSING = 10;

  private final int entries;
  private final boolean adjointByRows;
  private final AtomicInteger picks = new AtomicInteger();
  private volatile @Nullable Compressed byColumn;
  private volatile @Nullable Compressed byRow;

  private SparseMatrix(int rows, int columns, int entries, boolean mayUseRows) {
    super(rows, columns);
    this.entries = entries;
    adjointByRows = mayUseRows && !areLong(columns) && areLong(rows);
  }

  static SparseMatrix ofColumns(Compressed columns) {
    SparseMatrix matrix =
        new SparseMatrix(columns.length(), columns.lines(), columns.entries(), false);
    matrix.byColumn = columns;
    return matrix;
  }

  static SparseMatrix ofRows(Compressed rows) {
    return ofRows(rows, true);
  }

  private static SparseMatrix ofRows(Compressed rows, boolean mayUseRows) {
    SparseMatrix matrix = new SparseMatrix(rows.lines(), rows.length(), rows.entries(), mayUseRows);
    matrix.byRow = rows;
    return matrix;
  }

  @Override
  public long entries() {
    return entries;
  }

  @Override
  public boolean isDense() {
    return false;
  }

  @Override
  public void apply(double[] x, double[] out) {
    Compressed lines = byColumn();
    inRanges(
        rows(), areLong(columns()) ? entries : 0, (from, to) -> lines.combine(x, from, to, out));
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    Compressed lines = adjointByRows ? byRow() : byColumn();
    inRanges(
        columns(),
        entries,
        (first, last) -> {
          if (adjointByRows) {
            lines.combine(r, first, last, out);
          } else {
            for (int j = first; j < last; j++) {
              out[j] = lines.dot(j, r);
            }
          }
        });
  }

  @Override
  public Matrix select(int[] indices) {
    if (indices.length == columns()) {
      return this;
    }
    if (byColumn == null && picks.incrementAndGet() <= PICKS_BEFORE_TRANSPOSING) {
      return ofRows(byRow().restrict(indices), false);
    }
    return ofColumns(byColumn().select(indices));
  }

  @Override
  Matrix replaced(int[] indices, double[][] replacements) {
    return ofColumns(byColumn().replaced(indices, Compressed.of(rows(), replacements)));
  }

  @Override
  public void weightedSquares(double[] weights, double[] centres, double[] out) {
    double total = Kernels.best().sum(weights);
    Compressed lines = byColumn();
    int[] starts = lines.starts();
    inRanges(
        columns(),
        entries(),
        (first, last) -> {
          for (int j = first; j < last; j++) {
            double sum = 0;
            double stored = 0;
            for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
              double weight = weights[lines.indices()[entry]];
              double deviation = lines.value(entry) - centres[j];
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
    double[][] gram = new double[columns()][columns()];
    for (int i = from; i < to; i++) {
      if (weights[i] != 0) {
        lines.addOuterProduct(i, weights[i], gram);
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

  private boolean areLong(int lines) {
    return entries >= (long) LONG_LINE * lines;
  }

  private Compressed byRow() {
    Compressed lines = byRow;
    return lines != null ? lines : completeLayouts(true);
  }

  private Compressed byColumn() {
    Compressed lines = byColumn;
    return lines != null ? lines : completeLayouts(false);
  }

  private synchronized Compressed completeLayouts(boolean returnRows) {
    if (byRow == null) {
      byRow = Objects.requireNonNull(byColumn).transposed();
    } else if (byColumn == null) {
      byColumn = byRow.transposed();
    }
    return Objects.requireNonNull(returnRows ? byRow : byColumn);
  }
}
