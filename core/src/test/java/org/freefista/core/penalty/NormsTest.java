package org.freefista.core.penalty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The penalties that are norms or seminorms. */
class NormsTest {
  private static final int SIZE = 48;

  private static List<Penalty> norms(double weight) {
    int[] groupOf = IntStream.range(0, SIZE).map(j -> j % 3).toArray();
    double[] weights = {weight, 3 * weight, 0};
    return List.of(
        Penalties.groupL1(weights, groupOf),
        Penalties.sparseGroupL1(0.3 * weight, weights, groupOf),
        Penalties.slope(
            IntStream.range(0, SIZE).mapToDouble(k -> weight * (9 - k / 5) / 9).toArray()),
        Penalties.nuclearNorm(weight, 6, 8),
        Penalties.nuclearNorm(weight, 16, 3),
        Penalties.nuclearNorm(weight, 1, SIZE),
        Penalties.totalVariation(weight, SIZE),
        Penalties.totalVariation(weight, SIZE, 1),
        Penalties.totalVariation(weight, 6, 8),
        Penalties.totalVariation(weight, 24, 2),
        Penalties.blocks(
            new int[] {20, 4, 24},
            Penalties.totalVariation(weight, 4, 5),
            Penalties.l1(weight),
            Penalties.nuclearNorm(weight, 4, 6)));
  }

  /** p is the prox of v exactly if g = (v − p)/step is feasible and ⟨g, p⟩ = h(p). */
  @ParameterizedTest
  @CsvSource({"1, 1", "1e-40, 1e30", "1e40, 1e-30"})
  void theProxLeavesASubgradientOnTheEdgeOfTheConjugatesDomain(double unit, double weight) {
    SplittableRandom random = new SplittableRandom(1);
    for (Penalty norm : norms(weight)) {
      Penalty.Conjugate conjugate = norm.conjugate().orElseThrow();
      for (double strength : new double[] {1e-3, 0.05, 0.3}) {
        // Whole numbers give ties, and matrices with repeated rows.
        for (double grain : new double[] {1, 1e-9}) {
          double[] v =
              random.doubles(SIZE, -2, 2).map(e -> unit * grain * Math.rint(e / grain)).toArray();
          double step = strength * unit / weight;
          double[] p = prox(norm, v, step);
          double[] g = IntStream.range(0, SIZE).mapToDouble(j -> (v[j] - p[j]) / step).toArray();
          assertThat(conjugate.feasibleScale(g, p)).isCloseTo(1, within(1e-9));
          assertThat(dot(g, p) / norm.value(p)).isCloseTo(1, within(1e-10));
          assertThat(conjugate.feasibleScale(times(2, g))).isBetween(0.05, 0.5 + 1e-10);
          assertThat(conjugate.feasibleScale(times(1.001, g), p)).isBetween(0.98, 1 / 1.00099);
          for (double[] flat : conjugate.flatDirections(SIZE)) {
            assertThat(norm.value(flat)).isZero();
          }
        }
      }
    }
  }

  @Test
  void aHugeStepLeavesTheFlatPartAndATinyOneEverything() {
    double[] v = new SplittableRandom(2).doubles(SIZE, 1e6, 1e6 + 1).toArray();
    double[] mean = new double[SIZE];
    Arrays.fill(mean, Arrays.stream(v).average().orElseThrow());
    for (Penalty norm :
        List.of(Penalties.totalVariation(1, SIZE), Penalties.totalVariation(1, 6, 8))) {
      assertThat(prox(norm, v, 1e200)).containsExactly(mean, within(1e-9));
    }
    for (Penalty norm : norms(1)) {
      assertThat(prox(norm, v, 1e-200)).containsExactly(v, within(1e-8));
      assertThat(prox(norm, new double[SIZE], 1)).containsExactly(new double[SIZE], within(0.0));
    }
  }

  @Test
  void whatIsNotFiniteIsPassedOn() {
    double[] v = new double[SIZE];
    v[3] = Double.NaN;
    for (Penalty norm : norms(1)) {
      assertThat(norm.value(v)).isNaN();
      assertThat(prox(norm, v, 1)[3]).isNaN();
      assertThat(norm.conjugate().orElseThrow().feasibleScale(v)).isZero();
    }
  }

  @Test
  void groupsShrinkAfterTheirCoordinates() {
    Penalty norm = Penalties.sparseGroupL1(1, new double[] {2.5, 9, 1}, new int[] {0, 2, 0, 0});
    assertThat(norm.value(new double[] {3, 1, -4, 0})).isEqualTo(8 + 12.5 + 1);
    assertThat(prox(norm, new double[] {4, 1.5, -5, 0.5}, 1))
        .containsExactly(new double[] {1.5, 0, -2, 0}, within(1e-15));
  }

