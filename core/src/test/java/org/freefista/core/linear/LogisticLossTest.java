package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticLossTest {
  /** Long enough for a full vector and a tail. */
  private static final int LENGTH = 17;

  private static final Loss LOSS = Losses.logistic(filled(1), filled(1));

  /** The expected values are the definition of D, in decimal arithmetic with 500 digits. */
  @ParameterizedTest
  @CsvSource({
    "0, 1e-09, 1.25e-19",
    "0.5, 0.003, 1.0572573743385552e-06",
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
    assertClose(LOSS.divergence(filled(u), filled(change)), LENGTH * expected);
  }

  @Test
  void aWeightlessRowWithALargeChangeCostsNoDigits() {
    double[] weights = filled(1);
    double[] change = filled(1e-9);
    weights[0] = 0;
    change[0] = 3;
    assertClose(
        Losses.logistic(filled(1), weights).divergence(filled(0), change), (LENGTH - 1) * 1.25e-19);
  }

  @ParameterizedTest
  @ValueSource(doubles = {750, 1e6, 1e300})
  void nothingOverflows(double margin) {
    double[] out = new double[LENGTH];
    assertThat(LOSS.value(filled(margin))).isZero();
    assertClose(LOSS.value(filled(-margin)), LENGTH * margin);
    LOSS.curvature(filled(-margin), out);
    assertThat(out).containsExactly(filled(0), within(0.0));
    LOSS.slope(filled(margin), out);
    assertThat(out).containsExactly(filled(0), within(0.0));
    assertThat(LOSS.conjugate(out)).isCloseTo(0, within(0.0));
    LOSS.slope(filled(-margin), out);
    assertThat(out).containsOnly(-1);
    assertThat(LOSS.conjugate(out)).isCloseTo(0, within(0.0));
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
    assertThat(LOSS.value(u)).isNaN();
    assertThat(LOSS.divergence(u, filled(1e-3))).isNaN();
    assertThat(LOSS.divergence(filled(1), u)).isNaN();
    assertThat(LOSS.conjugate(Arrays.stream(u).map(v -> -v).toArray())).isNaN();
  }

  private static double[] filled(double value) {
    double[] values = new double[LENGTH];
    Arrays.fill(values, value);
    return values;
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-10 * Math.abs(expected)));
  }
}
