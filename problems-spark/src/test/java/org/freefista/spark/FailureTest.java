package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freefista.core.SolveSettings;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.table.Schema;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.View;
import org.freefista.spark.internal.fit.Plan;
import org.freefista.spark.internal.fit.Trainer;
import org.junit.jupiter.api.Test;

class FailureTest extends OnSpark {
  private static final AtomicInteger CALLS = new AtomicInteger();
  private final Patients data = Patients.of(300, 800, 0.05);

  @Test
  void aRetriedTaskChangesNoDigit() {
    Dataset<Row> frame = data.frame(spark, 4);
    CALLS.set(0);
    JavaRDD<Row> flaky =
        frame
            .javaRDD()
            .map(
                row -> {
                  if (TaskContext.get().attemptNumber() == 0 && TaskContext.getPartitionId() == 1) {
                    CALLS.incrementAndGet();
                    throw new IOException("The test fails this task once.");
                  }
                  return row;
                });
    assertSameModel(spark.createDataFrame(flaky, Patients.COLUMNS), frame, () -> {});
    assertThat(CALLS).hasValue(1);
  }

  @Test
  void blocksThatAreLostAndComeBackInAnotherOrderChangeNoDigit() {
    Dataset<Row> frame = data.frame(spark, 2);
    CALLS.set(0);
    JavaRDD<Row> shuffled =
        frame
            .javaRDD()
            .glom()
            .flatMap(
                rows -> {
                  List<Row> copy = new ArrayList<>(rows);
                  Collections.shuffle(copy, new Random(CALLS.incrementAndGet()));
                  return copy.iterator();
                });
    assertSameModel(
        spark.createDataFrame(shuffled, Patients.COLUMNS), frame, FailureTest::loseTheBlocks);
    assertThat(CALLS).hasValueGreaterThan(2);
  }

  @Test
  void blocksThatComeBackWithOtherRowsEndTheFit() {
    JavaRDD<Row> changing =
        data.frame(spark, 2)
            .javaRDD()
            .map(
                row -> RowFactory.create(row.get(0), row.get(1), (double) CALLS.incrementAndGet()));
    assertThatThrownBy(
            () ->
                fit(spark.createDataFrame(changing, Patients.COLUMNS), FailureTest::loseTheBlocks))
        .hasMessageContaining("came back with other rows");
  }

  private static void loseTheBlocks() {
    JavaSparkContext.fromSparkContext(spark.sparkContext())
        .getPersistentRDDs()
        .values()
        .forEach(rdd -> rdd.unpersist(true));
  }

  private static void assertSameModel(Dataset<Row> troubled, Dataset<Row> sound, Runnable trouble) {
    assertThat(fit(troubled, trouble)).containsExactly(fit(sound, () -> {}), within(1e-12));
  }

  /** Fits, with some trouble at the first iteration. */
  private static double[] fit(Dataset<Row> frame, Runnable trouble) {
    SolveSettings settings =
        SolveSettings.defaults()
            .withListener(
                event -> {
                  if (event.iteration() == 1) {
                    trouble.run();
                  }
                });
    try (Blocks blocks = Blocks.of(frame)) {
      Plan plan =
          new Plan(LogisticObjective.defaults().withL1Fraction(0.05), "auto", settings, 1 << 30);
      return new Trainer(blocks, View.all(blocks), plan)
          .fit(Schema.libsvm(1, 800, "3", "7"))
          .model()
          .coefficients();
    }
  }
}
