package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FitTest extends OnSpark {
  private static final LogisticObjective SPARSE = LogisticObjective.defaults().withL1Fraction(0.05);
  private final Patients tall = Patients.of(400, 12, 0.5);

  @ParameterizedTest
  @ValueSource(ints = {1, 7})
  void reachesTheLocalOptimum(int partitions) {
    Patients wide = Patients.of(150, 2000, 0.05);
    Patients.assertOptimal(
        Patients.estimator().fit(wide.frame(spark, partitions)), wide.optimum(SPARSE), 1e-8);
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  @ParameterizedTest
  @CsvSource({
    "0.05, 0.01, true, true",
    "0.05, 0, false, true",
    "0, 0.1, true, false",
    "1, 0, true, false"
  })
  void everyObjectiveIsTheLocalOneWithOrWithoutRoomOnTheDriver(
      double fraction, double l2, boolean intercept, boolean standardized) {
    LogisticFit local =
        tall.optimum(
            LogisticObjective.defaults()
                .withL1Fraction(fraction)
                .withL2(l2)
                .withLossWeight(0.002)
                .withIntercept(intercept)
                .withStandardizing(standardized));
    FistaLogisticRegression estimator =
        Patients.estimator()
            .setL1Fraction(fraction)
            .setL2(l2)
            .setLossWeight(0.002)
            .setFitIntercept(intercept)
            .setStandardization(standardized);
    Patients.assertOptimal(estimator.fit(tall.frame(spark, 2)), local, 1e-8);
    Patients.assertOptimal(
        estimator.setDriverBytes(0).setTol(1e-6).fit(tall.frame(spark, 4)), local, 1e-6);
  }

  @Test
  void sumsThatAreCutIntoSlicesGiveTheSameOptimum() {
    Patients veryWide = Patients.of(40, 140_000, 0.001);
    LogisticFit local = veryWide.optimum(SPARSE.withL1Fraction(0.3));
    FistaLogisticRegression estimator = Patients.estimator().setL1Fraction(0.3);
    Patients.assertOptimal(estimator.fit(veryWide.frame(spark, 4)), local, 1e-8);
    assertSameSteps(veryWide, estimator, SPARSE.withL1Fraction(0.3), "free-fista", 5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"free-fista", "fista-function-restart"})
  void aNamedMethodTakesTheLocalStepsAtOneJobATrial(String method) {
    assertSameSteps(tall, Patients.estimator().setL2(0.01), SPARSE.withL2(0.01), method, 20);
  }

  private static void assertSameSteps(
      Patients data,
      FistaLogisticRegression estimator,
      LogisticObjective objective,
      String method,
      int iterations) {
    Totals local =
        LogisticRegression.of(
                FreeFista.builder().method(method).build(),
                SolveSettings.defaults().withMaxIterations(iterations).withTolerance(0))
            .fit(data.local(), objective.withIntercept(false))
            .totals();
    int before = jobsSoFar();
    Totals remote =
        estimator
            .setMethod(method)
            .setMaxIter(iterations)
            .setTol(0)
            .setFitIntercept(false)
            .fit(data.frame(spark, 3))
            .totals()
            .orElseThrow();
    assertThat(remote.status()).isEqualTo(Status.BUDGET);
    assertThat(remote.work().trials()).isEqualTo(local.work().trials());
    assertThat(remote.objective()).isCloseTo(local.objective(), withinPercentage(1e-8));
    // Three jobs come first: caching the blocks, their column sums, and F at the start.
    assertThat(jobsSoFar() - before).isEqualTo(remote.work().trials() + 3);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 4, 8})
  void theGapOfAnUnfinishedFitCoversItsError(int iterations) {
    Totals totals =
        Patients.estimator()
            .setDriverBytes(0)
            .setMaxIter(iterations)
            .fit(tall.frame(spark, 2))
            .totals()
            .orElseThrow();
    assertThat(totals.status()).isEqualTo(Status.BUDGET);
    assertThat(totals.objective() - tall.optimum(SPARSE).totals().objective())
        .isPositive()
        .isLessThan(totals.gap().orElseThrow());
  }

  @Test
  void aFitGoesOnWhenItsWorkingSetOutgrowsTheDriver() {
    FistaLogisticRegression estimator = Patients.estimator().setTol(1e-6);
    int start = jobsSoFar();
    estimator.fit(tall.frame(spark, 2));
    int roomy = jobsSoFar() - start;
    // That is room for the rows, and for one or two of the columns.
    Patients.assertOptimal(
        estimator.setDriverBytes(80_000).fit(tall.frame(spark, 2)), tall.optimum(SPARSE), 1e-6);
    assertThat(jobsSoFar() - start - roomy).isGreaterThan(2 * roomy);
  }

  @ParameterizedTest
  @ValueSource(longs = {0, 1_000_000})
  void separableClassesWithNoPenaltyAreExplained(long driverBytes) {
    Patients separable =
        new Patients(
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
    assertRefused(RowFactory.create(null, 1.0, 1.0), "features are null");
    assertRefused(RowFactory.create(sound, null, 1.0), "label is null");
    assertRefused(RowFactory.create(sound, 1.0, null), "weight is null");
    assertRefused(RowFactory.create(Vectors.dense(1, Double.NaN), 1.0, 1.0), "NaN at the index 1");
    assertRefused(RowFactory.create(sound, Double.NaN, 1.0), "label is NaN");
    assertRefused(RowFactory.create(sound, 1.0, -1.0), "weight is -1.0");
    assertRefused(RowFactory.create(sound, 2.0, 1.0), "[0.0, 1.0, 2.0]");
    assertRefused(RowFactory.create(Vectors.dense(1, 2, 3), 1.0, 1.0), "lengths [2, 3]");
    assertThatThrownBy(
            () -> Patients.estimator().fit(spark.createDataFrame(List.of(), Patients.COLUMNS)))
        .hasMessageContaining("no row");
    assertThat(spark.sparkContext().getPersistentRDDs().size()).isZero();
  }

  private static void assertRefused(Row odd, String cause) {
    List<Row> rows =
        List.of(
            RowFactory.create(Vectors.dense(0, 1), 0.0, 1.0),
            RowFactory.create(Vectors.dense(1, 0), 1.0, 1.0),
            odd);
    assertThatThrownBy(
            () -> Patients.estimator().fit(spark.createDataFrame(rows, Patients.COLUMNS)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void badParametersAreRefusedBeforeAnyJob() {
    Dataset<Row> frame = tall.frame(spark, 1);
    int before = jobsSoFar();
    Map.of(
            "at least 0", Patients.estimator().setL2(-1),
            "Clear one", Patients.estimator().setL1(1),
            "free-fista", Patients.estimator().setMethod("newton"),
            "no column 'y'", Patients.estimator().setLabelCol("y"),
            "must hold vectors", Patients.estimator().setFeaturesCol("weight"))
        .forEach(
            (cause, estimator) ->
                assertThatThrownBy(() -> estimator.fit(frame))
                    .isInstanceOf(InvalidInputException.class)
                    .hasMessageContaining(cause));
    assertThat(jobsSoFar()).isEqualTo(before);
  }
}
