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
 *
 * <p>A factory's name tells the form of its input. The storage is chosen by the share of entries
 * that are not zero, so a mostly full sparse input is stored densely, and the other way round.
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
    double[][] rows = new double[matrix.numRows][];
    Arrays.fill(rows, matrix.data);
    return ofColumns(matrix.numRows, DenseMatrix.transposed(rows, matrix.numCols, matrix.numCols));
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
    int columns = commonLength(rows, "Row");
    return Storage.favoursSparse(rows, columns)
        ? SparseMatrix.ofRows(Compressed.of(columns, rows))
        : new DenseMatrix(rows.length, DenseMatrix.transposed(rows, columns, 0));
  }

  /** Returns the matrix with these columns. They may be kept, and must not change. */
  public static Matrix denseColumns(double[][] columns) {
    return ofColumns(commonLength(columns, "Column"), columns.clone());
  }

  private static Matrix ofColumns(int rows, double[][] columns) {
    return Storage.favoursSparse(columns, rows)
        ? SparseMatrix.ofColumns(Compressed.of(rows, columns))
        : new DenseMatrix(rows, columns);
  }

  /**
   * Returns the matrix whose column j has the entries from {@code starts[j]} up to but without
   * {@code starts[j + 1]}. The arrays may be kept, and must not change.
   *
   * @param indices the row of each entry, in any order but once only within a column
   * @param values the value of each entry, or null if all are 1
   */
  public static Matrix sparseColumns(
      int rows, int[] starts, int[] indices, double @Nullable [] values) {
    Compressed columns = SparseInput.checked(rows, starts, indices, values);
    return Storage.favoursDense(columns)
        ? new DenseMatrix(rows, columns.expanded(false))
        : SparseMatrix.ofColumns(columns);
  }

  /**
   * Returns the matrix whose row i has the entries from {@code starts[i]} up to but without {@code
   * starts[i + 1]}. The arrays may be kept, and must not change.
   *
   * @param indices the column of each entry, in any order but once only within a row
   * @param values the value of each entry, or null if all are 1
   */
  public static Matrix sparseRows(
      int columns, int[] starts, int[] indices, double @Nullable [] values) {
    Compressed rows = SparseInput.checked(columns, starts, indices, values);
    return Storage.favoursDense(rows)
        ? new DenseMatrix(rows.lines(), rows.expanded(true))
        : SparseMatrix.ofRows(rows);
  }

  /** Returns a copy as an EJML matrix, without the zeros. */
  public final DMatrixSparseCSC toEjml() {
    Compressed lines = compressedColumns();
    DMatrixSparseCSC copy = new DMatrixSparseCSC(rows, columns, lines.entries());
    for (int j = 0; j < columns; j++) {
      for (int entry = lines.starts()[j]; entry < lines.ends()[j]; entry++) {
        if (lines.value(entry) != 0) {
          copy.nz_rows[copy.nz_length] = lines.indices()[entry];
          copy.nz_values[copy.nz_length++] = lines.value(entry);
        }
      }
      copy.col_idx[j + 1] = copy.nz_length;
    }
    copy.indicesSorted = true;
    return copy;
  }

  abstract Compressed compressedColumns();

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

  /** Returns the inner product of one column with a vector. */
  public abstract double dotColumn(int column, double[] r);

  /** Adds to {@code out} a multiple of one column, each entry times its row's weight. */
  public abstract void addColumn(int column, double factor, double[] weights, double[] out);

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
  public double[][] weightedGram(double[] weights, double[] centres) {
    return weightedProducts(weights, centres, this, centres);
  }

  /**
   * Returns the matrix of Σᵢ weightsᵢ (aᵢⱼ − centresⱼ)(bᵢₖ − otherCentresₖ), where b is another
   * matrix with as many rows. It has a row for each j.
   */
  public final double[][] weightedProducts(
      double[] weights, double[] centres, Matrix other, double[] otherCentres) {
    if (other.rows != rows) {
      throw new InvalidInputException(
          "One matrix has " + rows + " rows, and the other " + other.rows + ".");
    }
    boolean symmetric = other == this && Arrays.equals(centres, otherCentres);
    double[][] products =
        this instanceof DenseMatrix left && other instanceof DenseMatrix right
            ? left.products(weights, centres, right, otherCentres, symmetric)
            : SparseProducts.of(
                weights, sparse(), centres, other.sparse(), otherCentres, symmetric);
    return symmetric ? mirrored(products) : products;
  }

  private SparseMatrix sparse() {
    return this instanceof SparseMatrix sparse
        ? sparse
        : SparseMatrix.ofColumns(compressedColumns());
  }

  /** Returns the number of multiply-adds in {@link #weightedGram}. */
  public abstract long gramWork();

  /**
   * Returns whether work is worth several threads. Asking first spares a small solve the making of
   * any lambda, which costs a cold JVM more than the work.
   */
  static boolean isParallel(long work) {
    return work >= PARALLEL_WORK && Workers.current().threads() > 1;
  }

  /** Runs a task, in parallel, on consecutive ranges that cover {@code length}. */
  static void inRanges(int length, Range task) {
    Workers workers = Workers.current();
    int parts = (int) Math.min(2L * workers.threads(), length / 4);
    if (parts <= 1) {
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
  private static double[][] mirrored(double[][] lower) {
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
