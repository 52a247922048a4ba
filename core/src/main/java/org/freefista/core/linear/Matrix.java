package org.freefista.core.linear;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Workers;
import org.jspecify.annotations.Nullable;

/**
 * A dense or sparse matrix. It is thread-safe, and large products run on the current {@link
 * Workers} with results that do not depend on their number.
 */
public abstract sealed class Matrix implements ColumnOperator permits DenseMatrix, SparseMatrix {
  /** Below this many multiply-adds, waking another thread costs more than it saves. */
  private static final long PARALLEL_WORK = 100_000;

  private final int rows;
  private final int columns;

  Matrix(int rows, int columns) {
    if (rows < 0 || columns < 0) {
      throw new InvalidInputException(
          "A matrix cannot have " + rows + " rows and " + columns + " columns.");
    }
    this.rows = rows;
    this.columns = columns;
  }

  /** Returns a copy of an EJML matrix. */
  public static Matrix of(DMatrixRMaj matrix) {
    return DenseMatrix.fromRows(matrix.numRows, matrix.numCols, i -> matrix.data, matrix.numCols);
  }

  /** Returns a copy of an EJML matrix. */
  public static Matrix of(DMatrixSparseCSC matrix) {
    int[] starts = Arrays.copyOf(matrix.col_idx, matrix.numCols + 1);
    return sparseColumns(
        matrix.numRows,
        starts,
        Arrays.copyOf(matrix.nz_rows, matrix.nz_length),
        Arrays.copyOf(matrix.nz_values, matrix.nz_length));
  }

  /** Returns a copy of the matrix with these rows. */
  public static Matrix denseRows(double[][] rows) {
    return DenseMatrix.fromRows(rows.length, commonLength(rows, "Row"), i -> rows[i], 0);
  }

  /** Returns the matrix with these columns. They are not copied, and must not change. */
  public static Matrix denseColumns(double[][] columns) {
    return new DenseMatrix(commonLength(columns, "Column"), columns.clone());
  }

  /**
   * Returns the matrix whose column j has the entries from {@code starts[j]} up to but without
   * {@code starts[j + 1]}. The arrays are not copied, and must not change.
   *
   * @param indices the row of each entry, in any order but once only within a column
   * @param values the value of each entry, or null if all are 1
   */
  public static Matrix sparseColumns(
      int rows, int[] starts, int[] indices, double @Nullable [] values) {
    return SparseMatrix.ofColumns(new Compressed(rows, starts, indices, values).validated());
  }

  /**
   * Returns the matrix whose row i has the entries from {@code starts[i]} up to but without {@code
   * starts[i + 1]}. The arrays are not copied, and must not change.
   *
   * @param indices the column of each entry, in any order but once only within a row
   * @param values the value of each entry, or null if all are 1
   */
  public static Matrix sparseRows(
      int columns, int[] starts, int[] indices, double @Nullable [] values) {
    return SparseMatrix.ofRows(new Compressed(columns, starts, indices, values).validated());
  }

  @Override
  public final int rows() {
    return rows;
  }

  @Override
  public final int columns() {
    return columns;
  }

  /**
   * Returns this matrix with some columns replaced. Their arrays may be kept, and must not change.
   *
   * @param indices which columns, ascending
   */
  public final Matrix withColumns(int[] indices, double[][] replacements) {
    boolean sound = indices.length == replacements.length;
    for (int k = 0; sound && k < indices.length; k++) {
      sound =
          indices[k] > (k == 0 ? -1 : indices[k - 1])
              && indices[k] < columns
              && replacements[k].length == rows;
    }
    if (!sound) {
      throw new InvalidInputException(
          "Each replaced column needs an ascending index below "
              + columns
              + ", and "
              + rows
              + " entries.");
    }
    return indices.length == 0 ? this : replaced(indices, replacements);
  }

  abstract Matrix replaced(int[] indices, double[][] replacements);

  /** Returns the number of stored entries. */
  public abstract long entries();

  /** Returns whether every entry is stored. */
  public abstract boolean isDense();

  /**
   * Writes for each column its weighted sum of squares about a centre, Σᵢ weightsᵢ (aᵢⱼ −
   * centresⱼ)².
   */
  public abstract void weightedSquares(double[] weights, double[] centres, double[] out);

  /**
   * Returns the symmetric matrix of Σᵢ weightsᵢ (aᵢⱼ − centresⱼ)(aᵢₖ − centresₖ).
   *
   * @param centres all zero, or the weighted means of the columns
   */
  public abstract double[][] weightedGram(double[] weights, double[] centres);

  /** Returns the number of multiply-adds in {@link #weightedGram}. */
  public abstract long gramWork();

  /**
   * Runs a task on consecutive ranges that cover {@code length}, in parallel if the work is large.
   */
  static void inRanges(int length, long work, Range task) {
    Workers workers = work < PARALLEL_WORK ? Workers.serial() : Workers.current();
    int parts = (int) Math.min(2L * workers.threads(), length / 4);
    if (workers.threads() == 1 || parts <= 1) {
      task.run(0, length);
      return;
    }
    // Cuts at multiples of 4 keep each column in the same group of a kernel, whatever their number.
    int size = ((length - 1) / parts / 4 + 1) * 4;
    workers.forEach(
        (length - 1) / size + 1,
        part -> task.run(part * size, (int) Math.min((part + 1L) * size, length)));
  }

  /** Copies the lower triangle of a square matrix to its upper one. */
  static double[][] mirrored(double[][] lower) {
    for (int j = 0; j < lower.length; j++) {
      for (int k = 0; k < j; k++) {
        lower[k][j] = lower[j][k];
      }
    }
    return lower;
  }

  private static int commonLength(double[][] lines, String kind) {
    for (int i = 1; i < lines.length; i++) {
      if (lines[i].length != lines[0].length) {
        throw new InvalidInputException(
            kind
                + " "
                + i
                + " has "
                + lines[i].length
                + " entries, but the first has "
                + lines[0].length
                + ".");
      }
    }
    return lines.length == 0 ? 0 : lines[0].length;
  }

  /** Work on the indices from {@code from} up to but without {@code to}. */
  @FunctionalInterface
  interface Range {
    void run(int from, int to);
  }
}
