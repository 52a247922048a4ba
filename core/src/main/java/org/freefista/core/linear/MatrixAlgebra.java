package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;

/** Transposes, products and stacks of matrices, formed entry by entry. */
final class MatrixAlgebra {
  /** A product is formed if it takes at most this many multiplications, about a second's worth. */
  private static final long MOST_WORK = 1L << 30;

  /** A product is formed if it has at most this many times the entries of its factors. */
  private static final int MOST_FILL = 4;

  private MatrixAlgebra() {}

  static Matrix transpose(Matrix matrix) {
    Compressed rows = matrix.compressedColumns().transposed();
    return Matrix.sparseColumns(rows.length(), rows.starts(), rows.indices(), rows.values());
  }

  static Matrix stack(List<Matrix> parts) {
    List<Compressed> all = parts.stream().map(Matrix::compressedColumns).toList();
    int[] starts = new int[parts.get(0).columns() + 1];
    int[] indices = new int[all.stream().mapToInt(Compressed::entries).reduce(0, Math::addExact)];
    double[] values = new double[indices.length];
    int count = 0;
    for (int j = 0; j + 1 < starts.length; j++) {
      int top = 0;
      for (Compressed part : all) {
        for (int entry = part.starts()[j]; entry < part.ends()[j]; entry++) {
          indices[count] = top + part.indices()[entry];
          values[count++] = part.value(entry);
        }
        top += part.length();
      }
      starts[j + 1] = count;
    }
    int rows = parts.stream().mapToInt(Matrix::rows).reduce(0, Math::addExact);
    return Matrix.sparseColumns(rows, starts, indices, values);
  }

  static boolean isWorthMultiplying(Matrix left, Matrix right) {
    long work = work(left.compressedColumns(), right.compressedColumns());
    return work <= MOST_WORK
        && Math.min(work, (long) left.rows() * right.columns())
            <= MOST_FILL * (left.entries() + right.entries());
  }

  /** Each column of the product is a combination of the left factor's columns. */
  static Matrix product(Matrix left, Matrix right) {
    Compressed a = left.compressedColumns();
    Compressed b = right.compressedColumns();
    int[] starts = new int[b.lines() + 1];
    int[] indices = new int[(int) Math.min(work(a, b), (long) a.length() * b.lines())];
    double[] values = new double[indices.length];
    double[] column = new double[a.length()];
    boolean[] touched = new boolean[a.length()];
    int count = 0;
    for (int j = 0; j < b.lines(); j++) {
      for (int factor = b.starts()[j]; factor < b.ends()[j]; factor++) {
        int k = b.indices()[factor];
        for (int entry = a.starts()[k]; entry < a.ends()[k]; entry++) {
          int i = a.indices()[entry];
          column[i] += a.value(entry) * b.value(factor);
          if (!touched[i]) {
            touched[i] = true;
            indices[count++] = i;
          }
        }
      }
      Arrays.sort(indices, starts[j], count);
      for (int entry = starts[j]; entry < count; entry++) {
        values[entry] = column[indices[entry]];
        column[indices[entry]] = 0;
        touched[indices[entry]] = false;
      }
      starts[j + 1] = count;
    }
    return Matrix.sparseColumns(
        a.length(), starts, Arrays.copyOf(indices, count), Arrays.copyOf(values, count));
  }

  private static long work(Compressed left, Compressed right) {
    long work = 0;
    for (int j = 0; j < right.lines(); j++) {
      for (int entry = right.starts()[j]; entry < right.ends()[j]; entry++) {
        int k = right.indices()[entry];
        work += left.ends()[k] - left.starts()[k];
      }
    }
    return work;
  }
}
