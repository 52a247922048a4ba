package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.Workers;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The regression losses against their definitions, and against each other. */
class LossesTest {
  private static final double[] WEIGHTS = {0.5, 0, 2, 1, 0.25};
  private static final double[] ONE = {1};

  static Stream<Loss> losses() {
    return Stream.of(
        Losses.squared(new double[] {1, -2, 0, 3, 7}, WEIGHTS),
        Losses.logistic(new double[] {1, -1, -1, 1, 1}, WEIGHTS),
        Losses.poisson(new double[] {3, 1, 0, 0.5, 20}, new double[] {1, 2, 3, 4, 5}, WEIGHTS),
        Losses.multinomial(new int[] {0, 1, 2, 2, 1}, 3, WEIGHTS));
  }

  @Test
  void valuesAreTheDefinitions() {
    assertClose(Losses.squared(new double[] {1}, new double[] {3}).value(new double[] {5}), 24);
    assertClose(
        Losses.poisson(new double[] {6, 0}, new double[] {2, 5}, new double[] {3, 1})
            .value(new double[] {0, Math.log(2)}),
        3 * (6 * Math.log(3) - 4) + 10);
    assertClose(
        Losses.multinomial(new int[] {1}, 3, new double[] {2})
            .value(new double[] {0, Math.log(2), Math.log(5)}),
        2 * Math.log(4));
  }

  @ParameterizedTest
  @MethodSource("losses")
  void theDivergenceIsTheDefinitionAndThenTheHessian(Loss loss) {
    double[] u = random(1, loss.size(), 2);
    for (double size : new double[] {0.1, 3, 60}) {
      double[] change = random(2, u.length, size);
      double[] moved = IntStream.range(0, u.length).mapToDouble(i -> u[i] + change[i]).toArray();
      assertClose(
          loss.divergence(u, change),
          loss.value(moved) - loss.value(u) - dot(slope(loss, u), change));
    }
    double[] change = random(3, u.length, 1e-13);
    double[] curvature = new double[u.length];
    double[] coupling = new double[u.length];
    loss.curvature(u, curvature);
    assertThat(loss.coupling(u, coupling)).isEqualTo(loss.outputs() > 1);
    double quadratic = 0;
    for (int i = 0; i < WEIGHTS.length; i++) {
      double coupled = 0;
      for (int at = i; at < u.length; at += WEIGHTS.length) {
        quadratic += curvature[at] * change[at] * change[at];
        coupled += coupling[at] * change[at];
      }
      quadratic -= coupled * coupled;
    }
    assertClose(loss.divergence(u, change), quadratic / 2);
  }

  @ParameterizedTest
  @MethodSource("losses")
  void theConjugateMeetsFenchelsEquality(Loss loss) {
    for (double size : new double[] {1, 50}) {
      double[] u = random(4, loss.size(), size);
      double[] slopes = slope(loss, u);
      assertThat(loss.conjugate(slopes))
          .isCloseTo(dot(slopes, u) - loss.value(u), within(1e-12 * size * loss.value(u)));
    }
  }

  @ParameterizedTest
  @MethodSource("losses")
  void aWeightlessRowTakesAnyPredictionAndNoSlope(Loss loss) {
    double[] u = random(5, loss.size(), 1);
    double value = loss.value(u);
    u[1] = 1e6;
    assertThat(loss.value(u)).isEqualTo(value);
    double[] slopes = slope(loss, u);
    assertThat(slopes[1]).isCloseTo(0, within(0.0));
    assertThat(loss.divergence(u, u)).isFinite();
    slopes[1] = 1e-3;
    assertThat(loss.conjugate(slopes)).isEqualTo(Double.POSITIVE_INFINITY);
  }

  @Test
  void conjugatesAreInfiniteOutsideTheirDomains() {
    Loss classes = Losses.multinomial(new int[] {0}, 3, ONE);
    assertThat(
            new double[] {
              Losses.logistic(ONE, ONE).conjugate(new double[] {0.1}),
              Losses.logistic(ONE, ONE).conjugate(new double[] {-1.1}),
              Losses.poisson(ONE, ONE, ONE).conjugate(new double[] {-1.1}),
              classes.conjugate(new double[] {-0.5, 0.3, 0.3}),
              classes.conjugate(new double[] {-0.5, 0.6, -0.1})
            })
        .containsOnly(Double.POSITIVE_INFINITY);
  }

