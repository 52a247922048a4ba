package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.ops.DConvertMatrixStruct;
import org.freefista.core.Workers;
import org.freefista.core.testing.Bitwise;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every storage against sums written out, small and large enough to run in parallel. */
class MatrixTest {
  private static double[][] entries(int rows, int columns, boolean binary, double density) {
    Random random = new Random(rows);
    double[][] a = new double[rows][columns];
    for (double[] row : a) {
      Arrays.setAll(
          row, j -> random.nextDouble() > density ? 0 : binary ? 1 : random.nextGaussian());
    }
    return a;
  }

  /** Lists each row's entries backwards, as an unsorted file would. */
  private static Matrix fromUnsortedRows(double[][] a, boolean binary) {
    int[] starts = new int[a.length + 1];
    int[] indices = new int[a.length * a[0].length];
    double[] values = new double[indices.length];
    for (int i = 0; i < a.length; i++) {
      starts[i + 1] = starts[i];
      for (int j = a[i].length - 1; j >= 0; j--) {
        if (a[i][j] != 0) {
          values[starts[i + 1]] = a[i][j];
          indices[starts[i + 1]++] = j;
        }
      }
    }
    return Matrix.sparseRows(a[0].length, starts, indices, binary ? null : values);
  }

  private static List<Matrix> forms(double[][] a, boolean binary) {
    DMatrixRMaj dense = new DMatrixRMaj(a);
    return List.of(
        Matrix.denseRows(a),
        Matrix.of(dense),
        Matrix.of(DConvertMatrixStruct.convert(dense, (DMatrixSparseCSC) null, 0)),
        fromUnsortedRows(a, binary));
  }

