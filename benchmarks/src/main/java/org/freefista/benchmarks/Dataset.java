package org.freefista.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.table.Table;
import org.freefista.logistic.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Parsed input for logistic regression: rows, as a reader leaves them. Each solver's conversion to
 * its own layout starts from here.
 *
 * @param labels ±1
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
    Matrix matrix = table.matrix();
    double[] unit = new double[matrix.rows()];
    double[] row = new double[matrix.columns()];
    IntStream.Builder indices = IntStream.builder();
    DoubleStream.Builder values = DoubleStream.builder();
    int[] starts = new int[unit.length + 1];
    double[][] dense = new double[matrix.isDense() ? unit.length : 0][];
    for (int i = 0; i < unit.length; i++) {
      unit[i] = 1;
      matrix.applyAdjoint(unit, row);
      unit[i] = 0;
      starts[i + 1] = starts[i];
      for (int j = 0; j < row.length; j++) {
        if (row[j] != 0) {
          indices.add(j);
          values.add(row[j]);
          starts[i + 1]++;
        }
      }
      if (matrix.isDense()) {
        dense[i] = row.clone();
      }
    }
    double[] stored = values.build().toArray();
    return matrix.isDense()
        ? ofDense(name, dense, table.labels())
        : new Dataset(
            name,
            row.length,
            table.labels(),
            starts,
            indices.build().toArray(),
            Arrays.stream(stored).allMatch(value -> value == 1) ? null : stored,
            null);
  }

  int rows() {
    return labels.length;
  }

  double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** Returns Free-FISTA's form, made afresh so that no layout is left from an earlier run. */
  LogisticData converted() {
    return LogisticData.of(
        dense == null
            ? Matrix.sparseRows(columns, starts, indices, values)
            : Matrix.denseRows(dense),
        labels);
  }

  /** Returns F with no code of any solver, so that all are judged alike. */
  double objective(double[] coefficients, double intercept, double l1) {
    double loss = 0;
    for (int i = 0; i < labels.length; i++) {
      double prediction = intercept;
      for (int entry = starts[i]; entry < starts[i + 1]; entry++) {
        prediction += value(entry) * coefficients[indices[entry]];
      }
      double margin = labels[i] * prediction;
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
