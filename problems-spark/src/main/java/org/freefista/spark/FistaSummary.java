package org.freefista.spark;

import java.util.List;
import org.apache.spark.ml.classification.BinaryLogisticRegressionTrainingSummaryImpl;
import org.apache.spark.ml.classification.LogisticRegressionTrainingSummary;
import org.apache.spark.ml.classification.LogisticRegressionTrainingSummaryImpl;
import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.ml.param.Param;
import org.apache.spark.mllib.evaluation.RegressionMetrics;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * How a model does on some labelled rows, by MLlib's own measures. Classes are counted from 0, in
 * the order of {@link FistaModel#labels}. No job runs until a figure is asked for.
 */
public final class FistaSummary {
  private final FistaModel<?> model;
  private final Dataset<Row> predictions;
  private final double[] history;

  /** Takes a copy of the model that is its own to change. */
  FistaSummary(FistaModel<?> model, Dataset<?> rows, double[] history) {
    this.model = model;
    this.history = history;
    for (Param<String> output :
        List.of(model.rawPredictionCol(), model.probabilityCol(), model.predictionCol())) {
      if (model.getOrDefault(output).isEmpty()) {
        model.set(output, output.name() + "_" + model.uid());
      }
    }
    model.setIndexLabels(true);
    predictions = model.transform(rows);
  }

  /** Returns the rows with the model's output columns. */
  public Dataset<Row> predictions() {
    return predictions;
  }

  /**
   * Returns the lowest objective that was known at each iteration of the fit, and then the final
   * one. It is empty for rows other than those of the fit.
   */
  public double[] objectiveHistory() {
    return history.clone();
  }

  /** Returns the number of iterations of the fit, or 0 for other rows. */
  public int totalIterations() {
    return Math.max(history.length - 1, 0);
  }

  /** Returns the accuracy, precision, recall and, for two classes, {@code asBinary()}'s curves. */
  public LogisticRegressionTrainingSummary classification() {
    if (model.numClasses() == 0) {
      throw new IllegalStateException("This model predicts a number. Call regression().");
    }
    Maker maker =
        model.numClasses() == 2
            ? BinaryLogisticRegressionTrainingSummaryImpl::new
            : LogisticRegressionTrainingSummaryImpl::new;
    return maker.make(
        predictions,
        model.getProbabilityCol(),
        model.getPredictionCol(),
        model.getLabelCol(),
        model.getFeaturesCol(),
        Outputs.weights(model),
        history.length == 0 ? new double[] {Double.NaN} : objectiveHistory());
  }

  /** Returns the root mean squared error, R² and their like. */
  public RegressionMetrics regression() {
    if (model.numClasses() > 0) {
      throw new IllegalStateException("This model predicts a class. Call classification().");
    }
    RegressionEvaluator evaluator =
        new RegressionEvaluator()
            .setPredictionCol(model.getPredictionCol())
            .setLabelCol(model.getLabelCol());
    String weights = Outputs.weights(model);
    boolean weighted = List.of(predictions.columns()).contains(weights);
    return (weighted ? evaluator.setWeightCol(weights) : evaluator).getMetrics(predictions);
  }

  private interface Maker {
    LogisticRegressionTrainingSummary make(
        Dataset<Row> predictions,
        String probability,
        String prediction,
        String label,
        String features,
        String weight,
        double[] history);
  }
}
