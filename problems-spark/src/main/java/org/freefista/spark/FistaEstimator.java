package org.freefista.spark;

import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.regression.fit.Objective;
import org.freefista.spark.internal.SparkVersion;

/**
 * What the estimators share: the objective, and how it is solved. Fits may run on many threads at
 * once.
 *
 * @param <E> the estimator's own class
 * @param <M> that of its model
 */
public abstract sealed class FistaEstimator<E, M extends FistaModel<M>> extends Estimator<M>
    implements FistaParams<E>, DefaultParamsWritable
    permits FistaLogisticRegression, FistaRegression {
  private static final long serialVersionUID = 1L;

  private final String uid;

  FistaEstimator(String uid) {
    SparkVersion.check();
    this.uid = uid;
    Outputs.setDefaults(this);
    setDefault(l2(), 0.0);
    setDefault(fitIntercept(), true);
    setDefault(standardization(), false);
    setDefault(method(), "auto");
    setDefault(tol(), SolveSettings.defaults().tolerance());
    setDefault(maxIter(), SolveSettings.defaults().maxIterations());
    setDefault(maxSeconds(), Double.POSITIVE_INFINITY);
  }

  @Override
  public String uid() {
    return uid;
  }

  Objective objective() {
    if (isSet(l1()) && isSet(l1Fraction())) {
      throw new InvalidInputException(
          "l1 and l1Fraction both set the L1 penalty. Clear one of them.");
    }
    Objective objective =
        Objective.defaults()
            .withL2(getL2())
            .withIntercept(getFitIntercept())
            .withStandardizing(getStandardization());
    objective = isSet(lossWeight()) ? objective.withLossWeight(getLossWeight()) : objective;
    return isSet(l1Fraction())
        ? objective.withL1Fraction(getL1Fraction())
        : objective.withL1(isSet(l1()) ? getL1() : 0);
  }

  @SuppressWarnings("unchecked") // Every permitted class names itself as E.
  <V> E with(Param<V> param, V value) {
    set(param, value);
    return (E) this;
  }

  /** Returns the parameter for the weight of the L1 penalty. */
  public DoubleParam l1() {
    return new DoubleParam(uid(), "l1", "the weight of the L1 penalty");
  }

  /** Returns the weight of the L1 penalty. */
  public double getL1() {
    return (Double) getOrDefault(l1());
  }

  /** Sets the weight of the L1 penalty. */
  public E setL1(double value) {
    return with(l1(), value);
  }

  /** Returns the parameter for l1 as a fraction of l1_max. */
  public DoubleParam l1Fraction() {
    return new DoubleParam(uid(), "l1Fraction", "l1 as a fraction of l1_max");
  }

  /** Returns l1 as a fraction of l1_max. */
  public double getL1Fraction() {
    return (Double) getOrDefault(l1Fraction());
  }

  /** Sets l1 as a fraction of l1_max. */
  public E setL1Fraction(double value) {
    return with(l1Fraction(), value);
  }

  /** Returns the parameter for the weight of the L2 penalty. */
  public DoubleParam l2() {
    return new DoubleParam(uid(), "l2", "the weight of the L2 penalty");
  }

  /** Returns the weight of the L2 penalty. */
  public double getL2() {
    return (Double) getOrDefault(l2());
  }

  /** Sets the weight of the L2 penalty. */
  public E setL2(double value) {
    return with(l2(), value);
  }

  /** Returns the parameter for the factor on the summed loss. */
  public DoubleParam lossWeight() {
    return new DoubleParam(
        uid(),
        "lossWeight",
        "the factor on the summed loss; 1 over the sum of the weights if unset");
  }

  /** Returns the factor on the summed loss. */
  public double getLossWeight() {
    return (Double) getOrDefault(lossWeight());
  }

  /** Sets the factor on the summed loss. */
  public E setLossWeight(double value) {
    return with(lossWeight(), value);
  }

  /** Returns the parameter for whether there is an intercept. */
  public BooleanParam fitIntercept() {
    return new BooleanParam(uid(), "fitIntercept", "whether there is an intercept");
  }

  /** Returns whether there is an intercept. */
  public boolean getFitIntercept() {
    return (Boolean) getOrDefault(fitIntercept());
  }

  /** Sets whether there is an intercept. */
  public E setFitIntercept(boolean value) {
    return with(fitIntercept(), value);
  }

  /** Returns the parameter for whether the penalties see standardised features. */
  public BooleanParam standardization() {
    return new BooleanParam(
        uid(), "standardization", "whether the penalties see standardised features");
  }

  /** Returns whether the penalties see standardised features. */
  public boolean getStandardization() {
    return (Boolean) getOrDefault(standardization());
  }

  /** Sets whether the penalties see standardised features. */
  public E setStandardization(boolean value) {
    return with(standardization(), value);
  }

  /** Returns the parameter for the name of the method. */
  public Param<String> method() {
    return new Param<>(uid(), "method", "the name of the method");
  }

  /** Returns the name of the method. */
  public String getMethod() {
    return getOrDefault(method());
  }

  /** Sets the name of the method. */
  public E setMethod(String value) {
    return with(method(), value);
  }

  /** Returns the parameter for the largest relative duality gap. */
  public DoubleParam tol() {
    return new DoubleParam(uid(), "tol", "the largest relative duality gap");
  }

  /** Returns the largest relative duality gap. */
  public double getTol() {
    return (Double) getOrDefault(tol());
  }

  /** Sets the largest relative duality gap. */
  public E setTol(double value) {
    return with(tol(), value);
  }

  /** Returns the parameter for the limit on iterations. */
  public LongParam maxIter() {
    return new LongParam(uid(), "maxIter", "the limit on iterations");
  }

  /** Returns the limit on iterations. */
  public long getMaxIter() {
    return (Long) getOrDefault(maxIter());
  }

  /** Sets the limit on iterations. */
  public E setMaxIter(long value) {
    return with(maxIter(), value);
  }

  /** Returns the parameter for the limit on solve time. */
  public DoubleParam maxSeconds() {
    return new DoubleParam(uid(), "maxSeconds", "the limit on solve time");
  }

  /** Returns the limit on solve time. */
  public double getMaxSeconds() {
    return (Double) getOrDefault(maxSeconds());
  }

  /** Sets the limit on solve time. */
  public E setMaxSeconds(double value) {
    return with(maxSeconds(), value);
  }

  /** Returns the parameter for the driver's heap for rows and columns. */
  public LongParam driverBytes() {
    return new LongParam(
        uid(),
        "driverBytes",
        "the driver's heap for rows and columns; half of it, up to 3 GB, if unset");
  }

  /** Returns the driver's heap for rows and columns. */
  public long getDriverBytes() {
    return (Long) getOrDefault(driverBytes());
  }

  /** Sets the driver's heap for rows and columns. */
  public E setDriverBytes(long value) {
    return with(driverBytes(), value);
  }
}