  private static double[] sums(int count, int terms, Term term) {
    double[] sums = new double[count];
    for (int outer = 0; outer < count; outer++) {
      for (int inner = 0; inner < terms; inner++) {
        sums[outer] += term.at(outer, inner);
      }
    }
    return sums;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, false, 1",
    "7, 5, false, 0.7",
    "5, 13, true, 0.7",
    "9001, 47, false, 0.25",
    "700, 30, false, 0.8",
    "4000, 45, true, 0.4",
    "20, 9001, true, 0.05",
    "9, 300, false, 0.7"
  })
  void productsMatchTheirDefinitions(int m, int n, boolean binary, double density) {
    double[][] a = entries(m, n, binary, density);
    double[] x = new Random(1).doubles(n, -1, 1).toArray();
    double[] w = new Random(2).doubles(m).toArray();
    double total = Arrays.stream(w).sum();
    double[] means = sums(n, m, (j, i) -> w[i] * a[i][j] / total);
    for (Matrix matrix : forms(a, binary)) {
      double[] perRow = w.clone();
      double[] perColumn = x.clone();
      matrix.select(new int[] {n / 2}).apply(new double[] {2}, perRow);
      assertThat(perRow).containsExactly(sums(m, 1, (i, unused) -> 2 * a[i][n / 2]), within(0.0));
      matrix.addColumn(0, 3, w, perRow);
      assertThat(perRow)
          .containsExactly(
              sums(m, 1, (i, unused) -> 2 * a[i][n / 2] + 3 * w[i] * a[i][0]), within(1e-13));
      assertThat(matrix.dotColumn(n - 1, w)).isCloseTo(total * means[n - 1], within(1e-9));
      matrix.apply(x, perRow);
      assertThat(perRow).containsExactly(sums(m, n, (i, j) -> a[i][j] * x[j]), within(1e-10));
      matrix.applyAdjoint(w, perColumn);
      assertThat(perColumn).containsExactly(sums(n, m, (j, i) -> a[i][j] * w[i]), within(1e-9));
      matrix.weightedSquares(w, means, perColumn);
      assertThat(perColumn)
          .containsExactly(
              sums(n, m, (j, i) -> w[i] * Math.pow(a[i][j] - means[j], 2)), within(1e-9));
      int few = Math.min(n, 50);
      double[][] gram =
          matrix
              .select(IntStream.range(0, few).toArray())
              .weightedGram(w, Arrays.copyOf(means, few));
      for (int k : new int[] {0, few / 2, few - 1}) {
        assertThat(gram[k])
            .containsExactly(
                sums(few, m, (j, i) -> w[i] * (a[i][j] - means[j]) * (a[i][k] - means[k])),
                within(1e-8));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"9001, 47", "30, 20001"})
  @Bitwise
  void resultsDoNotDependOnTheThreads(int m, int n) {
    for (Matrix matrix : forms(entries(m, n, false, 0.25), false)) {
      Supplier<double[][]> products =
          () -> {
            double[] r = new Random(1).doubles(matrix.rows()).toArray();
            double[] x = new double[matrix.columns()];
            double[] gramRow =
                matrix.select(IntStream.range(0, 46).toArray()).weightedGram(r, new double[46])[20];
            matrix.applyAdjoint(r, x);
            matrix.apply(x, r);
            return new double[][] {gramRow, x, r};
          };
      assertThat(Workers.of(ForkJoinPool.commonPool(), 5).call(products))
          .isDeepEqualTo(Workers.serial().call(products));
    }
  }

  @Test
  void productsOfTwoMatricesKeepTheirDigitsInAnyStorage() {
    double[][] a = entries(600, 17, false, 0.2);
    for (double[] row : a) {
      row[3] += 1e8;
    }
    double[] w = new Random(2).doubles(a.length, -1, 1).toArray();
    double[] centres = new Random(3).doubles(17).toArray();
    centres[3] = 1e8;
    int[] some = {0, 3, 4, 9, 16};
    double[] someCentres = Arrays.stream(some).mapToDouble(j -> centres[j]).toArray();
    for (Matrix left : forms(a, false)) {
      for (Matrix right : forms(a, false)) {
        double[][] products = left.select(some).weightedProducts(w, someCentres, right, centres);
        for (int k = 0; k < some.length; k++) {
          int j = some[k];
          assertThat(products[k])
              .containsExactly(
                  sums(17, 600, (l, i) -> w[i] * (a[i][j] - centres[j]) * (a[i][l] - centres[l])),
                  within(1e-5));
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"true", "false"})
  void aChoiceAmongChosenColumnsHasTheirProducts(boolean binary) {
    double[][] a = entries(300, 10, binary, 0.1);
    double[] w = new Random(2).doubles(a.length).toArray();
    int[] kept = {1, 4, 5, 8};
    for (Matrix matrix : forms(a, binary)) {
      double[][] gram =
          matrix
              .select(new int[] {1, 2, 4, 5, 7, 8})
              .select(new int[] {0, 2, 3, 5})
              .weightedGram(w, new double[kept.length]);
      for (int k = 0; k < kept.length; k++) {
        int j = kept[k];
        assertThat(gram[k])
            .containsExactly(
                sums(kept.length, a.length, (l, i) -> w[i] * a[i][j] * a[i][kept[l]]),
                within(1e-10));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"0.03, false", "0.6, true"})
  void storageFollowsTheDensityWhateverTheSource(double density, boolean dense) {
    double[][] a = entries(200, 50, false, density);
    for (Matrix matrix : forms(a, false)) {
      assertThat(matrix.isDense()).isEqualTo(dense);
      assertThat(DConvertMatrixStruct.convert(matrix.toEjml(), (DMatrixRMaj) null).data)
          .containsExactly(new DMatrixRMaj(a).data);
    }
    assertThat(Matrix.denseColumns(a).isDense()).isEqualTo(dense);
  }

  @Test
  void columnsAreReplaced() {
    for (Matrix matrix : forms(new double[][] {{1, 0, 1}, {0, 1, 1}}, true)) {
      double[] out = new double[2];
      matrix
          .withColumns(new int[] {1}, new double[][] {{7, 0}})
          .apply(new double[] {1, 10, 100}, out);
      assertThat(out).containsExactly(171, 100);
    }
  }

  @Test
  void malformedStorageIsRefused() {
    assertThatThrownBy(() -> Matrix.denseRows(new double[][] {{1, 2}, {3}}))
        .hasMessageContaining("Row 1 has 1");
    assertThatThrownBy(() -> Matrix.sparseColumns(2, new int[] {0, 1}, new int[] {2}, null))
        .hasMessageContaining("index 2");
    assertThatThrownBy(() -> Matrix.sparseColumns(2, new int[] {0, 2}, new int[] {1}, null))
        .hasMessageContaining("starts");
    assertThatThrownBy(() -> Matrix.sparseRows(2, new int[] {0, 2}, new int[] {1, 1}, null))
        .hasMessageContaining("two entries");
  }

  private interface Term {
    double at(int outer, int inner);
  }
}
