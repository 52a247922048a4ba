package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every family, with all rows on the driver, with some columns there, and with none. */
class FitTest extends OnSpark {
  private final Cases data = Cases.of(300, 30, 0.2);

  private static FistaRegression estimator(String family) {
    return new FistaRegression().setFamily(family).setWeightCol("weight");
  }

  private static void assertOptimalWithAnyRoom(
      FistaEstimator<?, ?> estimator, Dataset<Row> frame, long mostColumns, Optimum optimum) {
    estimator.setTol(1e-8);
    assertThat(jobsOf(() -> Cases.assertOptimal(estimator.fit(frame), optimum, 1e-8))).isOne();
    estimator.setDriverBytes(mostColumns);
    assertThat(jobsOf(() -> Cases.assertOptimal(estimator.fit(frame), optimum, 1e-8)))
        .isBetween(5, 25);
    estimator.setDriverBytes(0);
    estimator.setTol(1e-4);
    Cases.assertOptimal(estimator.fit(frame), optimum, 1e-4);
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  @Test
  void theLogisticOptimumIsMllibs() {
    Cases two = data.twoClasses();
    Optimum optimum = Optimum.byMllib(two.frame(spark, 1), 0.03, 0, true);
    assertOptimalWithAnyRoom(
        new FistaLogisticRegression().setWeightCol("weight").setL1(0.03),
        two.frame(spark, 4),
        two.mostColumns(1),
        optimum);

    // Two classes share each coefficient b as −b/2 and b/2, whose norm is |b|/√2.
    double[] halves = new double[2 * optimum.coefficients().length];
    Arrays.setAll(halves, at -> (at % 2 - 0.5) * optimum.coefficients()[at / 2]);
    double half = optimum.intercepts()[0] / 2;
    assertOptimalWithAnyRoom(
        estimator("multinomial").setGroupClasses(true).setL1(0.03 * Math.sqrt(2)),
        two.frame(spark, 2),
        two.mostColumns(2),
        new Optimum(optimum.objective(), halves, new double[] {-half, half}));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theMultinomialOptimumIsMllibs(boolean intercept) {
    Cases three = data.threeClasses();
    double l2 = intercept ? 0 : 0.05;
    assertOptimalWithAnyRoom(
        estimator("multinomial").setL1(0.04).setL2(l2).setFitIntercept(intercept),
        three.frame(spark, 2),
        three.mostColumns(3),
        Optimum.byMllib(three.frame(spark, 1), 0.04, l2, intercept));
  }

  @ParameterizedTest
  @CsvSource({"0.3, 0, false, -1", "0.3, 0.5, true, 2"})
  void theLinearOptimumHasItsClosedForm(double l1, double l2, boolean standardized, int free) {
    Cases rows = Optimum.orthogonal(32, 20);
    assertOptimalWithAnyRoom(
        estimator("linear")
            .setL1(l1)
            .setL2(l2)
            .setStandardization(standardized)
            .setUnpenalized(free < 0 ? new int[0] : new int[] {free}),
        rows.frame(spark, 2),
        rows.mostColumns(1),
        Optimum.ofOrthogonal(20, l1, l2, standardized, free));
  }

  @Test
  void thePoissonOptimumHasItsClosedForm() {
    // Each of three features marks one row. The weight column serves as the exposure.
    double[] counts = {10, 50, 4, 22};
    double[] exposures = {1, 2, 3, 2};
    Cases rows =
        new Cases(new double[][] {{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {0, 0, 1}}, counts, exposures);
    // At l1 = 1/2 a marked row's mean moves 4 · l1 towards the others'. The last stays with them.
    double rate = (10 + 22) / 3.0;
    double[] means = {rate, 48, 6, 2 * rate};
    double[] coefficients = {Math.log(48 / 2.0 / rate), Math.log(6 / 3.0 / rate), 0};
    double objective = (coefficients[0] - coefficients[1]) / 2;
    for (int i = 0; i < 4; i++) {
      objective += (counts[i] * Math.log(counts[i] / means[i]) - counts[i] + means[i]) / 4;
    }
    FistaRegression estimator =
        new FistaRegression().setFamily("poisson").setExposureCol("weight").setL1(0.5);
    Dataset<Row> frame = rows.frame(spark, 1);
    assertThat(estimator.setTol(1e-12).fit(frame).transform(frame).collectAsList())
        .extracting(row -> row.<Double>getAs("prediction"))
        .zipSatisfy(
            Arrays.stream(means).boxed().toList(),
            (found, mean) -> assertThat(found).isCloseTo(mean, within(1e-3)));
    assertOptimalWithAnyRoom(
        estimator,
        frame,
        rows.mostColumns(1),
        new Optimum(objective, coefficients, new double[] {Math.log(rate)}));
  }

  @Test
  void withNoPenaltyAndNoRoomTheGapStillCloses() {
    Cases.assertOptimal(
        estimator("linear").setDriverBytes(0).fit(Optimum.orthogonal(16, 5).frame(spark, 2)),
        Optimum.ofOrthogonal(5, 0, 0, false, -1),
        1e-6);
  }

  @Test
  void sumsThatAreCutIntoSlicesGiveTheSameOptimum() {
    Cases narrow = Optimum.orthogonal(16, 6);
    double[][] rows = new double[16][140_000];
    for (int i = 0; i < rows.length; i++) {
      System.arraycopy(narrow.rows()[i], 0, rows[i], 0, 6);
    }
    Cases wide = new Cases(rows, narrow.labels(), narrow.weights());
    Optimum optimum = Optimum.ofOrthogonal(140_000, 0.3, 0, false, -1);
    for (long bytes : new long[] {wide.mostColumns(1), 0}) {
      Cases.assertOptimal(
          estimator("linear")
              .setL1(0.3)
              .setTol(1e-4)
              .setDriverBytes(bytes)
              .fit(wide.frame(spark, 4)),
          optimum,
          1e-4);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"free-fista", "fista-function-restart"})
  void aNamedMethodTakesTheStepsOfOneMachineAtOneJobATrial(String method) {
    Dataset<Row> frame = data.threeClasses().frame(spark, 2);
    FistaRegression estimator =
        estimator("multinomial").setL1(0.01).setL2(0.01).setMethod(method).setMaxIter(8);
    Totals local = estimator.fit(frame).totals().orElseThrow();
    List<Totals> remote = new ArrayList<>();
    int jobs =
        jobsOf(() -> remote.add(estimator.setDriverBytes(0).fit(frame).totals().orElseThrow()));
    assertThat(remote.get(0).work().trials()).isEqualTo(local.work().trials());
    assertThat(remote.get(0).objective()).isCloseTo(local.objective(), withinPercentage(1e-8));
    // The others prepare the rows, and bound the optimum now and then.
    assertThat(jobs - local.work().trials()).isBetween(1L, 16L);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void theGapOfAnUnfinishedFitCoversItsError(int iterations) {
    Totals totals =
        estimator("linear")
            .setL1(0.3)
            .setMethod("fista")
            .setDriverBytes(0)
            .setMaxIter(iterations)
            .fit(Optimum.orthogonal(16, 5).frame(spark, 2))
            .totals()
            .orElseThrow();
    assertThat(totals.status()).isEqualTo(Status.BUDGET);
    assertThat(totals.objective() - Optimum.ofOrthogonal(5, 0.3, 0, false, -1).objective())
        .isPositive()
        .isLessThan(totals.gap().orElseThrow());
  }

  @Test
  void aFitGoesOnWhenItsWorkingSetOutgrowsTheDriver() {
    // That is room for the rows, and for one of the two columns that the optimum needs.
    Cases.assertOptimal(
        estimator("linear")
            .setL1(0.3)
            .setDriverBytes(16 * (160 + 48) + 100)
            .fit(Optimum.orthogonal(16, 5).frame(spark, 2)),
        Optimum.ofOrthogonal(5, 0.3, 0, false, -1),
        1e-6);
  }

  @Test
  void nothingThatIsFetchedExceedsTheLimitOnResults() {
    // The rows' own numbers take 98 kB, and each column 49 kB.
    Cases rows = Optimum.orthogonal(4096, 5);
    Dataset<Row> frame = rows.frame(spark, 2);
    with(
        "spark.driver.maxResultSize",
        "60k",
        () -> {
          assertThatThrownBy(frame.javaRDD()::collect).hasMessageContaining("maxResultSize");
          for (long bytes : new long[] {1 << 30, rows.mostColumns(1)}) {
            Cases.assertOptimal(
                estimator("linear").setL1(0.3).setDriverBytes(bytes).fit(frame),
                Optimum.ofOrthogonal(5, 0.3, 0, false, -1),
                1e-6);
          }
        });
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_000_000})
  void separableClassesWithNoPenaltyAreExplained(long driverBytes) {
    Cases separable =
        new Cases(
            new double[][] {{1}, {2}, {4}, {5}},
            new double[] {0, 0, 1, 1},
            new double[] {1, 1, 1, 1});
    Totals totals =
        new FistaLogisticRegression()
            .setDriverBytes(driverBytes)
            .fit(separable.frame(spark, 2))
            .totals()
            .orElseThrow();
    assertThat(totals.status()).isEqualTo(Status.STALLED);
    assertThat(totals.message()).contains("separable");
  }

  @Test
  void nullsNanAThirdClassAndUnequalLengthsAreNamed() {
    Vector sound = Vectors.dense(1, 2);
    assertRefused("logistic", RowFactory.create(null, 1.0, 1.0), "features are null");
    assertRefused("logistic", RowFactory.create(sound, null, 1.0), "label is null");
    assertRefused("logistic", RowFactory.create(sound, 1.0, null), "weight is null");
    assertRefused(
        "linear", RowFactory.create(Vectors.dense(1, Double.NaN), 1.0, 1.0), "NaN at the index 1");
    assertRefused("linear", RowFactory.create(sound, Double.NaN, 1.0), "label is NaN");
    assertRefused("linear", RowFactory.create(sound, 1.0, -1.0), "weight is -1.0");
    assertRefused("logistic", RowFactory.create(sound, 2.0, 1.0), "[0.0, 1.0, 2.0]");
    assertRefused("poisson", RowFactory.create(sound, -2.0, 1.0), "-2.0 is negative");
    assertRefused("linear", RowFactory.create(Vectors.dense(1, 2, 3), 1.0, 1.0), "lengths [2, 3]");
    assertThatThrownBy(
            () -> estimator("linear").fit(spark.createDataFrame(List.of(), Cases.COLUMNS)))
        .hasMessageContaining("no row");
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  private static void assertRefused(String family, Row odd, String cause) {
    List<Row> rows =
        List.of(
            RowFactory.create(Vectors.dense(0, 1), 0.0, 1.0),
            RowFactory.create(Vectors.dense(1, 0), 1.0, 1.0),
            odd);
    assertThatThrownBy(() -> estimator(family).fit(spark.createDataFrame(rows, Cases.COLUMNS)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void badParametersAreRefusedBeforeAnyJob() {
    Dataset<Row> frame = data.frame(spark, 1);
    Map<String, FistaRegression> estimators =
        Map.of(
            "at least 0", estimator("linear").setL2(-1),
            "Clear one", estimator("linear").setL1(1).setL1Fraction(0.1),
            "free-fista", estimator("linear").setMethod("newton"),
            "poisson", estimator("gamma"),
            "takes no exposure", estimator("linear").setExposureCol("weight"),
            "from 0 to 1", estimator("logistic").setThreshold(1.5),
            "each of the 2", estimator("logistic").setThresholds(new double[] {1, 1, 1}),
            "no column 'y'", estimator("linear").setLabelCol("y"),
            "must hold vectors", estimator("linear").setFeaturesCol("weight"));
    estimators.forEach(
        (cause, estimator) ->
            assertThat(
                    jobsOf(
                        () ->
                            assertThatThrownBy(() -> estimator.fit(frame))
                                .isInstanceOf(InvalidInputException.class)
                                .hasMessageContaining(cause)))
                .isZero());
  }
}
