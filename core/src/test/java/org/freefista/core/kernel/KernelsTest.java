package org.freefista.core.kernel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Both forms of each kernel against its formula, at lengths around the vector widths. */
class KernelsTest {
  static Stream<Arguments> cases() {
    return Stream.of(Kernels.plain(), Kernels.best(), VectorKernels.INSTANCE)
        .flatMap(
            kernels ->
                IntStream.of(0, 1, 2, 3, 4, 5, 7, 8, 9, 15, 16, 17, 31, 33, 127)
                    .mapToObj(length -> Arguments.of(kernels, length)));
  }

  private static double[] random(int seed, int length) {
    return new Random(seed).doubles(length, -3, 3).toArray();
  }

  private static void assertSum(double actual, int from, int to, IntToDoubleFunction term) {
    assertThat(actual).isCloseTo(IntStream.range(from, to).mapToDouble(term).sum(), within(1e-11));
  }

  private static void assertEach(
      int length, Consumer<double[]> kernel, IntToDoubleFunction element) {
    double[] out = new double[length];
    kernel.accept(out);
    assertThat(out)
        .containsExactly(IntStream.range(0, length).mapToDouble(element).toArray(), within(1e-12));
  }

  @Test
  void theTestsRunOnTheVectorKernels() {
    assertThat(Kernels.best().isVector()).isTrue();
    assertThat(Kernels.plain().isVector()).isFalse();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void reductions(Kernels kernels, int n) {
    double[] a = random(1, n);
    double[] b = random(2, n);
    double[] c = random(3, n);
    assertSum(kernels.sum(a), 0, n, i -> a[i]);
    assertSum(kernels.sumAbs(a), 0, n, i -> Math.abs(a[i]));
    assertSum(kernels.dot(a, b), 0, n, i -> a[i] * b[i]);
    assertSum(kernels.dot(a, b, n / 3, n - n / 5), n / 3, n - n / 5, i -> a[i] * b[i]);
    assertSum(kernels.squaredDistance(a, b), 0, n, i -> Math.pow(a[i] - b[i], 2));
    assertSum(kernels.dotOfDifferences(a, b, c, a), 0, n, i -> (a[i] - b[i]) * (c[i] - a[i]));
    assertThat(kernels.maxAbs(a)).isEqualTo(Arrays.stream(a).map(Math::abs).max().orElse(0));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void elementWise(Kernels kernels, int n) {
    double[] a = random(1, n);
    double[] b = random(2, n);
    double[] positive = Arrays.stream(b).map(Math::abs).toArray();
    assertEach(n, out -> kernels.addScaled(a, 0.3, b, out), i -> a[i] + 0.3 * b[i]);
    assertEach(
        n,
        out -> kernels.addScaled(a, 0.3, b, out, n / 3, n),
        i -> i < n / 3 ? 0 : a[i] + 0.3 * b[i]);
    assertEach(
        n, out -> assertThat(kernels.descend(a, 0.3, b, out)).isTrue(), i -> a[i] - 0.3 * b[i]);
    assertEach(n, out -> kernels.extrapolate(a, 0.3, b, out), i -> 1.3 * a[i] - 0.3 * b[i]);
    assertEach(n, out -> kernels.multiply(a, b, out), i -> a[i] * b[i]);
    assertEach(
        n,
        out -> kernels.softThreshold(a, 1, out),
        i -> Math.signum(a[i]) * Math.max(Math.abs(a[i]) - 1, 0));
    assertEach(
        n,
        out -> kernels.softThreshold(a, 0.5, positive, out),
        i -> Math.signum(a[i]) * Math.max(Math.abs(a[i]) - positive[i] / 2, 0));
    assertEach(n, out -> kernels.exp(a, out), i -> StrictMath.exp(a[i]));
    assertEach(n, out -> kernels.log(positive, out), i -> StrictMath.log(positive[i]));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void products(Kernels kernels, int n) {
    double[][] columns =
        IntStream.range(0, 7).mapToObj(j -> random(100 * j, n)).toArray(double[][]::new);
    double[] r = random(9, n);
    double[] x = {1, 0, -2, 3, 0, 0.5, 4};
    assertEach(
        7,
        out -> kernels.addDots(columns, 1, 7, r, n / 3, n, out),
        j -> j == 0 ? 0 : IntStream.range(n / 3, n).mapToDouble(i -> columns[j][i] * r[i]).sum());
    assertEach(
        n,
        out -> kernels.addCombination(columns, x, n / 3, n, out),
        i -> i < n / 3 ? 0 : IntStream.range(0, 7).mapToDouble(j -> columns[j][i] * x[j]).sum());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void productsWithSeveralVectors(Kernels kernels, int n) {
    double[][] columns =
        IntStream.range(0, 11).mapToObj(j -> random(100 * j, n)).toArray(double[][]::new);
    int shift = n / 4;
    double[][] vectors =
        IntStream.range(0, 7).mapToObj(m -> random(77 * m, n - shift)).toArray(double[][]::new);
    double[][] out = new double[7][11];
    kernels.addDots(columns, 1, 11, vectors, shift, n / 3, n, out);
    for (int m = 0; m < 7; m++) {
      for (int j = 0; j < 11; j++) {
        double[] column = columns[j];
        double[] vector = vectors[m];
        assertSum(out[m][j], n / 3, j == 0 ? 0 : n, i -> column[i] * vector[i - shift]);
      }
    }
  }

  @Test
  void aGateOpensOnlyAfterMuchWorkAndThenStaysOpen() {
    VectorGate gate = new VectorGate();
    assertThat(gate.opensFor(1_000_000)).isFalse();
    assertThat(gate.opensFor(10_000_000_000L)).isEqualTo(VectorGate.isUsable());
    assertThat(gate.opensFor(1)).isEqualTo(VectorGate.isUsable());
  }

  @ParameterizedTest
  @MethodSource("cases")
  void nanIsPassedOnFromEveryPlace(Kernels kernels, int n) {
    for (int place = 0; place < n; place++) {
      double[] a = random(1, n);
      double[] out = new double[n];
      a[place] = Double.NaN;
      assertThat(kernels.maxAbs(a)).isNaN();
      assertThat(kernels.descend(random(2, n), 1, a, out)).isFalse();
      kernels.softThreshold(a, 1, out);
      assertThat(out[place]).isNaN();
    }
  }
}
