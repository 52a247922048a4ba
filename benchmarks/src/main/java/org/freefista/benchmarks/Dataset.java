package org.freefista.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.table.Table;
import org.freefista.logistic.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Parsed input for a regression: rows, as a reader leaves them. Each solver's conversion to its own
 * layout starts from here.
 *
 * @param labels ±1 for two classes
 * @param starts where each row's entries begin, and where the last ends
 * @param values null if all are 1
 * @param dense the rows once more as arrays, if every entry is stored
 */
record Dataset(
    String name,
    int columns,
    double[] labels,
    int[] starts,
    int[] indices,
    double @Nullable [] values,
    double @Nullable [][] dense) {
  static Dataset ofDense(String name, double[][] rows, double[] labels) {
    int columns = rows[0].length;
    return new Dataset(
        name,
        columns,
        labels,
        IntStream.rangeClosed(0, rows.length).map(i -> i * columns).toArray(),
        IntStream.range(0, rows.length * columns).map(entry -> entry % columns).toArray(),
        Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray(),
        rows);
  }

  /** Reads a file of the material. */
  static Dataset read(Bench bench, String name, String file) {
    Table table = TableReader.of(bench.material("data/classification/" + file)).read();
    return of(name, table.matrix(), table.labels());
  }

  /** Takes the rows out of a matrix, as dense ones if it is stored so. */
  static Dataset of(String name, Matrix matrix, double[] labels) {
    DMatrixSparseCSC columns = matrix.toEjml();
    int[] starts = new int[matrix.rows() + 1];
    for (int entry = 0; entry < columns.nz_length; entry++) {
      starts[columns.nz_rows[entry] + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] free = starts.clone();
    int[] indices = new int[columns.nz_length];
    double[] values = new double[indices.length];
    double[][] dense = new double[matrix.isDense() ? matrix.rows() : 0][matrix.columns()];
    for (int j = 0; j < matrix.columns(); j++) {
      for (int entry = columns.col_idx[j]; entry < columns.col_idx[j + 1]; entry++) {
        int i = columns.nz_rows[entry];
        indices[free[i]] = j;
        values[free[i]++] = columns.nz_values[entry];
        if (matrix.isDense()) {
          dense[i][j] = columns.nz_values[entry];
        }
      }
    }
    boolean binary = Arrays.stream(values).allMatch(value -> value == 1);
    return matrix.isDense()
        ? ofDense(name, dense, labels)
        : new Dataset(
            name, matrix.columns(), labels, starts, indices, binary ? null : values, null);
  }

  int rows() {
    return labels.length;
  }

  double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** Returns Free-FISTA's form, made afresh so that no layout is left from an earlier run. */
  LogisticData converted() {
    return LogisticData.of(matrix(), labels);
  }

  Matrix matrix() {
    return dense == null
        ? Matrix.sparseRows(columns, starts, indices, values)
        : Matrix.denseRows(dense);
  }

  double prediction(int row, double[] coefficients, double intercept) {
    double prediction = intercept;
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      prediction += value(entry) * coefficients[indices[entry]];
    }
    return prediction;
  }

  /** Returns a column's population standard deviation. */
  double deviation(int column) {
    double[] cells = new double[rows()];
    for (int i = 0; i < cells.length; i++) {
      int entry = Arrays.binarySearch(indices, starts[i], starts[i + 1], column);
      cells[i] = entry < 0 ? 0 : value(entry);
    }
    double mean = Arrays.stream(cells).sum() / rows();
    return Math.sqrt(Arrays.stream(cells).map(v -> (v - mean) * (v - mean)).sum() / rows());
  }

  /** Returns F with no code of any solver, so that all are judged alike. */
  double objective(double[] coefficients, double intercept, double l1) {
    double loss = 0;
    for (int i = 0; i < labels.length; i++) {
      double margin = labels[i] * prediction(i, coefficients, intercept);
      loss += Math.max(-margin, 0) + Math.log1p(Math.exp(-Math.abs(margin)));
    }
    return loss / labels.length + l1 * Arrays.stream(coefficients, 0, columns).map(Math::abs).sum();
  }

  double objective(LogisticFit fit) {
    return objective(fit.model().coefficients(), fit.model().intercept(), fit.l1());
  }

  Path writeLibsvm(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      for (int i = 0; i < labels.length; i++) {
        out.write(labels[i] > 0 ? "1" : "-1");
        for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
          double value = value(entry);
          out.write(" " + (indices[entry] + 1) + ":");
          out.write(
              value == (int) value ? Integer.toString((int) value) : Float.toString((float) value));
        }
        out.write('\n');
      }
    }
    return file;
  }
}
