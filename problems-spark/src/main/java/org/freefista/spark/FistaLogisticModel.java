package org.freefista.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.apache.spark.ml.Model;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.spark.internal.data.Names;
import org.jspecify.annotations.Nullable;

/**
 * A fitted {@link FistaLogisticRegression}. It adds three columns: the log odds and the
 * probabilities, each a vector for the negative and then the positive class, and the likelier
 * label. It is saved with the JSON of {@link LogisticModel}, which has a format version.
 */
public final class FistaLogisticModel extends Model<FistaLogisticModel>
    implements DefaultParamsWritable {
  private static final long serialVersionUID = 1L;

  private final String uid;
  private final ColumnParams columns;
  private final Param<String> json;
  private transient @Nullable Totals totals;

  /** Makes an empty model with this identifier, which Spark then fills to copy or load one. */
  public FistaLogisticModel(String uid) {
    this.uid = uid;
    columns = ColumnParams.of(uid);
    json = new Param<>(uid, "json", "the coefficients, in Free-FISTA's model format");
    columns.setDefaults(this);
  }

  FistaLogisticModel(String uid, LogisticFit fit) {
    this(uid);
    totals = fit.totals();
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try {
      fit.model().write(text);
    } catch (IOException impossible) {
      throw new UncheckedIOException(impossible);
    }
    set(json, text.toString(StandardCharsets.UTF_8));
  }

  /** Returns the reader of saved models, which a saved pipeline also uses. */
  public static MLReader<FistaLogisticModel> read() {
    return new DefaultParamsReader<>();
  }

  /**
   * Returns the model for use without Spark. Its {@code save} writes the file that {@code
   * free-fista predict} reads, in which the features are the LIBSVM indices from 1.
   */
  public LogisticModel toLocal() {
    return LogisticModel.read(
        new ByteArrayInputStream(getOrDefault(json).getBytes(StandardCharsets.UTF_8)), uid);
  }

  /** Returns the status, objective, duality gap and work of the fit. A loaded model has none. */
  public Optional<Totals> totals() {
    return Optional.ofNullable(totals);
  }

  @Override
  public Dataset<Row> transform(Dataset<?> dataset) {
    transformSchema(dataset.schema());
    LogisticModel model = toLocal();
    double negative = Double.parseDouble(model.schema().negative());
    double positive = Double.parseDouble(model.schema().positive());
    UDF1<Vector, Vector> logOdds =
        new LogOdds(Vectors.dense(model.coefficients()), model.intercept());
    UDF1<Vector, Vector> probabilities =
        odds -> Vectors.dense(1 / (1 + Math.exp(odds.apply(1))), 1 / (1 + Math.exp(odds.apply(0))));
    UDF1<Vector, Double> label = odds -> odds.apply(1) > 0 ? positive : negative;
    String raw = getOrDefault(columns.rawPrediction());
    return dataset
        .withColumn(
            raw,
            functions
                .udf(logOdds, SQLDataTypes.VectorType())
                .apply(Names.column(getOrDefault(columns.features()))))
        .withColumn(
            getOrDefault(columns.probability()),
            functions.udf(probabilities, SQLDataTypes.VectorType()).apply(Names.column(raw)))
        .withColumn(
            getOrDefault(columns.prediction()),
            functions.udf(label, DataTypes.DoubleType).apply(Names.column(raw)));
  }

  private record LogOdds(Vector coefficients, double intercept) implements UDF1<Vector, Vector> {
    @Override
    public Vector call(@Nullable Vector features) {
      if (features == null || features.size() != coefficients.size()) {
        throw new InvalidInputException(
            "The model has "
                + coefficients.size()
                + " features, but a row has "
                + (features == null ? "null" : features.size())
                + ".");
      }
      double logOdds = features.toSparse().dot(coefficients) + intercept;
      if (!Double.isFinite(logOdds)) {
        throw new InvalidInputException(
            "A row's features are NaN, infinite or too large to compute with.");
      }
      return Vectors.dense(-logOdds, logOdds);
    }
  }

  @Override
  public StructType transformSchema(StructType schema) {
    return columns.transform(this, schema);
  }

  @Override
  public FistaLogisticModel copy(ParamMap extra) {
    FistaLogisticModel copy = copyValues(new FistaLogisticModel(uid), extra).setParent(parent());
    copy.totals = totals;
    return copy;
  }

  @Override
  public String uid() {
    return uid;
  }

  /** Returns the parameter that holds the coefficients. */
  public Param<String> json() {
    return json;
  }

  private FistaLogisticModel with(Param<String> param, String value) {
    set(param, value);
    return this;
  }

  /** Returns the parameter for the column of feature vectors. */
  public Param<String> featuresCol() {
    return columns.features();
  }

  /** Sets the column of feature vectors. */
  public FistaLogisticModel setFeaturesCol(String value) {
    return with(columns.features(), value);
  }

  /** Returns the parameter for the output column of log odds. */
  public Param<String> rawPredictionCol() {
    return columns.rawPrediction();
  }

  /** Sets the output column of log odds. */
  public FistaLogisticModel setRawPredictionCol(String value) {
    return with(columns.rawPrediction(), value);
  }

  /** Returns the parameter for the output column of probabilities. */
  public Param<String> probabilityCol() {
    return columns.probability();
  }

  /** Sets the output column of probabilities. */
  public FistaLogisticModel setProbabilityCol(String value) {
    return with(columns.probability(), value);
  }

  /** Returns the parameter for the output column of labels. */
  public Param<String> predictionCol() {
    return columns.prediction();
  }

  /** Sets the output column of labels. */
  public FistaLogisticModel setPredictionCol(String value) {
    return with(columns.prediction(), value);
  }
}