  @Test
  void twoClassesAreTheLogisticLossAtAnyMargin() {
    Loss logistic = Losses.logistic(ONE, ONE);
    Loss classes = Losses.multinomial(new int[] {1}, 2, ONE);
    for (double u : new double[] {-800, -40, 0.3, 40, 800}) {
      assertClose(classes.value(new double[] {0, u}), logistic.value(new double[] {u}));
      for (double e : new double[] {1e-9, -0.02, 3, -1000, 1000}) {
        assertClose(
            classes.divergence(new double[] {0, u}, new double[] {0, e}),
            logistic.divergence(new double[] {u}, new double[] {e}));
      }
    }
  }

  @Test
  void manyRowsOfTwoClassesAreTheLogisticLossOnAnyThreads() {
    int rows = 9001;
    int[] labels = new Random(4).ints(rows, 0, 2).toArray();
    double[] weights = new Random(5).doubles(rows).toArray();
    Loss logistic =
        Losses.logistic(Arrays.stream(labels).mapToDouble(y -> 2 * y - 1).toArray(), weights);
    Loss classes = Losses.multinomial(labels, 2, weights);
    double[] u = random(6, rows, 4);
    double[] change = random(7, rows, 1);
    double[] both = new double[2 * rows];
    double[] changes = new double[2 * rows];
    System.arraycopy(u, 0, both, rows, rows);
    System.arraycopy(change, 0, changes, rows, rows);
    double[] expected = slope(logistic, u);
    for (Workers workers : List.of(Workers.serial(), Workers.of(ForkJoinPool.commonPool(), 3))) {
      double[] slopes = workers.call(() -> slope(classes, both));
      assertThat(Arrays.copyOfRange(slopes, rows, 2 * rows))
          .containsExactly(expected, within(1e-14));
      assertClose(workers.call(() -> classes.value(both)), logistic.value(u));
      assertClose(workers.call(() -> classes.conjugate(slopes)), logistic.conjugate(expected));
      assertClose(
          workers.call(() -> classes.divergence(both, changes)), logistic.divergence(u, change));
    }
  }

  @Test
  void aHugeCountThatIsNearlyFittedKeepsItsDigits() {
    // y (exp e − 1 − e) at e = 1e-6.
    assertThat(
            Losses.poisson(new double[] {1e15}, ONE, ONE)
                .value(new double[] {Math.log(1e15) + 1e-6}))
        .isCloseTo(500.000167, within(1e-4));
  }

  @Test
  void eachOutputHasItsOwnCoefficientsAndIntercept() {
    Loss loss = Losses.multinomial(new int[] {0, 1}, 2, new double[] {1, 1});
    LinearProblem problem =
        LinearProblem.of(loss, Matrix.denseRows(new double[][] {{1, 2}, {3, 4}}), Penalties.l1(1))
            .withIntercept();
    double[] x = {0.1, 0, 0, -0.2, 0.5, 0.7};
    double[] u = {0.6, 0.8, 0.3, -0.1};
    assertClose(problem.objective(x), loss.value(u) + 0.3);
    double[] s = slope(loss, u);
    double[] gradient = new double[problem.dimension()];
    problem.gradient(x, gradient);
    assertThat(gradient)
        .containsExactly(
            new double[] {
              s[0] + 3 * s[1],
              2 * s[0] + 4 * s[1],
              s[2] + 3 * s[3],
              2 * s[2] + 4 * s[3],
              s[0] + s[1],
              s[2] + s[3]
            },
            within(1e-14));
  }

  @Test
  void badRowsAreNamed() {
    assertThatThrownBy(() -> Losses.poisson(new double[] {-1}, ONE, ONE))
        .hasMessageContaining("Count 0");
    assertThatThrownBy(() -> Losses.poisson(ONE, new double[1], ONE))
        .hasMessageContaining("exposure of 0");
    assertThatThrownBy(() -> Losses.multinomial(new int[] {3}, 3, ONE))
        .hasMessageContaining("Label 0");
    assertThatThrownBy(() -> Losses.squared(ONE, WEIGHTS)).hasMessageContaining("5 weights for 1");
  }

  private static double[] random(int seed, int length, double size) {
    return new Random(seed).doubles(length, -size, size).toArray();
  }

  private static double[] slope(Loss loss, double[] u) {
    double[] out = new double[u.length];
    Arrays.fill(out, Double.NaN);
    loss.slope(u, out);
    return out;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }

  private static void assertClose(double actual, double expected) {
    assertThat(actual).isCloseTo(expected, within(1e-10 * Math.abs(expected) + 1e-250));
  }
}
