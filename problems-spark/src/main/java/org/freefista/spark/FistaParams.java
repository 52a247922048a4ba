package org.freefista.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.freefista.core.InvalidInputException;

/**
 * The parameters that an estimator hands on to its model: the columns, and how a class is chosen.
 * As with Spark's own stages, setters change this instance and return it, and each parameter has an
 * accessor for a {@code ParamGridBuilder}.
 *
 * @param <T> the stage's own class
 */
public sealed interface FistaParams<T> extends Params permits FistaEstimator, FistaModel {
  /** Returns the parameter for the column of feature vectors. */
  default Param<String> featuresCol() {
    return new Param<>(uid(), "featuresCol", "the column of feature vectors");
  }

  /** Returns the column of feature vectors. */
  default String getFeaturesCol() {
    return getOrDefault(featuresCol());
  }

  /** Sets the column of feature vectors. */
  default T setFeaturesCol(String value) {
    return with(featuresCol(), value);
  }

  /** Returns the parameter for the column of labels. */
  default Param<String> labelCol() {
    return new Param<>(uid(), "labelCol", "the column of labels");
  }

  /** Returns the column of labels. */
  default String getLabelCol() {
    return getOrDefault(labelCol());
  }

  /** Sets the column of labels. */
  default T setLabelCol(String value) {
    return with(labelCol(), value);
  }

  /** Returns the parameter for the column of row weights. */
  default Param<String> weightCol() {
    return new Param<>(uid(), "weightCol", "the column of row weights; all are 1 if unset");
  }

  /** Returns the column of row weights. */
  default String getWeightCol() {
    return getOrDefault(weightCol());
  }

  /** Sets the column of row weights. */
  default T setWeightCol(String value) {
    return with(weightCol(), value);
  }

  /** Returns the parameter for the output column of linear scores. */
  default Param<String> rawPredictionCol() {
    return new Param<>(
        uid(), "rawPredictionCol", "the output column of each class's linear score; none if empty");
  }

  /** Returns the output column of linear scores. */
  default String getRawPredictionCol() {
    return getOrDefault(rawPredictionCol());
  }

  /** Sets the output column of linear scores. */
  default T setRawPredictionCol(String value) {
    return with(rawPredictionCol(), value);
  }

  /** Returns the parameter for the output column of probabilities. */
  default Param<String> probabilityCol() {
    return new Param<>(
        uid(), "probabilityCol", "the output column of each class's probability; none if empty");
  }

  /** Returns the output column of probabilities. */
  default String getProbabilityCol() {
    return getOrDefault(probabilityCol());
  }

  /** Sets the output column of probabilities. */
  default T setProbabilityCol(String value) {
    return with(probabilityCol(), value);
  }

  /** Returns the parameter for the output column of predicted labels. */
  default Param<String> predictionCol() {
    return new Param<>(
        uid(), "predictionCol", "the output column of predicted labels; none if empty");
  }

  /** Returns the output column of predicted labels. */
  default String getPredictionCol() {
    return getOrDefault(predictionCol());
  }

  /** Sets the output column of predicted labels. */
  default T setPredictionCol(String value) {
    return with(predictionCol(), value);
  }

  /** Returns the parameter for whether a model writes classes as 0, 1 and so on. */
  default BooleanParam indexLabels() {
    return new BooleanParam(
        uid(),
        "indexLabels",
        "whether transform writes the predictions and the labels as 0, 1 and so on, the only"
            + " classes that Spark's evaluators know");
  }

  /** Returns whether a model writes classes as 0, 1 and so on. */
  default boolean getIndexLabels() {
    return (Boolean) getOrDefault(indexLabels());
  }

  /** Sets whether a model writes classes as 0, 1 and so on. */
  default T setIndexLabels(boolean value) {
    return with(indexLabels(), value);
  }

  /** Returns the parameter for the probability above which the positive class is predicted. */
  default DoubleParam threshold() {
    return new DoubleParam(
        uid(),
        "threshold",
        "the probability above which the positive one of two classes is predicted");
  }

  /** Returns the threshold for two classes, which {@link #setThresholds} also sets. */
  default double getThreshold() {
    double own = (Double) getOrDefault(threshold());
    if (!(own >= 0 && own <= 1)) {
      throw new InvalidInputException("threshold must be from 0 to 1, not " + own + ".");
    }
    if (!isSet(thresholds())) {
      return own;
    }
    double[] both = Outputs.checked(getOrDefault(thresholds()), 2);
    double same = both[1] / (both[0] + both[1]);
    if (isSet(threshold()) && Math.abs(same - own) >= 1e-5) {
      throw new InvalidInputException(
          "threshold is " + own + ", but thresholds amounts to " + same + ". Clear one of them.");
    }
    return same;
  }

  /** Sets the threshold for two classes, and clears {@link #thresholds}. */
  default T setThreshold(double value) {
    clear(thresholds());
    return with(threshold(), value);
  }

  /** Returns the parameter for a threshold t for each class; the largest p/t is predicted. */
  default DoubleArrayParam thresholds() {
    return new DoubleArrayParam(
        this, "thresholds", "a threshold t for each class; that with the largest p/t is predicted");
  }

  /** Returns a threshold for each class, which for two {@link #setThreshold} also sets. */
  default double[] getThresholds() {
    double two = isSet(threshold()) || !isSet(thresholds()) ? getThreshold() : Double.NaN;
    return isSet(thresholds()) ? getOrDefault(thresholds()).clone() : new double[] {1 - two, two};
  }

  /** Sets a threshold for each class, and clears {@link #threshold}. */
  default T setThresholds(double[] values) {
    clear(threshold());
    return with(thresholds(), values.clone());
  }

  @SuppressWarnings("unchecked") // Every permitted class names itself as T.
  private <V> T with(Param<V> param, V value) {
    set(param, value);
    return (T) this;
  }
}
