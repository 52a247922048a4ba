package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.JobContext;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.engine.Engine;
import org.freefista.solvers.FreeFista;
import org.freefista.spark.internal.Families;
import org.freefista.spark.internal.data.Driver;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.input.FrameRows;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FailureTest extends OnSpark {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private final Cases data = Optimum.orthogonal(32, 20);
  private final Optimum optimum = Optimum.ofOrthogonal(20, 0.3, 0, false, -1);

  @AfterEach
  void endTheTrouble() {
    Saboteur.armed = false;
  }

  /** The stages cache, sum and fetch, and are the three of an exchange, in a round or a trial. */
  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aFitSurvivesTheDeathOfATaskInEveryStage(boolean room) {
    FistaRegression estimator =
        new FistaRegression().setL1(0.3).setDriverBytes(room ? data.mostColumns(1) : 0);
    Saboteur.STRUCK.clear();
    Saboteur.RETRIED.clear();
    Saboteur.armed = true;
    int jobs =
        jobsOf(() -> Cases.assertOptimal(estimator.fit(data.frame(spark, 2)), optimum, 1e-6));
    // Only an exchange has more stages than one.
    assertThat(Saboteur.RETRIED).isEqualTo(Saboteur.STRUCK).hasSizeGreaterThanOrEqualTo(jobs + 2);
  }

  @Test
  void rowsThatAreLostAndComeBackInAnotherOrderGiveTheOptimum() {
    CALLS.set(0);
    JavaRDD<Row> shuffled =
        data.frame(spark, 2)
            .javaRDD()
            .glom()
            .flatMap(
                rows -> {
                  List<Row> copy = new ArrayList<>(rows);
                  Collections.shuffle(copy, new Random(CALLS.incrementAndGet()));
                  return copy.iterator();
                });
    assertThat(fitAndLoseTheRows(shuffled)).containsExactly(optimum.coefficients(), within(1e-4));
    assertThat(CALLS).hasValueGreaterThan(2);
  }

  @Test
  void rowsThatComeBackChangedEndTheFit() {
    JavaRDD<Row> changing =
        data.frame(spark, 2)
            .javaRDD()
            .map(
                row -> RowFactory.create(row.get(0), row.get(1), (double) CALLS.incrementAndGet()));
    assertThatThrownBy(() -> fitAndLoseTheRows(changing))
        .hasMessageContaining("came back with other rows");
  }

  /** Drops the cache at the first iteration, when the driver holds the labels and some columns. */
  private double[] fitAndLoseTheRows(JavaRDD<Row> rows) {
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(1e-10)
            .withListener(
                event ->
                    JavaSparkContext.fromSparkContext(spark.sparkContext())
                        .getPersistentRDDs()
                        .values()
                        .forEach(rdd -> rdd.unpersist(true)));
    try (Jobs jobs = new Jobs(spark.sparkContext())) {
      return new Engine(JobContext.of(FreeFista.solver(), settings))
          .fit(
              FrameRows.read(
                  jobs,
                  new Driver(data.mostColumns(1), true),
                  spark.createDataFrame(rows, Cases.COLUMNS).selectExpr("*", "1d"),
                  Families.catalog().get(Family.class, "linear")),
              Objective.defaults().withL1(0.3).withStandardizing(false))
          .model()
          .coefficients(0);
    }
  }
}
