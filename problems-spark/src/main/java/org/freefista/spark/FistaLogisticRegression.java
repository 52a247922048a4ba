package org.freefista.spark;

import java.util.UUID;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.family.LogisticFamily;
import org.freefista.spark.internal.SparkVersion;

/**
 * Fits the objective of {@link LogisticObjective} to a DataFrame, with a duality gap as proof of
 * accuracy. The labels are any two numbers, of which the larger is the positive class.
 */
public final class FistaLogisticRegression
    extends FistaEstimator<FistaLogisticRegression, FistaLogisticModel> {
  private static final long serialVersionUID = 1L;

  /** Makes an estimator with an intercept and no penalty. */
  public FistaLogisticRegression() {
    this("fistaLogistic_" + UUID.randomUUID());
  }

  /** Makes an estimator with this identifier, as Spark does to copy or load one. */
  public FistaLogisticRegression(String uid) {
    super(uid);
  }

  /** Returns the reader of saved estimators, which a saved pipeline also uses. */
  public static MLReader<FistaLogisticRegression> read() {
    SparkVersion.check();
    return new DefaultParamsReader<>();
  }

  /** Returns the estimator that was saved at this path. */
  public static FistaLogisticRegression load(String path) {
    return read().load(path);
  }

  /**
   * Fits a model. One that has not converged is returned with a warning; see {@link
   * FistaLogisticModel#totals}.
   *
   * @throws InvalidInputException for a bad parameter, a null or NaN, other than two classes, or
   *     vectors of unequal length
   */
  @Override
  public FistaLogisticModel fit(Dataset<?> dataset) {
    return Training.fit(this, new LogisticFamily(), "", dataset, new FistaLogisticModel(uid()));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Training.transformSchema(this, new LogisticFamily(), "", schema);
  }

  @Override
  public FistaLogisticRegression copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  // Compiled programs link to the setters below by their return type.

  @Override
  public FistaLogisticRegression setFeaturesCol(String value) {
    return super.setFeaturesCol(value);
  }

  @Override
  public FistaLogisticRegression setLabelCol(String value) {
    return super.setLabelCol(value);
  }

  @Override
  public FistaLogisticRegression setWeightCol(String value) {
    return super.setWeightCol(value);
  }

  @Override
  public FistaLogisticRegression setRawPredictionCol(String value) {
    return super.setRawPredictionCol(value);
  }

  @Override
  public FistaLogisticRegression setProbabilityCol(String value) {
    return super.setProbabilityCol(value);
  }

  @Override
  public FistaLogisticRegression setPredictionCol(String value) {
    return super.setPredictionCol(value);
  }

  @Override
  public FistaLogisticRegression setL1(double value) {
    return super.setL1(value);
  }

  @Override
  public FistaLogisticRegression setL1Fraction(double value) {
    return super.setL1Fraction(value);
  }

  @Override
  public FistaLogisticRegression setL2(double value) {
    return super.setL2(value);
  }

  @Override
  public FistaLogisticRegression setLossWeight(double value) {
    return super.setLossWeight(value);
  }

  @Override
  public FistaLogisticRegression setFitIntercept(boolean value) {
    return super.setFitIntercept(value);
  }

  @Override
  public FistaLogisticRegression setStandardization(boolean value) {
    return super.setStandardization(value);
  }

  @Override
  public FistaLogisticRegression setMethod(String value) {
    return super.setMethod(value);
  }

  @Override
  public FistaLogisticRegression setTol(double value) {
    return super.setTol(value);
  }

  @Override
  public FistaLogisticRegression setMaxIter(long value) {
    return super.setMaxIter(value);
  }

  @Override
  public FistaLogisticRegression setMaxSeconds(double value) {
    return super.setMaxSeconds(value);
  }

  @Override
  public FistaLogisticRegression setDriverBytes(long value) {
    return super.setDriverBytes(value);
  }
}
