package org.freefista.spark;

import java.util.UUID;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.IntArrayParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;
import org.freefista.regression.fit.Objective;
import org.freefista.spark.internal.Families;
import org.freefista.spark.internal.SparkVersion;

/**
 * Fits a linear, logistic, multinomial or Poisson regression to a DataFrame, with a duality gap as
 * proof of accuracy. Classes are any numbers, and are ordered by size.
 */
public final class FistaRegression extends FistaEstimator<FistaRegression, FistaRegressionModel> {
  private static final long serialVersionUID = 1L;

  /** Makes an estimator of the linear family, with an intercept and no penalty. */
  public FistaRegression() {
    this("fistaRegression_" + UUID.randomUUID());
  }

  /** Makes an estimator with this identifier, as Spark does to copy or load one. */
  public FistaRegression(String uid) {
    super(uid);
    setDefault(family(), "linear");
    setDefault(exposureCol(), "");
    setDefault(groupClasses(), false);
    setDefault(balanceClasses(), false);
    setDefault(unpenalized(), new int[0]);
  }

  /** Returns the reader of saved estimators, which a saved pipeline also uses. */
  public static MLReader<FistaRegression> read() {
    SparkVersion.check();
    return new DefaultParamsReader<>();
  }

  /** Returns the estimator that was saved at this path. */
  public static FistaRegression load(String path) {
    return read().load(path);
  }

  /**
   * Fits a model. One that has not converged is returned with a warning; see {@link
   * FistaRegressionModel#totals}.
   *
   * @throws InvalidInputException for a bad parameter, a null or NaN, a label that does not suit
   *     the family, or vectors of unequal length
   */
  @Override
  public FistaRegressionModel fit(Dataset<?> dataset) {
    return Training.fit(
        this, chosenFamily(), getExposureCol(), dataset, new FistaRegressionModel(uid()));
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Training.transformSchema(this, chosenFamily(), getExposureCol(), schema);
  }

  private Family chosenFamily() {
    return Families.catalog().get(Family.class, getFamily());
  }

  @Override
  Objective objective() {
    return super.objective()
        .withGroupedClasses(getGroupClasses())
        .withBalancedClasses(getBalanceClasses())
        .withUnpenalized(getUnpenalized());
  }

  @Override
  public FistaRegression copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  /** Returns the parameter for the name of the family. */
  public Param<String> family() {
    return new Param<>(
        uid(),
        "family",
        "the family: linear, logistic, multinomial, poisson, or one from a plugin");
  }

  /** Returns the name of the family. */
  public String getFamily() {
    return getOrDefault(family());
  }

  /** Sets the name of the family. */
  public FistaRegression setFamily(String value) {
    return with(family(), value);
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
  public FistaRegression setExposureCol(String value) {
    return with(exposureCol(), value);
  }

  /** Returns the parameter for whether a feature enters for all classes at once. */
  public BooleanParam groupClasses() {
    return new BooleanParam(
        uid(), "groupClasses", "whether a feature enters for all classes at once");
  }

  /** Returns whether a feature enters for all classes at once. */
  public boolean getGroupClasses() {
    return (Boolean) getOrDefault(groupClasses());
  }

  /** Sets whether a feature enters for all classes at once. */
  public FistaRegression setGroupClasses(boolean value) {
    return with(groupClasses(), value);
  }

  /** Returns the parameter for whether every class gets the same total weight. */
  public BooleanParam balanceClasses() {
    return new BooleanParam(
        uid(), "balanceClasses", "whether every class gets the same total weight");
  }

  /** Returns whether every class gets the same total weight. */
  public boolean getBalanceClasses() {
    return (Boolean) getOrDefault(balanceClasses());
  }

  /** Sets whether every class gets the same total weight. */
  public FistaRegression setBalanceClasses(boolean value) {
    return with(balanceClasses(), value);
  }

  /** Returns the parameter for the indices of the features with no penalty. */
  public IntArrayParam unpenalized() {
    return new IntArrayParam(this, "unpenalized", "the indices of the features with no penalty");
  }

  /** Returns the indices of the features with no penalty. */
  public int[] getUnpenalized() {
    return getOrDefault(unpenalized());
  }

  /** Sets the indices of the features with no penalty. */
  public FistaRegression setUnpenalized(int[] value) {
    return with(unpenalized(), value.clone());
  }
}
