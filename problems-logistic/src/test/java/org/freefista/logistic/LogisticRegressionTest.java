package org.freefista.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.logistic.Samples.EXACT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogisticRegressionTest {
  private static final LogisticObjective OPEN = LogisticObjective.defaults();

  /** The expected values are scikit-learn's (saga, tolerance 1e-14) on the standardised columns. */
  @Test
  void agreesWithScikitLearn() {
    double[][] rows = new double[40][4];
    double[] labels = new double[40];
    double[] weights = new double[40];
    for (int i = 0; i < 40; i++) {
      for (int j = 0; j < 4; j++) {
        rows[i][j] = Math.sin(1 + i * (j + 1) * 0.7 + j) * (j + 1);
      }
      labels[i] = rows[i][0] - 0.3 * rows[i][2] + Math.cos(2.3 * i) > 0.4 ? 1 : 0;
      weights[i] = 1 + i % 3;
    }
    LogisticData data = LogisticData.of(rows, labels).withWeights(weights);
    LogisticModel model =
        EXACT.fit(data, OPEN.withL1(0.02).withL2(0.05).withStandardizing(true)).model();
    assertThat(model.coefficients())
        .containsExactly(new double[] {1.315055315, 0, -0.264167430, -0.010194118}, within(1e-5));
    assertThat(model.intercept()).isCloseTo(-0.520321802, within(1e-5));
    assertThat(model.score(data).auc()).isCloseTo(0.8528225806451613, within(1e-12));
  }

  @Test
  void withNoPenaltyAnIndicatorGetsItsLogOddsRatio() {
    LogisticData data =
        LogisticData.of(new double[][] {{0}, {0}, {1}, {1}}, new double[] {3, 7, 3, 7})
            .withWeights(new double[] {3, 1, 1, 2});
    LogisticModel model = EXACT.fit(data, OPEN).model();
    assertThat(model.schema().positive()).isEqualTo("7");
    assertThat(model.coefficient(0)).isCloseTo(Math.log(6), within(1e-6));
    assertThat(model.probability(0)).isCloseTo(0.25, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista"})
  void separableDataWithNoPenaltyEndWithAnExplanation(String method) {
    Samples samples = Samples.of(1, 60, 3);
    Arrays.setAll(samples.labels(), i -> samples.rows()[i][0] > 0.2 ? 1 : 0);
    LogisticFit fit =
        LogisticRegression.of(FreeFista.builder().method(method).build()).fit(samples.data(), OPEN);
    assertThat(fit.totals().status()).isEqualTo(Status.STALLED);
    assertThat(fit.totals().message()).contains("separable", "--l2");
    assertThat(fit.totals().work().iterations()).isLessThan(500);
    assertThat(fit.model().score(samples.data()).accuracy()).isEqualTo(1);
  }

  @Test
  void eachPointOfAPathIsTheFitAtItsPenalty() {
    LogisticData data = Samples.of(2, 50, 80).data();
    LogisticObjective net = OPEN.withL2(0.01);
    List<LogisticFit> path = EXACT.path(data, net, 5);
    assertThat(path).hasSize(5);
    assertThat(path.get(0).model().support()).isEmpty();
    for (int point = 0; point < 5; point++) {
      LogisticFit fit = path.get(point);
      assertThat(fit.l1()).isCloseTo(fit.l1Max() * Math.pow(10, -point / 2.0), within(1e-14));
      assertThat(fit.totals().gap().orElseThrow())
          .isLessThanOrEqualTo(1e-11 * fit.totals().objective());
      assertThat(fit.totals().objective())
          .isCloseTo(EXACT.fit(data, net.withL1(fit.l1())).totals().objective(), within(1e-10));
    }
    assertThat(EXACT.path(data, net.withL1(0.07), 3).get(2).l1()).isEqualTo(0.07);
  }

  @Test
  void aPathEndsAtItsBudget() {
    LogisticRegression hurried =
        LogisticRegression.of(FreeFista.solver(), SolveSettings.defaults().withMaxIterations(0));
    assertThat(hurried.path(Samples.of(2, 50, 8).data(), OPEN, 10))
        .extracting(fit -> fit.totals().status())
        .containsExactly(Status.CONVERGED, Status.BUDGET);
  }

  @Test
  void featuresThatSayNothingGiveTheShareOfPositives() {
    LogisticData data = LogisticData.of(new double[6][2], new double[] {0, 0, 0, 0, 1, 1});
    for (LogisticFit fit :
        List.of(EXACT.fit(data, OPEN.withL1Fraction(0.1)), EXACT.crossValidate(data, OPEN).fit())) {
      assertThat(fit.totals().status()).isEqualTo(Status.CONVERGED);
      assertThat(fit.model().probability(0, 0)).isCloseTo(1.0 / 3, within(1e-9));
    }
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    double[][] rows = {{1, 2}, {3, Double.NaN}, {5, 6}};
    LogisticData data = LogisticData.of(rows, new double[] {0, 1, 1});
    assertRefused(() -> EXACT.fit(data, OPEN.withL1(1)), "Feature '2'");
    assertRefused(() -> LogisticData.of(rows, new double[] {0, 1, 2}), "[0.0, 1.0, 2.0]");
    assertRefused(() -> LogisticData.of(rows, new double[] {1, 1, 1}), "two finite values");
    assertRefused(() -> LogisticData.of(rows, new double[] {0, 1}), "2 labels for 3 rows");
    assertRefused(() -> data.withWeights(new double[] {0, 1, 1}), "class '0'");
    assertRefused(() -> data.withWeights(new double[] {1, -1, 1}), "Weight 1");
    assertRefused(() -> OPEN.withL1(Double.NaN), "l1 must be");
    assertRefused(() -> EXACT.path(Samples.of(1, 9, 2).data(), OPEN.withL1(0), 5), "cannot end");
  }

  @Test
  void theManualsExampleRuns(@TempDir Path folder) {
    Samples samples = Samples.of(3, 200, 4);
    double[][] rows = samples.rows();
    double[] labels = samples.labels();
    Path file = folder.resolve("model.json");

    LogisticData data = LogisticData.of(rows, labels);
    LogisticRegression regression = LogisticRegression.of(FreeFista.solver());
    LogisticObjective objective = LogisticObjective.defaults().withStandardizing(true);
    LogisticModel model = regression.crossValidate(data, objective).model();
    double probability = model.probability(rows[0]);
    model.save(file);

    LogisticFit fit = regression.fit(data, objective.withL1Fraction(0.01));
    List<LogisticFit> path = regression.path(data, objective.withL2(0.001), 100);

    assertThat(LogisticModel.load(file).probability(rows[0])).isEqualTo(probability);
    assertThat(model.coefficients()).containsExactly(new double[] {2, -1, 0, 0}, within(0.6));
    assertThat(fit.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(path).hasSize(100);
  }

  private static void assertRefused(Runnable work, String cause) {
    assertThatThrownBy(work::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
