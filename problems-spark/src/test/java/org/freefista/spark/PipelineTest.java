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
import org.apache.spark.ml.classification.BinaryLogisticRegressionTrainingSummary;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.evaluation.BinaryClassificationEvaluator;
import org.apache.spark.ml.evaluation.MulticlassClassificationEvaluator;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.CrossValidatorModel;
import org.apache.spark.ml.tuning.ParamGridBuilder;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The stages, held against what MLlib's own do with the same coefficients. */
class PipelineTest extends OnSpark {
  private final Cases data = Cases.of(300, 6, 1);
  private final Cases oneAndTwo = data.twoClasses().relabelled(label -> label + 1);

  @Test
  void theManualsExample(@TempDir Path folder) {
    Dataset<Row> training = oneAndTwo.frame(spark, 2);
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
              assertThat(row.<Double>getAs("prediction")).isEqualTo(expected > 0.5 ? 2 : 1);
              assertThat(row.<Double>getAs("label")).isIn(1.0, 2.0);
            });
  }

  @Test
  void theManualsOtherExample() {
    Dataset<Row> training = Optimum.orthogonal(16, 5).frame(spark, 2);

    FistaRegressionModel lasso = new FistaRegression().setFamily("linear").setL1(0.3).fit(training);
    double error = lasso.summary().regression().rootMeanSquaredError();

    // What is left of the label: the noise, and of each effect the part that was shrunk away.
    assertThat(error).isCloseTo(Math.sqrt(1 + 0.2 * 0.2 + 0.12 * 0.12 + 0.05 * 0.05), within(1e-3));
  }

  @Test
  void pipelinesSaveAndLoad(@TempDir Path folder) throws IOException {
    Dataset<Row> frame = data.threeClasses().frame(spark, 2);
    PipelineStage[] stages = {
      new VectorAssembler().setInputCols(new String[] {"features"}).setOutputCol("assembled"),
      new FistaRegression()
          .setFamily("multinomial")
          .setL1Fraction(0.05)
          .setUnpenalized(new int[] {2})
          .setThresholds(new double[] {1, 2, 3})
          .setFeaturesCol("assembled")
          .setPredictionCol("class")
          .setMaxIter(5000)
    };
    Pipeline pipeline = new Pipeline().setStages(stages);
    pipeline.save(folder.resolve("unfitted").toString());
    Pipeline.load(folder.resolve("unfitted").toString())
        .fit(frame)
        .save(folder.resolve("fitted").toString());
    PipelineModel loaded = PipelineModel.load(folder.resolve("fitted").toString());
    assertThat(loaded.transform(frame).select("class").collectAsList())
        .isEqualTo(pipeline.fit(frame).transform(frame).select("class").collectAsList());
  }

  @Test
  void stagesSavedByTheFirstReleaseOpen() {
    FistaLogisticModel model = FistaLogisticModel.load("src/test/resources/model-v1");
    Row row = RowFactory.create(Vectors.dense(3, 100, 1), 0.0, 1.0);
    Row predicted = model.transform(spark.createDataFrame(List.of(row), Cases.COLUMNS)).first();
    // The log odds are 0.5 · 3 − 2 · 1 + 0.25.
    assertThat(predicted.<Vector>getAs("rawPrediction").toArray()).containsExactly(0.25, -0.25);
    assertThat(predicted.<Double>getAs("prediction")).isZero();
    assertThat(model.hasSummary()).isFalse();
    assertThatThrownBy(model::summary).hasMessageContaining("evaluate");

    FistaLogisticRegression estimator =
        FistaLogisticRegression.load("src/test/resources/estimator-v1");
    assertThat(estimator.getL1Fraction()).isEqualTo(0.05);
    assertThat(estimator.getMaxIter()).isEqualTo(5000);
    assertThat(estimator.fit(oneAndTwo.frame(spark, 1)).numFeatures()).isEqualTo(6);
  }

  private static LogisticRegressionModel twin(FistaModel<?> model) {
    return new LogisticRegressionModel(
        "twin",
        model.coefficientMatrix(),
        model.interceptVector(),
        model.numClasses(),
        model.numClasses() > 2);
  }

  private static void assertSameOutput(
      FistaModel<?> model, LogisticRegressionModel twin, Dataset<Row> frame) {
    Dataset<Row> ours = model.transform(frame);
    Dataset<Row> theirs = twin.transform(frame);
    for (String column : theirs.columns()) {
      assertThat(ours.schema().apply(column).metadata())
          .isEqualTo(theirs.schema().apply(column).metadata())
          .isEqualTo(model.transformSchema(frame.schema()).apply(column).metadata());
    }
    assertThat(ours.columns()).isEqualTo(theirs.columns());
    assertThat(ours.collectAsList())
        .zipSatisfy(
            theirs.collectAsList(),
            (row, expected) -> {
              assertThat(row.<Double>getAs("prediction"))
                  .isEqualTo(expected.<Double>getAs("prediction"))
                  .isEqualTo(model.predict(row.getAs("features")));
              assertThat(row.<Vector>getAs("probability").toArray())
                  .containsExactly(expected.<Vector>getAs("probability").toArray(), within(1e-12));
            });
  }

  @Test
  void thresholdsAndMetadataAreMllibs() {
    Dataset<Row> frame = data.twoClasses().frame(spark, 1);
    FistaLogisticModel model = new FistaLogisticRegression().setThreshold(0.2).fit(frame);
    assertSameOutput(model, twin(model).setThreshold(0.2), frame);
    assertThat(model.getThresholds()).containsExactly(0.8, 0.2);
    double[] two = {1, 3};
    assertSameOutput(
        model.setThresholds(two).setRawPredictionCol(""),
        twin(model).setThresholds(two).setRawPredictionCol(""),
        frame);
    assertThat(model.getThreshold()).isEqualTo(0.75);
    assertThatThrownBy(() -> model.transform(frame, new ParamMap().put(model.threshold(), 0.4)))
        .hasMessageContaining("Clear one");

    Dataset<Row> three = data.threeClasses().frame(spark, 1);
    FistaRegressionModel many =
        new FistaRegression().setFamily("multinomial").setL2(0.1).fit(three);
    assertSameOutput(many, twin(many), three);
    double[] thresholds = {3, 1, 2};
    assertSameOutput(many.setThresholds(thresholds), twin(many).setThresholds(thresholds), three);
  }

  @Test
  void theSummaryIsMllibsWhateverTheLabels() {
    FistaLogisticModel model =
        new FistaLogisticRegression()
            .setWeightCol("weight")
            .setL1(0.01)
            .fit(oneAndTwo.frame(spark, 1));
    BinaryLogisticRegressionTrainingSummary summary = model.summary();
    Dataset<Row> expected = twin(model).transform(data.twoClasses().frame(spark, 1));
    assertThat(summary.accuracy())
        .isCloseTo(
            new MulticlassClassificationEvaluator()
                .setMetricName("accuracy")
                .setWeightCol("weight")
                .evaluate(expected),
            within(1e-12));
    assertThat(summary.areaUnderROC())
        .isCloseTo(
            new BinaryClassificationEvaluator().setWeightCol("weight").evaluate(expected),
            within(1e-12));
    Totals totals = model.totals().orElseThrow();
    assertThat((long) summary.totalIterations()).isEqualTo(totals.work().iterations());
    assertThat(summary.objectiveHistory())
        .isSortedAccordingTo((earlier, later) -> Double.compare(later, earlier))
        .endsWith(totals.objective());
    assertThat(summary.objectiveHistory()[0]).isBetween(1.1 * totals.objective(), Math.log(2));
  }

  @Test
  void sparksTuningChoosesThePenaltyForTheLabelsOneAndTwo() {
    FistaLogisticRegression estimator = new FistaLogisticRegression();
    ParamMap[] grid =
        new ParamGridBuilder().addGrid(estimator.l1Fraction(), new double[] {2, 0.01}).build();
    Dataset<Row> frame = oneAndTwo.frame(spark, 1);
    CrossValidatorModel tuned =
        new CrossValidator()
            .setEstimator(new Pipeline().setStages(new PipelineStage[] {estimator}))
            .setEstimatorParamMaps(grid)
            .setEvaluator(new BinaryClassificationEvaluator())
            .setNumFolds(2)
            .fit(frame);
    // At twice l1_max every prediction is the same, so the area under the curve is a half.
    assertThat(tuned.avgMetrics()[0]).isEqualTo(0.5);
    assertThat(tuned.avgMetrics()[1]).isBetween(0.8, 0.99);
    assertThat(tuned.transform(frame).collectAsList())
        .extracting(row -> row.<Double>getAs("prediction"))
        .containsOnly(1.0, 2.0);

    double[] losses =
        new TrainValidationSplit()
            .setEstimator(estimator)
            .setEstimatorParamMaps(grid)
            .setEvaluator(new MulticlassClassificationEvaluator().setMetricName("logLoss"))
            .fit(frame)
            .validationMetrics();
    assertThat(losses[1]).isLessThan(0.7 * losses[0]);
  }

  @Test
  void indexedLabelsSuitEveryEvaluator() {
    Dataset<Row> frame = data.threeClasses().relabelled(label -> 2 * label - 1).frame(spark, 1);
    FistaRegressionModel model =
        new FistaRegression().setFamily("multinomial").setL1(0.01).setIndexLabels(true).fit(frame);
    MulticlassClassificationEvaluator loss =
        new MulticlassClassificationEvaluator().setMetricName("logLoss");
    assertThat(model.labels()).containsExactly(-1, 1, 3);
    assertThat(loss.evaluate(model.transform(frame)))
        .isCloseTo(
            loss.evaluate(twin(model).transform(data.threeClasses().frame(spark, 1))),
            within(1e-12));
  }

  @Test
  void aRowOfAnotherLengthIsNotPredicted() {
    FistaLogisticModel model = new FistaLogisticRegression().fit(oneAndTwo.frame(spark, 1));
    assertThatThrownBy(() -> model.transform(Cases.of(10, 5, 1).frame(spark, 1)).collectAsList())
        .hasStackTraceContaining("The model has 6 features, but a row has 5.");
  }
}
