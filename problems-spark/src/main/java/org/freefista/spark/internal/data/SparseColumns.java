package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.linear.Matrix;
import org.jspecify.annotations.Nullable;

/** Columns of some rows, as plain arrays that any of Spark's serialisers can send. */
public final class SparseColumns implements Serializable {
  private static final long serialVersionUID = 1L;

  private final int rows;
  private final int[] starts;
  private final int[] indices;

  /** Null if all are 1. */
  private final double @Nullable [] values;

  private SparseColumns(int rows, int[] starts, int[] indices, double @Nullable [] values) {
    this.rows = rows;
    this.starts = starts;
    this.indices = indices;
    this.values = values;
  }

  /** Returns a copy of some columns of a matrix. Their indices ascend. */
  public static SparseColumns of(Matrix matrix, int[] columns) {
    if (columns.length == 0) {
      return blank(matrix.rows(), 0, 0, true);
    }
    DMatrixSparseCSC copy = matrix.select(columns).toEjml();
    boolean binary = Arrays.stream(copy.nz_values, 0, copy.nz_length).allMatch(value -> value == 1);
    return new SparseColumns(
        copy.numRows,
        Arrays.copyOf(copy.col_idx, columns.length + 1),
        Arrays.copyOf(copy.nz_rows, copy.nz_length),
        binary ? null : Arrays.copyOf(copy.nz_values, copy.nz_length));
  }

  /** Returns the parts one below the other. They have the same columns. */
  public static SparseColumns stacked(List<SparseColumns> parts) {
    int width = parts.get(0).width();
    boolean binary = parts.stream().allMatch(part -> part.values == null);
    int entries = parts.stream().mapToInt(part -> part.indices.length).sum();
    SparseColumns whole =
        blank(parts.stream().mapToInt(part -> part.rows).sum(), width, entries, binary);
    for (int j = 0; j < width; j++) {
      whole.starts[j + 1] = whole.starts[j];
      int top = 0;
      for (SparseColumns part : parts) {
        whole.append(j, part, j, top);
        top += part.rows;
      }
    }
    return whole;
  }

  /** Returns the matrix whose column k is {@code columns[k]} of {@code sources.get(k)}. */
  public static SparseColumns gathered(int rows, List<SparseColumns> sources, int[] columns) {
    int entries =
        IntStream.range(0, columns.length).map(k -> sources.get(k).count(columns[k])).sum();
    SparseColumns chosen =
        blank(
            rows,
            columns.length,
            entries,
            sources.stream().allMatch(source -> source.values == null));
    for (int k = 0; k < columns.length; k++) {
      chosen.starts[k + 1] = chosen.starts[k];
      chosen.append(k, sources.get(k), columns[k], 0);
    }
    return chosen;
  }

  private static SparseColumns blank(int rows, int width, int entries, boolean binary) {
    return new SparseColumns(
        rows, new int[width + 1], new int[entries], binary ? null : new double[entries]);
  }

  /** Adds a column of a source, moved down, to the end of the last column so far. */
  private void append(int last, SparseColumns source, int column, int down) {
    int place = starts[last + 1];
    for (int entry = source.starts[column]; entry < source.starts[column + 1]; entry++, place++) {
      indices[place] = source.indices[entry] + down;
      if (values != null) {
        values[place] = source.value(entry);
      }
    }
    starts[last + 1] = place;
  }

  private double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  public int width() {
    return starts.length - 1;
  }

  /** Returns the number of non-zeros in a column. */
  public int count(int column) {
    return starts[column + 1] - starts[column];
  }

  public Matrix matrix() {
    return Matrix.sparseColumns(rows, starts, indices, values);
  }
}