  @Test
  void slopePoolsWhatFallsOutOfOrder() {
    Penalty norm = Penalties.slope(new double[] {4, 2, 1, 1});
    assertThat(norm.value(new double[] {1, -5, 0, 3})).isEqualTo(27);
    assertThat(prox(norm, new double[] {7, 0.5, -8, 3}, 1)).containsExactly(4.5, 0, -4.5, 2);
  }

  /** The matrix is 10 (0.6, 0.8)ᵀ(1, 0, 0) + 5 (−0.8, 0.6)ᵀ(0, 0, 1). */
  @Test
  void theNuclearNormShrinksSingularValues() {
    double[] x = {6, 0, -4, 8, 0, 3};
    Penalty norm = Penalties.nuclearNorm(2, 2, 3);
    assertThat(norm.value(x)).isCloseTo(30, within(1e-13));
    assertThat(prox(norm, x, 3))
        .containsExactly(new double[] {2.4, 0, 0, 3.2, 0, 0}, within(1e-14));
  }

  /** A flat region moves by the threshold times its inner border, over its area. */
  @Test
  void totalVariationMovesPlateausTogether() {
    assertThat(prox(Penalties.totalVariation(1, 6), new double[] {0, 0.2, 5, 5, 5, 1}, 1))
        .containsExactly(new double[] {0.6, 0.6, 13 / 3.0, 13 / 3.0, 13 / 3.0, 2}, within(1e-14));
    double[] v = new double[12 * 10];
    Arrays.setAll(v, j -> Math.abs(j / 10 - 5) <= 1 && Math.abs(j % 10 - 4) <= 2 ? 9 : 0);
    Penalty norm = Penalties.totalVariation(0.5, 12, 10);
    assertThat(norm.value(v)).isEqualTo(0.5 * 9 * 16);
    double[] expected = Arrays.stream(v).map(e -> e > 0 ? 9 - 16 / 15.0 : 16 / 105.0).toArray();
    assertThat(prox(norm, v, 2)).containsExactly(expected, within(1e-11));
  }

  /** A slow ramp makes the direct methods that rescan their segments take quadratic time. */
  @Test
  void aLongSignalMeetsTheOptimalityConditions() {
    double[] v =
        IntStream.range(0, 300_000).mapToDouble(j -> 1e-9 * j + (j == 0 ? 9 : 0)).toArray();
    double[] x = prox(Penalties.totalVariation(1, v.length), v, 1);
    double flow = 0;
    double worst = 0;
    for (int j = 0; j + 1 < v.length; j++) {
      flow += v[j] - x[j];
      double sign = Math.signum(x[j] - x[j + 1]);
      worst = Math.max(worst, sign == 0 ? Math.abs(flow) - 1 : Math.abs(flow - sign));
    }
    assertThat(worst).isLessThan(1e-9);
  }

  @Test
  void separableBlocksStaySeparable() {
    Penalty joined =
        Penalties.blocks(
            new int[] {1, 2, 1}, Penalties.none(), Penalties.elasticNet(1, 1), Penalties.box(0, 2));
    assertThat(joined).isInstanceOf(SeparablePenalty.class);
    assertThat(prox(joined, new double[] {5, 5, -3, 5}, 1)).containsExactly(5, 2, -1, 2);
  }

  @Test
  void manyThreadsShareOnePenalty() {
    double[][] inputs = new double[16][];
    Arrays.setAll(inputs, k -> new SplittableRandom(k).doubles(SIZE).toArray());
    for (Penalty norm : norms(0.1)) {
      List<double[]> together =
          Arrays.stream(inputs).parallel().map(v -> prox(norm, v, 1)).toList();
      for (int k = 0; k < inputs.length; k++) {
        assertThat(together.get(k)).containsExactly(prox(norm, inputs[k], 1), within(1e-11));
      }
    }
  }

  @Test
  void badArgumentsAreNamed() {
    refuses("must not rise", () -> Penalties.slope(new double[] {1, 2}));
    refuses("not -1.0", () -> Penalties.totalVariation(-1, 4));
    refuses("not NaN", () -> Penalties.l2Ball(Double.NaN));
    refuses("0 rows", () -> Penalties.nuclearNorm(1, 0, 3));
    refuses("in group 2", () -> Penalties.groupL1(new double[] {1, 1}, new int[] {0, 2}));
    refuses("2 blocks, but 1", () -> Penalties.blocks(new int[] {1, 1}, Penalties.none()));
    refuses("block 0", () -> Penalties.blocks(new int[] {5}, Penalties.nuclearNorm(1, 2, 2)));
    for (Penalty norm : norms(1)) {
      refuses("48 coordinates, but the problem has 5", () -> prox(norm, new double[5], 1));
    }
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static double[] prox(Penalty penalty, double[] v, double step) {
    double[] out = new double[v.length];
    penalty.prox(v, step, out);
    return out;
  }

  private static double[] times(double factor, double[] v) {
    return Arrays.stream(v).map(entry -> factor * entry).toArray();
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }
}
