package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.freefista.core.kernel.VectorGate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticKernelsTest {
  private static final LogisticKernels PLAIN = new PlainLogisticKernels();
  private static final LogisticKernels BEST =
      VectorGate.isUsable() ? VectorLogisticKernels.INSTANCE : PLAIN;

  /** Long enough for a full vector and a tail. */
  private static final int LENGTH = 17;

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 3, 5, 7, 8, 9, 31, 67})
  void vectorKernelsAgreeWithPlainOnes(int length) {
    Random random = new Random(length);
    double[] labels = random.doubles(length).map(x -> x < 0.5 ? -1 : 1).toArray();
    double[] weights = random.doubles(length).map(x -> x < 0.2 ? 0 : x).toArray();
    double[] u = random.doubles(length, -8, 8).toArray();
    double[] expected = new double[length];
    double[] actual = new double[length];
    assertClose(BEST.value(labels, weights, u), PLAIN.value(labels, weights, u));
    PLAIN.curvature(weights, u, expected);
    BEST.curvature(weights, u, actual);
    assertThat(actual).containsExactly(expected, within(1e-15));
    PLAIN.slope(labels, weights, u, expected);
    BEST.slope(labels, weights, u, actual);
    assertThat(actual).containsExactly(expected, within(1e-15));
    assertClose(BEST.conjugate(weights, expected), PLAIN.conjugate(weights, expected));
    for (double size : new double[] {1e-12, 0.015, 0.03, 5, 2000}) {
      double[] change = random.doubles(length, -size, size).toArray();
      assertClose(BEST.divergence(weights, u, change), PLAIN.divergence(weights, u, change));
    }
  }

  /** The expected values are the definition of D, in decimal arithmetic with 500 digits. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e-09, 1.25e-19",
    "0.5, 0.015, 2.6405339338083077e-05",
    "0.5, -0.016, 3.0119503236717086e-05",
    "40, 0.001, 2.1234692455826094e-24",
    "-40, 2, 1.864626515460553e-17",
    "3, -50, 44.58011898954792",
    "-800, 1000, 200.0",
    "800, -1000, 200.0",
    "-2, 900, 790.5904421690512"
  })
  void divergenceKeepsItsDigits(double u, double change, double expected) {
    for (LogisticKernels kernels : List.of(PLAIN, BEST)) {
      assertClose(kernels.divergence(filled(1), filled(u), filled(change)), LENGTH * expected);
    }
  }

  @Test
  void aWeightlessRowWithALargeChangeCostsNoDigits() {
    double[] weights = filled(1);
    double[] change = filled(1e-9);
    weights[0] = 0;
    change[0] = 3;
    assertClose(BEST.divergence(weights, filled(0), change), (LENGTH - 1) * 1.25e-19);
  }

  @ParameterizedTest
  @ValueSource(doubles = {750, 1e6, 1e300})
  void nothingOverflows(double margin) {
    double[] out = new double[LENGTH];
    for (LogisticKernels kernels : List.of(PLAIN, BEST)) {
      assertThat(kernels.value(filled(1), filled(1), filled(margin))).isZero();
      assertClose(kernels.value(filled(-1), filled(1), filled(margin)), LENGTH * margin);
      kernels.curvature(filled(1), filled(-margin), out);
      assertThat(out).containsExactly(filled(0), within(0.0));
      kernels.slope(filled(1), filled(2), filled(margin), out);
      assertThat(out).containsExactly(filled(0), within(0.0));
      assertThat(kernels.conjugate(filled(2), out)).isCloseTo(0, within(0.0));
      kernels.slope(filled(-1), filled(2), filled(margin), out);
      assertThat(out).containsOnly(2);
      assertThat(kernels.conjugate(filled(2), out)).isCloseTo(0, within(0.0));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {-6, 0, 0.3, 30})
  void theConjugateMeetsFenchelsEquality(double u) {
    Loss loss = Losses.logistic(filled(1), filled(3));
    double[] slopes = new double[LENGTH];
    loss.slope(filled(u), slopes);
    assertClose(loss.conjugate(slopes), LENGTH * slopes[0] * u - loss.value(filled(u)));
  }

  @Test
  void nanIsPassedOn() {
    double[] u = filled(1);
    u[0] = Double.NaN;
    for (LogisticKernels kernels : List.of(PLAIN, BEST)) {
      assertThat(kernels.value(filled(1), filled(1), u)).isNaN();
      assertThat(kernels.divergence(filled(1), u, filled(1e-3))).isNaN();
      assertThat(kernels.divergence(filled(1), filled(1), u)).isNaN();
      assertThat(kernels.conjugate(filled(1), u)).isNaN();
    }
  }

  private static double[] filled(double value) {
    double[] values = new double[LENGTH];
    Arrays.fill(values, value);
    return values;
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-12 * Math.abs(expected)));
  }
}
