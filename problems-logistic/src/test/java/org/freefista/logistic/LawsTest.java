package org.freefista.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.logistic.Samples.EXACT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.ejml.data.DMatrixRMaj;
import org.freefista.core.Status;

/** What must not matter to a fit, with and without an intercept, an l2 and standardising. */
class LawsTest {
  private static final int ROWS = 41;
  private static final int FEATURES = 7;

  @Property(tries = 12, seed = "1")
  void aWeightCountsAsThatManyCopies(@ForAll long seed) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    int[] copies = IntStream.range(0, ROWS).map(i -> i % 3 == 0 ? 3 : 1).toArray();
    assertWeightsActAsCopies(samples, copies, objective(seed));
  }

  @Property(tries = 12, seed = "2")
  void aWeightOfZeroCountsAsNoRow(@ForAll long seed) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    Arrays.fill(samples.rows()[2], 1e9);
    int[] copies = IntStream.range(0, ROWS).map(i -> i % 4 == 2 ? 0 : 1).toArray();
    assertWeightsActAsCopies(samples, copies, objective(seed));
  }

  @Property(tries = 12, seed = "3")
  void theOrderOfRowsAndColumnsDoesNotMatter(@ForAll long seed) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    Samples mixed = samples.select(IntStream.range(0, ROWS).map(i -> i * 17 % ROWS).toArray());
    double[][] rows = Arrays.stream(mixed.rows()).map(LawsTest::reversed).toArray(double[][]::new);
    LogisticModel model = EXACT.fit(LogisticData.of(rows, mixed.labels()), objective(seed)).model();
    assertThat(reversed(model.coefficients()))
        .containsExactly(
            EXACT.fit(samples.data(), objective(seed)).model().coefficients(), within(1e-4));
  }

  @Property(tries = 12, seed = "4")
  void denseEqualsSparse(@ForAll long seed) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    LogisticFit dense =
        EXACT.fit(
            LogisticData.of(new DMatrixRMaj(samples.rows()), samples.labels()), objective(seed));
    assertSame(
        EXACT.fit(LogisticData.of(samples.sparse(), samples.labels()), objective(seed)), dense);
  }

  @Property(tries = 16, seed = "5")
  void l1MaxIsWhereTheFirstCoefficientEnters(@ForAll long seed, @ForAll boolean unbalanced) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    if (unbalanced) {
      Arrays.fill(samples.labels(), 3, ROWS, 0);
    }
    LogisticFit at = EXACT.fit(samples.data(), objective(seed).withL1Fraction(1));
    assertThat(at.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(at.model().support()).isEmpty();
    assertThat(EXACT.fit(samples.data(), objective(seed).withL1Fraction(0.9999)).model().support())
        .hasSize(1);
  }

  @Property(tries = 12, seed = "6")
  void standardizingUndoesAChangeOfUnits(@ForAll long seed) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    LogisticObjective objective = objective(seed).withStandardizing(true);
    LogisticFit before = EXACT.fit(samples.data(), objective);
    for (double[] row : samples.rows()) {
      row[0] *= 1e6;
      row[1] *= 1e-6;
    }
    LogisticFit after = EXACT.fit(samples.data(), objective);
    assertThat(after.totals().objective()).isCloseTo(before.totals().objective(), within(1e-10));
    assertThat(after.model().coefficient(0) * 1e6)
        .isCloseTo(before.model().coefficient(0), within(1e-4));
  }

  @Property(tries = 12, seed = "7")
  void aConstantColumnGetsNoCoefficient(@ForAll long seed, @ForAll boolean sparse) {
    Samples samples = Samples.of(seed, ROWS, FEATURES);
    double[] weights = new Random(seed).doubles(ROWS).toArray();
    for (double[] row : samples.rows()) {
      row[3] = 0.1;
    }
    samples.rows()[5][3] = 0;
    weights[5] = 0;
    LogisticData data =
        (sparse ? LogisticData.of(samples.sparse(), samples.labels()) : samples.data())
            .withWeights(weights);
    assertThat(data.standardDeviations()[3]).isZero();
    assertThat(
            EXACT
                .fit(data, objective(seed).withStandardizing(true).withIntercept(true))
                .model()
                .support())
        .doesNotContain(3);
  }

  private static void assertWeightsActAsCopies(
      Samples samples, int[] copies, LogisticObjective objective) {
    int[] rows =
        IntStream.range(0, ROWS)
            .flatMap(i -> IntStream.range(0, copies[i]).map(copy -> i))
            .toArray();
    LogisticData weighted =
        samples.data().withWeights(Arrays.stream(copies).asDoubleStream().toArray());
    assertSame(EXACT.fit(weighted, objective), EXACT.fit(samples.select(rows).data(), objective));
  }

  private static void assertSame(LogisticFit actual, LogisticFit expected) {
    assertThat(List.of(actual.totals().status(), expected.totals().status()))
        .containsOnly(Status.CONVERGED);
    assertThat(actual.l1Max()).isCloseTo(expected.l1Max(), within(1e-12));
    assertThat(actual.totals().objective()).isCloseTo(expected.totals().objective(), within(1e-10));
    assertThat(actual.model().coefficients())
        .containsExactly(expected.model().coefficients(), within(1e-4));
    assertThat(actual.model().intercept()).isCloseTo(expected.model().intercept(), within(1e-4));
  }

  private static LogisticObjective objective(long seed) {
    return LogisticObjective.defaults()
        .withL1Fraction(0.1)
        .withIntercept((seed & 1) == 0)
        .withL2((seed & 2) == 0 ? 0 : 0.02)
        .withStandardizing((seed & 4) == 0);
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(j -> values[values.length - 1 - j])
        .toArray();
  }
}
