package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Returns the matrix whose row i is the sample at {@code order[i]}. */
  static SparseColumns of(List<Sample> samples, int[] order, int width) {
    // The samples are read as they lie in memory, and each is copied to the place of its row.
    int[] rowStarts = new int[order.length + 1];
    int[] places = samples.stream().mapToInt(sample -> sample.indices().length).toArray();
    for (int i = 0; i < order.length; i++) {
      rowStarts[i + 1] = Math.addExact(rowStarts[i], places[order[i]]);
      places[order[i]] = rowStarts[i];
    }
    SparseColumns rows =
        new SparseColumns(
            width,
            rowStarts,
            new int[rowStarts[order.length]],
            samples.stream().allMatch(Sample::isBinary)
                ? null
                : new double[rowStarts[order.length]]);
    for (int k = 0; k < places.length; k++) {
      Sample sample = samples.get(k);
      System.arraycopy(sample.indices(), 0, rows.indices, places[k], sample.indices().length);
      if (rows.values != null) {
        System.arraycopy(sample.values(), 0, rows.values, places[k], sample.indices().length);
      }
    }
    return rows.transposed();
  }

  private SparseColumns transposed() {
    SparseColumns turned = blank(width(), rows, indices.length, values == null);
    for (int index : indices) {
      turned.starts[index + 1]++;
    }
    for (int i = 0; i < rows; i++) {
      turned.starts[i + 1] += turned.starts[i];
    }
    int[] free = turned.starts.clone();
    for (int j = 0; j < width(); j++) {
      for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
        int place = free[indices[entry]]++;
        turned.indices[place] = j;
        if (turned.values != null) {
          turned.values[place] = value(entry);
        }
      }
    }
    return turned;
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

  public SparseColumns select(int[] columns) {
    return gathered(rows, Collections.nCopies(columns.length, this), columns);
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

  /** Returns these columns for the kernels: dense if mostly full, and else sharing the arrays. */
  public Matrix matrix() {
    if (width() == 0 || indices.length <= 2L * rows * width() / 3 || values == null) {
      return Matrix.sparseColumns(rows, starts, indices, values);
    }
    double[][] columns = new double[width()][rows];
    for (int j = 0; j < columns.length; j++) {
      for (int entry = starts[j]; entry < starts[j + 1]; entry++) {
        columns[j][indices[entry]] = value(entry);
      }
    }
    return Matrix.denseColumns(columns);
  }
}
