package org.freefista.spark;

import java.util.UUID;
import org.apache.spark.ml.Estimator;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.LongParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.internal.Words;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Census;
import org.freefista.spark.internal.data.Names;
import org.freefista.spark.internal.data.View;
import org.freefista.spark.internal.fit.Plan;
import org.freefista.spark.internal.fit.Trainer;

/**
 * Fits the objective of {@link LogisticObjective} to a DataFrame, with a duality gap as proof of
 * accuracy. The labels are any two numbers, of which the larger is the positive class.
 *
 * <p>As with Spark's own stages, setters change this instance and return it, and each parameter has
 * an accessor for a {@code ParamGridBuilder}. Fits may run on many threads at once.
 */
public final class FistaLogisticRegression extends Estimator<FistaLogisticModel>
    implements DefaultParamsWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final ColumnParams columns;
  private final Param<String> labelCol;
  private final Param<String> weightCol;
  private final DoubleParam l1;
  private final DoubleParam l1Fraction;
  private final DoubleParam l2;
  private final DoubleParam lossWeight;
  private final BooleanParam fitIntercept;
  private final BooleanParam standardization;
  private final Param<String> method;
  private final DoubleParam tol;
  private final LongParam maxIter;
  private final DoubleParam maxSeconds;
  private final LongParam driverBytes;

  /** Makes an estimator with an intercept and no penalty. */
  public FistaLogisticRegression() {
    this("fistaLogistic_" + UUID.randomUUID());
  }

  /** Makes an estimator with this identifier, as Spark does to copy or load one. */
  public FistaLogisticRegression(String uid) {
    this.uid = uid;
    columns = ColumnParams.of(uid);
    labelCol = new Param<>(uid, "labelCol", "the column of labels");
    weightCol = new Param<>(uid, "weightCol", "the column of row weights; all are 1 if unset");
    l1 = new DoubleParam(uid, "l1", "the weight of the L1 penalty");
    l1Fraction = new DoubleParam(uid, "l1Fraction", "l1 as a fraction of l1_max");
    l2 = new DoubleParam(uid, "l2", "the weight of the L2 penalty");
    lossWeight =
        new DoubleParam(
            uid,
            "lossWeight",
            "the factor on the summed loss; 1 over the sum of the weights if unset");
    fitIntercept = new BooleanParam(uid, "fitIntercept", "whether to fit an intercept");
    standardization =
        new BooleanParam(
            uid, "standardization", "whether to penalise as if the features were standardised");
    method = new Param<>(uid, "method", "the name of the method");
    tol = new DoubleParam(uid, "tol", "the largest duality gap, relative to the objective");
    maxIter = new LongParam(uid, "maxIter", "the limit on iterations");
    maxSeconds = new DoubleParam(uid, "maxSeconds", "the limit on solve time");
    driverBytes =
        new LongParam(
            uid,
            "driverBytes",
            "the driver's heap for rows and columns; half of it, up to 3 GB, if unset");
    columns.setDefaults(this);
    setDefault(labelCol, "label");
    setDefault(l2, 0.0);
    setDefault(fitIntercept, true);
    setDefault(standardization, false);
    setDefault(method, "auto");
    setDefault(tol, SolveSettings.defaults().tolerance());
    setDefault(maxIter, SolveSettings.defaults().maxIterations());
    setDefault(maxSeconds, Double.POSITIVE_INFINITY);
  }

  /** Returns the reader of saved estimators, which a saved pipeline also uses. */
  public static MLReader<FistaLogisticRegression> read() {
    return new DefaultParamsReader<>();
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
    transformSchema(dataset.schema());
    Plan plan = plan();
    Dataset<Row> rows =
        dataset.select(
            Names.column(getOrDefault(columns.features())),
            Names.column(getOrDefault(labelCol)).cast(DataTypes.DoubleType),
            isSet(weightCol)
                ? Names.column(getOrDefault(weightCol)).cast(DataTypes.DoubleType)
                : functions.lit(1.0));
    try (Blocks blocks = Blocks.of(rows)) {
      Census census = blocks.census();
      Schema schema =
          Schema.libsvm(
              1, census.width(), Words.of(census.negative()), Words.of(census.positive()));
      LogisticFit fit = new Trainer(blocks, View.all(blocks), plan).fit(schema);
      if (fit.totals().status() != Status.CONVERGED) {
        Loggers.of(FistaLogisticRegression.class)
            .warn("The fit ended as {}. {}", fit.totals().status().label(), fit.totals().message());
      }
      return copyValues(new FistaLogisticModel(uid, fit).setParent(this), ParamMap.empty());
    }
  }

  private Plan plan() {
    if (isSet(l1) && isSet(l1Fraction)) {
      throw new InvalidInputException(
          "l1 and l1Fraction both set the L1 penalty. Clear one of them.");
    }
    LogisticObjective objective =
        LogisticObjective.defaults()
            .withL2(number(l2))
            .withIntercept((Boolean) getOrDefault(fitIntercept))
            .withStandardizing((Boolean) getOrDefault(standardization));
    objective = isSet(l1) ? objective.withL1(number(l1)) : objective;
    objective = isSet(l1Fraction) ? objective.withL1Fraction(number(l1Fraction)) : objective;
    objective = isSet(lossWeight) ? objective.withLossWeight(number(lossWeight)) : objective;
    SolveSettings settings =
        SolveSettings.defaults()
            .withTolerance(number(tol))
            .withMaxIterations((Long) getOrDefault(maxIter))
            .withMaxSeconds(number(maxSeconds));
    return new Plan(
        objective,
        getOrDefault(method),
        settings,
        isSet(driverBytes) ? (Long) getOrDefault(driverBytes) : Plan.defaultDriverBytes());
  }

  private double number(DoubleParam param) {
    return (Double) getOrDefault(param);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    ColumnParams.require(schema, getOrDefault(labelCol), "numbers", NumericType.class::isInstance);
    if (isSet(weightCol)) {
      ColumnParams.require(
          schema, getOrDefault(weightCol), "numbers", NumericType.class::isInstance);
    }
    return columns.transform(this, schema);
  }

  @Override
  public FistaLogisticRegression copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public String uid() {
    return uid;
  }

  private <T> FistaLogisticRegression with(Param<T> param, T value) {
    set(param, value);
    return this;
  }

  /** Returns the parameter for the column of feature vectors. */
  public Param<String> featuresCol() {
    return columns.features();
  }

  /** Sets the column of feature vectors. */
  public FistaLogisticRegression setFeaturesCol(String value) {
    return with(columns.features(), value);
  }

  /** Returns the parameter for the output column of log odds. */
  public Param<String> rawPredictionCol() {
    return columns.rawPrediction();
  }

  /** Sets the output column of log odds. */
  public FistaLogisticRegression setRawPredictionCol(String value) {
    return with(columns.rawPrediction(), value);
  }

  /** Returns the parameter for the output column of probabilities. */
  public Param<String> probabilityCol() {
    return columns.probability();
  }

  /** Sets the output column of probabilities. */
  public FistaLogisticRegression setProbabilityCol(String value) {
    return with(columns.probability(), value);
  }

  /** Returns the parameter for the output column of labels. */
  public Param<String> predictionCol() {
    return columns.prediction();
  }

  /** Sets the output column of labels. */
  public FistaLogisticRegression setPredictionCol(String value) {
    return with(columns.prediction(), value);
  }

  /** Returns the parameter for the column of labels. */
  public Param<String> labelCol() {
    return labelCol;
  }

  /** Sets the column of labels. */
  public FistaLogisticRegression setLabelCol(String value) {
    return with(labelCol, value);
  }

  /** Returns the parameter for the column of row weights. */
  public Param<String> weightCol() {
    return weightCol;
  }

  /** Sets the column of row weights. */
  public FistaLogisticRegression setWeightCol(String value) {
    return with(weightCol, value);
  }

  /** Returns the parameter for the weight of the L1 penalty. */
  public DoubleParam l1() {
    return l1;
  }

  /** Sets the weight of the L1 penalty. */
  public FistaLogisticRegression setL1(double value) {
    return with(l1, value);
  }

  /** Returns the parameter for l1 as a fraction of l1_max. */
  public DoubleParam l1Fraction() {
    return l1Fraction;
  }

  /** Sets l1 as a fraction of l1_max. */
  public FistaLogisticRegression setL1Fraction(double value) {
    return with(l1Fraction, value);
  }

  /** Returns the parameter for the weight of the L2 penalty. */
  public DoubleParam l2() {
    return l2;
  }

  /** Sets the weight of the L2 penalty. */
  public FistaLogisticRegression setL2(double value) {
    return with(l2, value);
  }

  /** Returns the parameter for the factor on the summed loss. */
  public DoubleParam lossWeight() {
    return lossWeight;
  }

  /** Sets the factor on the summed loss. */
  public FistaLogisticRegression setLossWeight(double value) {
    return with(lossWeight, value);
  }

  /** Returns the parameter for whether there is an intercept. */
  public BooleanParam fitIntercept() {
    return fitIntercept;
  }

  /** Sets whether there is an intercept. */
  public FistaLogisticRegression setFitIntercept(boolean value) {
    return with(fitIntercept, value);
  }

  /** Returns the parameter for whether the penalties see standardised features. */
  public BooleanParam standardization() {
    return standardization;
  }

  /** Sets whether the penalties see standardised features. */
  public FistaLogisticRegression setStandardization(boolean value) {
    return with(standardization, value);
  }

  /** Returns the parameter for the name of the method. */
  public Param<String> method() {
    return method;
  }

  /** Sets the name of the method. */
  public FistaLogisticRegression setMethod(String value) {
    return with(method, value);
  }

  /** Returns the parameter for the largest relative duality gap. */
  public DoubleParam tol() {
    return tol;
  }

  /** Sets the largest relative duality gap. */
  public FistaLogisticRegression setTol(double value) {
    return with(tol, value);
  }

  /** Returns the parameter for the limit on iterations. */
  public LongParam maxIter() {
    return maxIter;
  }

  /** Sets the limit on iterations. */
  public FistaLogisticRegression setMaxIter(long value) {
    return with(maxIter, value);
  }

  /** Returns the parameter for the limit on solve time. */
  public DoubleParam maxSeconds() {
    return maxSeconds;
  }

  /** Sets the limit on solve time. */
  public FistaLogisticRegression setMaxSeconds(double value) {
    return with(maxSeconds, value);
  }

  /** Returns the parameter for the driver's heap for rows and columns. */
  public LongParam driverBytes() {
    return driverBytes;
  }

  /** Sets the driver's heap for rows and columns. */
  public FistaLogisticRegression setDriverBytes(long value) {
    return with(driverBytes, value);
  }
}
