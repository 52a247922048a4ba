package org.freefista.spark;

import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.freefista.regression.model.Model;
import org.freefista.spark.internal.SparkVersion;

/**
 * A fitted {@link FistaRegression}. It adds the prediction and, for classes, vectors of their
 * linear scores and of their probabilities. It is saved with the JSON of {@link Model}, which has a
 * format version.
 */
public final class FistaRegressionModel extends FistaModel<FistaRegressionModel> {
  private static final long serialVersionUID = 1L;

  /** Makes an empty model with this identifier, which Spark then fills to copy or load one. */
  public FistaRegressionModel(String uid) {
    super(uid);
    setDefault(exposureCol(), "");
  }

  /** Returns the reader of saved models, which a saved pipeline also uses. */
  public static MLReader<FistaRegressionModel> read() {
    SparkVersion.check();
    return new DefaultParamsReader<>();
  }

  /** Returns the model that was saved at this path. */
  public static FistaRegressionModel load(String path) {
    return read().load(path);
  }

  /**
   * Returns the model for use without Spark. Its {@code save} writes the file that {@code
   * free-fista predict} reads, in which the features are the LIBSVM indices from 1.
   */
  public Model toLocal() {
    return local();
  }

  /**
   * Returns the summary of the fit.
   *
   * @throws IllegalStateException if the model was loaded
   */
  public FistaSummary summary() {
    return onTraining();
  }

  /** Returns a summary of the predictions for some labelled rows. */
  public FistaSummary evaluate(Dataset<?> dataset) {
    return on(dataset);
  }

  @Override
  String exposures() {
    return getExposureCol();
  }

  @Override
  public FistaRegressionModel copy(ParamMap extra) {
    return copyTo(new FistaRegressionModel(uid()), extra);
  }

  /** Returns the parameter for the column of exposures. */
  public Param<String> exposureCol() {
    return new Param<>(
        uid(),
        "exposureCol",
        "the column of exposures, for the Poisson family; all are 1 if unset");
  }

  /** Returns the column of exposures. */
  public String getExposureCol() {
    return getOrDefault(exposureCol());
  }

  /** Sets the column of exposures. */
  public FistaRegressionModel setExposureCol(String value) {
    set(exposureCol(), value);
    return this;
  }
}
