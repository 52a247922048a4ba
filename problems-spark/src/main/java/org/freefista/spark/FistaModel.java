package org.freefista.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.job.Totals;
import org.freefista.regression.family.Family;
import org.freefista.regression.model.Model;
import org.freefista.spark.internal.Families;
import org.freefista.spark.internal.SparkVersion;
import org.jspecify.annotations.Nullable;

/**
 * What the fitted models share: their coefficients and their predictions.
 *
 * @param <M> the model's own class
 */
public abstract sealed class FistaModel<M extends FistaModel<M>>
    extends org.apache.spark.ml.Model<M> implements FistaParams<M>, DefaultParamsWritable
    permits FistaLogisticModel, FistaRegressionModel {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private transient @Nullable Origin origin;
  private transient volatile @Nullable Parsed parsed;

  /** The fit that made a model. */
  record Origin(Totals totals, Dataset<?> rows, double[] objectiveHistory) {}

  private record Parsed(String json, Model model, Predictor predictor) {}

  FistaModel(String uid) {
    SparkVersion.check();
    this.uid = uid;
    Outputs.setDefaults(this);
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Returns the parameter that holds the coefficients. */
  public Param<String> json() {
    return new Param<>(uid, "json", "the coefficients, in Free-FISTA's model format");
  }

  /** Returns the status, objective, duality gap and work of the fit. A loaded model has none. */
  public Optional<Totals> totals() {
    return Optional.ofNullable(origin).map(Origin::totals);
  }

  /** Returns whether there is a summary of the fit. A loaded model has none. */
  public boolean hasSummary() {
    return origin != null;
  }

  /** Returns the length of a feature vector. */
  public int numFeatures() {
    return predictor().coefficients()[0].length;
  }

  /** Returns the number of classes, or 0 if the label is a number. */
  public int numClasses() {
    return predictor().labels().length;
  }

  /** Returns the label of each class, in the order of the output vectors. */
  public double[] labels() {
    return predictor().labels().clone();
  }

  /** Returns the coefficients: one row or, if the model is multinomial, one for each class. */
  public Matrix coefficientMatrix() {
    double[][] rows = predictor().coefficients();
    double[] values = Arrays.stream(rows).flatMapToDouble(Arrays::stream).toArray();
    return new DenseMatrix(rows.length, numFeatures(), values, /* isTransposed= */ true);
  }

  /** Returns the intercept of each row of {@link #coefficientMatrix}. */
  public Vector interceptVector() {
    return Vectors.dense(predictor().intercepts().clone());
  }

  /** Returns the coefficients of a model that is not multinomial. */
  public Vector coefficients() {
    return Vectors.dense(single().coefficients()[0].clone()).compressed();
  }

  /** Returns the intercept of a model that is not multinomial. */
  public double intercept() {
    return single().intercepts()[0];
  }

  private Predictor single() {
    if (predictor().intercepts().length > 1) {
      throw new IllegalStateException(
          "A multinomial model has a coefficientMatrix and an interceptVector instead.");
    }
    return predictor();
  }

  /** Returns the label for one row, with an exposure of 1. */
  public double predict(Vector features) {
    if (numClasses() == 0) {
      return predictor().mean(features, 1.0);
    }
    int chosen = predictor().choose(predictRaw(features), Outputs.thresholds(this, numClasses()));
    return getIndexLabels() ? chosen : predictor().labels()[chosen];
  }

  /** Returns the linear score of each class for one row, or that of its number. */
  public Vector predictRaw(Vector features) {
    return predictor().raw(features);
  }

  /** Returns the probability of each class for one row. */
  public Vector predictProbability(Vector features) {
    if (numClasses() == 0) {
      throw new IllegalStateException("This model predicts a number, and has no classes.");
    }
    return predictor().probabilities(predictRaw(features));
  }

  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    return Outputs.transform(this, dataset);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return Outputs.transformSchema(this, schema);
  }

  /** Returns the name of the column of exposures, or an empty one. */
  String exposures() {
    return "";
  }

  void fill(Model model, Origin fit) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      model.write(bytes);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    String text = bytes.toString(StandardCharsets.UTF_8);
    set(json(), text);
    parsed = new Parsed(text, model, Predictor.of(model));
    origin = fit;
  }

  Model local() {
    return parsed().model;
  }

  Predictor predictor() {
    return parsed().predictor;
  }

  private Parsed parsed() {
    String text = getOrDefault(json());
    Parsed known = parsed;
    if (known == null || !known.json.equals(text)) {
      Model model =
          Model.read(
              new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
              uid,
              Families.catalog().all(Family.class));
      known = new Parsed(text, model, Predictor.of(model));
      parsed = known;
    }
    return known;
  }

  M copyTo(M blank, ParamMap extra) {
    FistaModel<M> copy = blank;
    copy.origin = origin;
    copy.parsed = parsed;
    return copyValues(blank, extra).setParent(parent());
  }

  FistaSummary onTraining() {
    if (origin == null) {
      throw new IllegalStateException(
          "A loaded model has no summary of its fit. Call evaluate with some rows.");
    }
    return new FistaSummary(copy(ParamMap.empty()), origin.rows, origin.objectiveHistory);
  }

  FistaSummary on(Dataset<?> dataset) {
    return new FistaSummary(copy(ParamMap.empty()), dataset, new double[0]);
  }
}
