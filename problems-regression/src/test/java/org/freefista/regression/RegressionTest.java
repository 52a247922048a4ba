package org.freefista.regression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.LinearFamily;
import org.freefista.regression.family.PoissonFamily;
import org.freefista.regression.family.Targets;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Scores;
import org.freefista.regression.fit.Study;
import org.freefista.regression.model.Model;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegressionTest {
  static final Regression EXACT =
      Regression.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-12));

  private static final Family LINEAR = new LinearFamily();
  private static final Objective OPEN = Objective.defaults();
  private static final double[] UNITS = {1, 50, 0.02};

  /** The effect of one standard deviation of each feature. */
  private static final double[] EFFECTS = {3, -1, 0.2};

  /** Orthogonal columns of ±1, scaled and shifted, and labels with noise orthogonal to them all. */
  private final double[][] rows = new double[8][3];

  private final double[] labels = new double[8];

  @BeforeEach
  void fillWithAFactorialDesign() {
    for (int i = 0; i < 8; i++) {
      labels[i] = 10 + (Integer.bitCount(i) % 2 == 0 ? 0.5 : -0.5);
      for (int j = 0; j < 3; j++) {
        int sign = (i >> j & 1) * 2 - 1;
        rows[i][j] = UNITS[j] * (sign + 2);
        labels[i] += EFFECTS[j] * sign;
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"1, 2.5, -0.5", "0.25, 1, -0.2"})
  void onOrthogonalColumnsTheElasticNetThresholdsAndShrinks(
      double alpha, double first, double second) {
    Fit fit = EXACT.fit(RegressionData.of(LINEAR, rows, labels), OPEN.withL1(0.5).withAlpha(alpha));
    assertThat(fit.l1Max()).isCloseTo(3, within(1e-12));
    assertThat(fit.l2()).isEqualTo(0.5 * (1 - alpha) / alpha);
    assertThat(fit.model().coefficients(0))
        .containsExactly(new double[] {first, second / 50, 0}, within(1e-6));
    assertThat(fit.model().predict(2, 100, 0.04)[0]).isCloseTo(10, within(1e-6));
  }

  @Test
  void anUnpenalisedColumnIsNotShrunkAndLeavesL1MaxToTheOthers() {
    Fit fit =
        EXACT.fit(
            RegressionData.of(LINEAR, rows, labels),
            OPEN.withUnpenalized(0).withL1Fraction(0.5).withL2(1));
    assertThat(fit.totals().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.l1Max()).isCloseTo(1, within(1e-6));
    assertThat(fit.model().coefficients(0))
        .containsExactly(new double[] {3, -0.25 / 50, 0}, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista"})
  void timestampsAndExtremeUnitsGiveTheFitOfTheTameColumns(String method) {
    for (double[] row : rows) {
      row[0] = 1.7e12 + 1000 * row[0];
      row[1] *= 1e9;
    }
    SolveSettings settings =
        SolveSettings.defaults().withTolerance(1e-11).withMaxIterations(20_000);
    Fit fit =
        Regression.of(FreeFista.builder().method(method).build(), settings)
            .fit(RegressionData.of(LINEAR, rows, labels), OPEN.withL1(0.5));
    assertThat(fit.totals().status()).isEqualTo(Status.CONVERGED);
    // The errors are 0.5, 0.5, 0.2 and the noise of 0.5; the coefficients 2.5 and 0.5.
    assertThat(fit.totals().objective()).isCloseTo(0.79 / 2 + 1.5, within(1e-9));
    assertThat(fit.model().coefficient(0, 0)).isCloseTo(2.5e-3, within(1e-7));
    assertThat(fit.model().predict(1.7e12 + 2000, 1e11, 0.04)[0]).isCloseTo(10, within(1e-4));
  }

  @ParameterizedTest
  @CsvSource({"true, 0.3", "false, 0.3", "false, 3e15"})
  void aColumnThatIsConstantButForRoundingCountsAsConstant(boolean standardized, double value) {
    for (int i = 0; i < 8; i++) {
      rows[i][2] = labels[i] > 10 ? Math.nextUp(value) : value;
    }
    Fit fit =
        EXACT.fit(
            RegressionData.of(LINEAR, rows, labels),
            OPEN.withStandardizing(standardized).withL1(1e-3));
    assertThat(fit.l1Max()).isCloseTo(standardized ? 3 : 50, within(1e-10));
    assertThat(fit.model().support()).containsExactly(0, 1);
  }

  @Test
  void aLabelWhoseMeanDwarfsItsSpreadKeepsItsProofAndItsUnits() {
    // Rounding to 1/1024 makes the shift exact.
    Arrays.setAll(labels, i -> Math.rint(1024 * labels[i]) / 1024);
    Study near = EXACT.crossValidate(RegressionData.of(LINEAR, rows, labels), OPEN.withL1(0.5));
    Arrays.setAll(labels, i -> labels[i] + 1.7e12);
    Study far = EXACT.crossValidate(RegressionData.of(LINEAR, rows, labels), OPEN.withL1(0.5));
    assertThat(far.totals().objective()).isCloseTo(near.totals().objective(), within(1e-9));
    assertThat(far.totals().gap().orElseThrow()).isLessThan(1e-9);
    assertThat(far.model().intercept(0) - 1.7e12)
        .isCloseTo(near.model().intercept(0), within(1e-3));
    assertThat(far.heldOut().get("r2")).isCloseTo(near.heldOut().get("r2"), within(1e-3));
    assertThat(far.heldOut().chart().lines().get(0).x()[0]).isCloseTo(1.7e12, within(20.0));
  }

  @Test
  void aStartIsInTheUnitsOfTheData() {
    for (double[] row : rows) {
      row[0] += 1e6;
    }
    double[] solution = {2.5, -0.01, 0, 10 - 2.5 * (1e6 + 2) + 1};
    SolveSettings settings = SolveSettings.defaults().withStart(solution).withMaxIterations(0);
    Fit fit =
        Regression.of(FreeFista.solver(), settings)
            .fit(RegressionData.of(LINEAR, rows, labels), OPEN.withL1(0.5));
    assertThat(fit.totals().objective()).isCloseTo(0.79 / 2 + 1.5, within(1e-8));
  }

  @Test
  void aPoissonIndicatorGetsTheLogarithmOfItsRateRatio() {
    RegressionData data =
        RegressionData.of(
                new PoissonFamily(),
                new double[][] {{0}, {0}, {1}, {1}},
                new double[] {0, 6, 10, 14})
            .withExposures(new double[] {1, 2, 1, 3});
    Fit fit = EXACT.fit(data, OPEN.withStandardizing(false).withL1(1e-9));
    assertThat(fit.model().coefficient(0, 0)).isCloseTo(Math.log(3), within(1e-5));
    assertThat(fit.model().predict(0)[0]).isCloseTo(2, within(1e-5));
    assertThat(fit.l1Max()).isCloseTo((24 - 4 * 30.0 / 7) / 4, within(1e-12));
    double deviance =
        2 * (6 * Math.log(6.0 / 4) + 10 * Math.log(10.0 / 6) + 14 * Math.log(14.0 / 18));
    assertThat(data.score(fit.model()).get("deviance")).isCloseTo(deviance / 4, within(1e-6));
  }

  @Test
  void scoresOfNumbersFollowTheirDefinitions() {
    RegressionData data = RegressionData.of(LINEAR, rows, labels);
    Scores scores = data.score(EXACT.fit(data, OPEN.withL1(1e-9)).model());
    assertThat(scores.get("rmse")).isCloseTo(0.5, within(1e-6));
    assertThat(scores.get("mae")).isCloseTo(0.5, within(1e-6));
    assertThat(scores.get("r2")).isCloseTo(1 - 0.25 / 10.29, within(1e-6));
  }

  @Test
  void aFamilyThatOnlyGuessesItsNullModelStillGetsTheTrueL1Max() {
    // The fit of the labels 0, 0, 0 and 100 is 1/3, where the slopes are 1/3, 1/3, 1/3 and −1.
    RegressionData data =
        RegressionData.of(
            new Robust(), new double[][] {{0}, {0}, {0}, {2}}, new double[] {0, 0, 0, 100});
    Fit fit = EXACT.fit(data, OPEN.withStandardizing(false).withL1Fraction(1));
    assertThat(fit.l1Max()).isCloseTo(2, within(1e-6));
    assertThat(fit.model().intercept(0)).isCloseTo(1.0 / 3, within(1e-5));
  }

  @Test
  void groupsStopAModelFromRecognisingItsSubjects() {
    Random random = new Random(1);
    double[][] features = new double[120][];
    double[] noise = new double[120];
    int[] subjects = new int[120];
    for (int i = 0; i < 120; i++) {
      subjects[i] = i % 30;
      features[i] = i < 30 ? random.doubles(40).toArray() : features[i % 30];
      noise[i] = i < 30 ? random.nextGaussian() : noise[i % 30];
    }
    RegressionData data = RegressionData.of(LINEAR, features, noise);
    Regression regression = Regression.of(FreeFista.solver());
    Objective weak = OPEN.withL1Fraction(0.02);
    assertThat(regression.crossValidate(data, weak).heldOut().get("r2")).isGreaterThan(0.9);
    Study grouped = regression.crossValidate(data.withFoldGroups(subjects), weak);
    assertThat(grouped.heldOut().get("r2")).isLessThan(0.1);
    assertThat(
            regression
                .crossValidate(
                    data.withFoldGroups(IntStream.range(0, 120).map(i -> i % 3).toArray()), weak)
                .folds())
        .isEqualTo(3);
    assertRefused(
        () -> regression.crossValidate(data.withFoldGroups(new int[120]), weak), "two groups");
  }

  @Test
  void badInputIsRefusedWithItsCause() {
    RegressionData data = RegressionData.of(LINEAR, rows, labels);
    Family poisson = new PoissonFamily();
    assertRefused(() -> data.withExposures(labels), "takes no exposure");
    assertRefused(() -> data.withWeights(new double[8]), "No row has a weight");
    assertRefused(() -> EXACT.fit(data, OPEN.withUnpenalized(3)), "there are 3");
    assertRefused(() -> OPEN.withAlpha(0), "alpha must be");
    assertRefused(
        () -> EXACT.fit(RegressionData.of(poisson, rows, new double[8]), OPEN), "mean is 0.0");
    assertRefused(
        () -> RegressionData.of(poisson, rows, labels).withExposures(new double[8]), "Exposure 0");
    labels[2] = -1;
    assertRefused(() -> RegressionData.of(poisson, rows, labels), "Label 2, -1.0, is negative");
    labels[2] = Double.NaN;
    assertRefused(() -> RegressionData.of(LINEAR, rows, labels), "not a finite number");
  }

  @Test
  void theManualsExampleRuns(@TempDir Path folder) {
    Path file = folder.resolve("model.json");

    RegressionData data = RegressionData.of(new LinearFamily(), rows, labels);
    Regression regression = Regression.of(FreeFista.solver());
    Study study = regression.crossValidate(data, Objective.defaults());
    double error = study.heldOut().get("rmse");
    double prediction = study.model().predict(rows[0])[0];
    study.model().save(file);

    Fit fit = regression.fit(data, Objective.defaults().withL1Fraction(0.01));
    List<Fit> path = regression.path(data, Objective.defaults().withAlpha(0.5), 100);

    assertThat(Model.load(file).predict(rows[0])).containsExactly(prediction);
    assertThat(error).isBetween(0.5, 1.2);
    assertThat(fit.l1()).isCloseTo(0.03, within(1e-12));
    assertThat(path).hasSize(100).allMatch(point -> point.l2() == point.l1());
  }

  private static void assertRefused(Runnable work, String cause) {
    assertThatThrownBy(work::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  /** The summed Huber loss, for rows of equal weight. */
  private record Robust() implements Family {
    @Override
    public String name() {
      return "robust";
    }

    @Override
    public String description() {
      return "Huber.";
    }

    @Override
    public Loss loss(Targets targets) {
      return Losses.huber(targets.values(), 1);
    }
  }
}
