package org.freefista.core.penalty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.freefista.core.Penalty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BoundedSetsTest {
  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-9, 1, 1e12, 1e200})
  void aSetContainsItsOwnProjectionAndNothingFarther(double size) {
    SplittableRandom random = new SplittableRandom(1);
    for (int dimension : new int[] {1, 3, 100_000}) {
      // One entry far above the others makes the level's rounding count once for each of them.
      double[] spike = new double[dimension];
      Arrays.fill(spike, 0.1 * size);
      spike[0] = 1.07 * size;
      double[] near = random.doubles(dimension, 1.5, 2).map(entry -> entry * size).toArray();
      double[] far = random.doubles(dimension, 1, 2).map(entry -> entry * size * 1e30).toArray();
      for (Penalty set :
          List.of(Penalties.simplex(size), Penalties.l1Ball(size), Penalties.l2Ball(size))) {
        for (double[] v : List.of(spike, near, far)) {
          double[] x = prox(set, v);
          assertThat(set.value(x)).isZero();
          assertThat(set.value(Arrays.stream(x).map(entry -> entry * (1 + 1e-8)).toArray()))
              .isInfinite();
        }
      }
    }
  }

  @Test
  void aProjectionInManyDimensionsIsAccurate() {
    double[] v = new double[100_000];
    Arrays.fill(v, 0.1);
    v[0] = 1.07;
    double[] x = prox(Penalties.simplex(1), v);
    assertThat(x[0]).isCloseTo(0.97 + 0.03 / v.length, within(1e-10));
    assertThat(x[1]).isCloseTo(0.03 / v.length, within(1e-15));
  }

  @Test
  void projectionsAreTheKnownOnes() {
    double[] v = {3, -4, 0};
    assertThat(prox(Penalties.simplex(5), v))
        .containsExactly(new double[] {4, 0, 1}, within(1e-14));
    assertThat(prox(Penalties.l1Ball(3), v))
        .containsExactly(new double[] {1, -2, 0}, within(1e-14));
    assertThat(prox(Penalties.l2Ball(1), v))
        .containsExactly(new double[] {0.6, -0.8, 0}, within(1e-15));
    assertThat(prox(Penalties.l1Ball(7), v)).containsExactly(v);
    assertThat(prox(Penalties.l2Ball(5), v)).containsExactly(v);
    for (Penalty point : List.of(Penalties.l1Ball(0), Penalties.l2Ball(0))) {
      assertThat(prox(point, v)).containsExactly(new double[3], within(0.0));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-100, 1, 1e100})
  void theConjugateIsTheSupportFunction(double unit) {
    double[] v = {3 * unit, -4 * unit, 0};
    assertSupport(Penalties.simplex(2), v, 6 * unit);
    assertSupport(Penalties.l1Ball(2), v, 8 * unit);
    assertSupport(Penalties.l2Ball(2), v, 10 * unit);
    assertSupport(Penalties.box(-1, 2), v, 10 * unit);
    assertSupport(Penalties.box(1, 2), v, 2 * unit);
    assertSupport(Penalties.box(-2, -1), v, 5 * unit);
    assertSupport(Penalties.simplex(2), new double[] {-3 * unit, -4 * unit}, -6 * unit);
  }

  private static void assertSupport(Penalty set, double[] v, double expected) {
    Penalty.Conjugate conjugate = set.conjugate().orElseThrow();
    assertThat(conjugate.feasibleScale(v)).isEqualTo(1);
    assertThat(conjugate.value(v, 1)).isCloseTo(expected, withinPercentage(1e-12));
    assertThat(conjugate.value(v, 0.5)).isCloseTo(expected / 2, withinPercentage(1e-12));
  }

  private static double[] prox(Penalty penalty, double[] v) {
    double[] out = new double[v.length];
    penalty.prox(v, 1, out);
    return out;
  }
}
