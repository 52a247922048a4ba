package org.freefista.spark;

import org.apache.spark.ml.classification.BinaryLogisticRegressionSummary;
import org.apache.spark.ml.classification.BinaryLogisticRegressionTrainingSummary;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.freefista.logistic.LogisticModel;
import org.freefista.regression.model.Model;
import org.freefista.spark.internal.SparkVersion;

/**
 * A fitted {@link FistaLogisticRegression}. It adds three columns: the log odds and the
 * probabilities, each a vector for the negative and then the positive class, and the predicted
 * label. It is saved with the JSON of {@link LogisticModel}, which has a format version.
 */
public final class FistaLogisticModel extends FistaModel<FistaLogisticModel> {
  private static final long serialVersionUID = 1L;

  /** Makes an empty model with this identifier, which Spark then fills to copy or load one. */
  public FistaLogisticModel(String uid) {
    super(uid);
  }

  /** Returns the reader of saved models, which a saved pipeline also uses. */
  public static MLReader<FistaLogisticModel> read() {
    SparkVersion.check();
    return new DefaultParamsReader<>();
  }

  /** Returns the model that was saved at this path. */
  public static FistaLogisticModel load(String path) {
    return read().load(path);
  }

  /**
   * Returns the model for use without Spark. Its {@code save} writes the file that {@code
   * free-fista predict} reads, in which the features are the LIBSVM indices from 1.
   */
  public LogisticModel toLocal() {
    return LogisticModel.of(local());
  }

  /**
   * Returns MLlib's summary of the fit, in which the classes are 0 and 1.
   *
   * @throws IllegalStateException if the model was loaded
   */
  public BinaryLogisticRegressionTrainingSummary summary() {
    return (BinaryLogisticRegressionTrainingSummary) onTraining().classification();
  }

  /** Returns {@link #summary}, under the other name that MLlib has for it. */
  public BinaryLogisticRegressionTrainingSummary binarySummary() {
    return summary();
  }

  /** Returns MLlib's summary of the predictions for some labelled rows. */
  public BinaryLogisticRegressionSummary evaluate(Dataset<?> dataset) {
    return on(dataset).classification().asBinary();
  }

  @Override
  void fill(Model model, Origin fit) {
    super.fill(model.inFirstFormat(), fit);
  }

  @Override
  public FistaLogisticModel copy(ParamMap extra) {
    return copyTo(new FistaLogisticModel(uid()), extra);
  }

  // Compiled programs link to the setters below by their return type.

  @Override
  public FistaLogisticModel setFeaturesCol(String value) {
    return super.setFeaturesCol(value);
  }

  @Override
  public FistaLogisticModel setRawPredictionCol(String value) {
    return super.setRawPredictionCol(value);
  }

  @Override
  public FistaLogisticModel setProbabilityCol(String value) {
    return super.setProbabilityCol(value);
  }

  @Override
  public FistaLogisticModel setPredictionCol(String value) {
    return super.setPredictionCol(value);
  }
}
