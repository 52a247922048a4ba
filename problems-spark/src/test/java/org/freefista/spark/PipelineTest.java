package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.ml.Pipeline;
import org.apache.spark.ml.PipelineModel;
import org.apache.spark.ml.PipelineStage;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.functions;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.LogisticObjective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PipelineTest extends OnSpark {
  private final Patients data = Patients.of(300, 6, 1);

  @Test
  void theManualsExample(@TempDir Path folder) {
    Dataset<Row> training = data.frame(spark, 2);
    Path file = folder.resolve("model.json");

    FistaLogisticModel model = new FistaLogisticRegression().setL1Fraction(0.01).fit(training);
    Dataset<Row> predictions = model.transform(training);
    Totals proof = model.totals().orElseThrow();
    model.toLocal().save(file);

    assertThat(proof.status()).isEqualTo(Status.CONVERGED);
    LogisticModel local = LogisticModel.load(file);
    assertThat(predictions.collectAsList())
        .hasSize(300)
        .allSatisfy(
            row -> {
              double expected = local.probability(row.<Vector>getAs("features").toArray());
              assertThat(row.<Vector>getAs("probability").toArray())
                  .containsExactly(new double[] {1 - expected, expected}, within(1e-12));
              assertThat(row.<Double>getAs("prediction")).isEqualTo(expected > 0.5 ? 7 : 3);
            });
  }

  @Test
  void pipelinesSaveAndLoad(@TempDir Path folder) throws IOException {
    Dataset<Row> frame = data.frame(spark, 2);
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"features"}).setOutputCol("assembled"),
      Patients.estimator().setFeaturesCol("assembled").setPredictionCol("class").setMaxIter(5000)
    };
    new Pipeline().setStages(stages).save(folder.resolve("unfitted").toString());
    PipelineModel fitted = Pipeline.load(folder.resolve("unfitted").toString()).fit(frame);
    Patients.assertOptimal(
        (FistaLogisticModel) fitted.stages()[1],
        data.optimum(LogisticObjective.defaults().withL1Fraction(0.05)),
        1e-8);

    fitted.save(folder.resolve("fitted").toString());
    PipelineModel loaded = PipelineModel.load(folder.resolve("fitted").toString());
    assertThat(loaded.transform(frame).select("probability", "class").collectAsList())
        .isEqualTo(fitted.transform(frame).select("probability", "class").collectAsList());
  }

  @Test
  void aModelSavedByTheFirstReleaseOpens() {
    FistaLogisticModel model = FistaLogisticModel.read().load("src/test/resources/model-v1");
    Row row = RowFactory.create(Vectors.dense(3, 100, 1), 0.0, 1.0);
    Row predicted = model.transform(spark.createDataFrame(List.of(row), Patients.COLUMNS)).first();
    // The log odds are 0.5 · 3 − 2 · 1 + 0.25.
    assertThat(predicted.<Vector>getAs("rawPrediction").toArray()).containsExactly(0.25, -0.25);
    assertThat(predicted.<Double>getAs("prediction")).isZero();
  }

  @Test
  void sparksTuningChoosesThePenalty() {
    FistaLogisticRegression estimator = new FistaLogisticRegression();
    TrainValidationSplit tuning =
        new TrainValidationSplit()
            .setEstimator(estimator)
            .setSeed(1)
            .setEvaluator(new BinaryClassificationEvaluator())
            .setEstimatorParamMaps(
                new ParamGridBuilder()
                    .addGrid(estimator.l1Fraction(), new double[] {2, 0.01})
                    .build());
    // At twice l1_max every prediction is the same, so the area under the curve is a half.
    double[] areas =
        tuning
            .fit(data.frame(spark, 2).withColumn("label", functions.expr("(label - 3) / 4")))
            .validationMetrics();
    assertThat(areas[0]).isEqualTo(0.5);
    assertThat(areas[1]).isGreaterThan(0.8);
  }

  @Test
  void aRowOfAnotherLengthIsNotPredicted() {
    FistaLogisticModel model = Patients.estimator().fit(data.frame(spark, 1));
    assertThatThrownBy(() -> model.transform(Patients.of(10, 5, 1).frame(spark, 1)).collectAsList())
        .hasStackTraceContaining("The model has 6 features, but a row has 5.");
  }
}
