package org.freefista.core.linear;

import java.util.Objects;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A matrix in compressed rows or columns. The other layout is made when it is first needed. Which
 * one a sum runs over depends on the shape alone, so results never depend on earlier calls.
 */
final class SparseMatrix extends Matrix {
  /** Loops over lines shorter than this spend their time on starting and ending. */
  private static final int LONG_LINE = 32;

  /** A transposition costs about as much as picking columns out of the rows this many times. */
  private static final int PICKS_BEFORE_TRANSPOSING = 10;

  /** It costs about as much, for each entry, as sifting this many entries of rows. */
  private static final int SIFTS_A_TRANSPOSITION = 4;

  private final int entries;
  private final boolean adjointByRows;
  private @Nullable PickedColumns picked;
  private int picks;
  private @Nullable Origin origin;
  private volatile @Nullable Compressed byColumn;
  private volatile @Nullable Compressed byRow;
  private volatile long gramWork = -1;

  /** The rows of a wider matrix, and which of its columns these are. */
  private record Origin(Compressed rows, int[] columns) {
    Origin select(int[] indices) {
      int[] chosen = new int[indices.length];
      for (int k = 0; k < chosen.length; k++) {
        chosen[k] = columns[indices[k]];
      }
      return new Origin(rows, chosen);
    }
  }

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
    SparseMatrix matrix = new SparseMatrix(rows.lines(), rows.length(), rows.entries(), true);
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
    if (areLong(columns()) && isParallel(entries)) {
      inRanges(rows(), (from, to) -> lines.combine(x, from, to, out));
    } else {
      lines.combine(x, 0, rows(), out);
    }
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    if (isParallel(entries)) {
      inRanges(columns(), (first, last) -> applyAdjoint(r, first, last, out));
    } else {
      applyAdjoint(r, 0, columns(), out);
    }
  }

  private void applyAdjoint(double[] r, int first, int last, double[] out) {
    if (adjointByRows) {
      byRow().combine(r, first, last, out);
      return;
    }
    Compressed lines = byColumn();
    for (int j = first; j < last; j++) {
      out[j] = lines.dot(j, r);
    }
  }

  @Override
  public double dotColumn(int column, double[] r) {
    return byColumn().dot(column, r);
  }

  @Override
  public void addColumn(int column, double factor, double[] weights, double[] out) {
    byColumn().addWeighted(column, factor, weights, out);
  }

  @Override
  public Matrix select(int[] indices) {
    if (indices.length == columns()) {
      return this;
    }
    SparseMatrix part = ofColumns(byColumn == null ? pick(indices) : byColumn().select(indices));
    Origin wider = origin;
    Compressed rows = wider == null ? byRow : wider.rows;
    if (rows != null && rows.entries() <= (long) SIFTS_A_TRANSPOSITION * part.entries) {
      part.origin = wider == null ? new Origin(rows, indices.clone()) : wider.select(indices);
    }
    return part;
  }

  private synchronized Compressed pick(int[] indices) {
    if (byColumn != null || ++picks > PICKS_BEFORE_TRANSPOSING) {
      return byColumn().select(indices);
    }
    picked = picked == null ? new PickedColumns(byRow()) : picked;
    return picked.select(indices);
  }

  @Override
  SparseMatrix replaced(int[] indices, double[][] replacements) {
    return ofColumns(byColumn().replaced(indices, Compressed.of(rows(), replacements)));
  }

  @Override
  public void weightedSquares(double[] weights, double[] centres, double[] out) {
    if (isParallel(entries)) {
      inRanges(columns(), (first, last) -> squares(weights, centres, first, last, out));
    } else {
      squares(weights, centres, 0, columns(), out);
    }
  }

  private void squares(double[] weights, double[] centres, int first, int last, double[] out) {
    double total = Kernels.best().sum(weights);
    Compressed lines = byColumn();
    for (int j = first; j < last; j++) {
      double sum = 0;
      double stored = 0;
      for (int entry = lines.starts()[j], end = lines.ends()[j]; entry < end; entry++) {
        double weight = weights[lines.indices()[entry]];
        double deviation = lines.value(entry) - centres[j];
        sum += weight * deviation * deviation;
        stored += weight;
      }
      boolean full = lines.count(j) == rows();
      out[j] = full ? sum : sum + Math.max(total - stored, 0) * centres[j] * centres[j];
    }
  }

  @Override
  public long gramWork() {
    if (gramWork < 0) {
      Compressed lines = byRow;
      int[] counts = lines == null ? byColumn().counts() : new int[0];
      long work = 0;
      for (int i = 0; i < rows(); i++) {
        long count = lines == null ? counts[i] : lines.count(i);
        work += count * (count + 1) / 2;
      }
      gramWork = work;
    }
    return gramWork;
  }

  private boolean areLong(int lines) {
    return entries >= (long) LONG_LINE * lines;
  }

  @Override
  Compressed compressedColumns() {
    return byColumn();
  }

  Compressed byRow() {
    Compressed lines = byRow;
    return lines != null ? lines : completeLayouts(true);
  }

  private Compressed byColumn() {
    Compressed lines = byColumn;
    return lines != null ? lines : completeLayouts(false);
  }

  private synchronized Compressed completeLayouts(boolean returnRows) {
    if (byRow == null) {
      byRow =
          origin != null
              ? origin.rows.restricted(origin.columns, entries)
              : Objects.requireNonNull(byColumn).transposed();
      origin = null;
    } else if (byColumn == null) {
      picked = null;
      byColumn = byRow.transposed();
    }
    return Objects.requireNonNull(returnRows ? byRow : byColumn);
  }
}
