package org.freefista.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.spark.ml.attribute.AttributeGroup;
import org.apache.spark.ml.attribute.NominalAttribute;
import org.apache.spark.ml.attribute.NumericAttribute;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.tuning.CrossValidator;
import org.apache.spark.ml.tuning.TrainValidationSplit;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.functions;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.NumericType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.spark.internal.input.Names;

/** The columns that a model adds to a DataFrame, with the metadata that MLlib's models give. */
final class Outputs {
  private static final Set<String> TUNERS =
      Set.of(CrossValidator.class.getName(), TrainValidationSplit.class.getName());

  private Outputs() {}

  /** Gives each column the name that Spark's own stages use. */
  static void setDefaults(FistaParams<?> stage) {
    for (Param<String> param :
        List.of(
            stage.featuresCol(),
            stage.labelCol(),
            stage.rawPredictionCol(),
            stage.probabilityCol(),
            stage.predictionCol())) {
      stage.setDefault(param, param.name().replace("Col", ""));
    }
    stage.setDefault(stage.threshold(), 0.5);
    stage.setDefault(stage.indexLabels(), false);
  }

  /** Returns the name of the column of weights, or an empty one. */
  static String weights(FistaParams<?> stage) {
    return stage.isSet(stage.weightCol()) ? stage.getWeightCol() : "";
  }

  static Dataset<Row> transform(FistaModel<?> model, Dataset<?> dataset) {
    StructType schema = transformSchema(model, dataset.schema());
    Predictor predictor = model.predictor();
    Column features = Names.column(model.getFeaturesCol());
    double[] labels = predictor.labels();
    if (labels.length == 0) {
      UDF2<Vector, Double, Double> mean = predictor::mean;
      Column prediction =
          functions
              .udf(mean, DataTypes.DoubleType)
              .apply(features, Names.numbers(model.exposures()));
      return with(dataset.toDF(), schema, model.getPredictionCol(), prediction);
    }
    boolean indexed = indexes(model);
    double[] thresholds = thresholds(model, labels.length);
    UDF1<Vector, Vector> scores = predictor::raw;
    UDF1<Vector, Vector> probabilities = predictor::probabilities;
    UDF1<Vector, Double> choice =
        raw -> {
          int chosen = predictor.choose(raw, thresholds);
          return indexed ? chosen : labels[chosen];
        };
    Column raw = functions.udf(scores, SQLDataTypes.VectorType()).apply(features);
    Dataset<Row> all = with(dataset.toDF(), schema, model.getRawPredictionCol(), raw);
    raw = model.getRawPredictionCol().isEmpty() ? raw : Names.column(model.getRawPredictionCol());
    all =
        with(
            all,
            schema,
            model.getProbabilityCol(),
            functions.udf(probabilities, SQLDataTypes.VectorType()).apply(raw));
    all =
        with(
            all,
            schema,
            model.getPredictionCol(),
            functions.udf(choice, DataTypes.DoubleType).apply(raw));
    return rewritesLabels(model, schema)
        ? with(all, schema, model.getLabelCol(), indices(model.getLabelCol(), labels))
        : all;
  }

  private static Dataset<Row> with(
      Dataset<Row> rows, StructType schema, String name, Column values) {
    return name.isEmpty()
        ? rows
        : rows.withColumn(name, values.as(name, schema.apply(name).metadata()));
  }

  /** A label that the fit never saw gets an index that is never predicted. */
  private static Column indices(String column, double[] labels) {
    UDF1<Double, Double> index =
        label -> {
          if (label == null) {
            return null;
          }
          int place = Arrays.binarySearch(labels, label + 0.0);
          return (double) (place < 0 ? labels.length : place);
        };
    return functions.udf(index, DataTypes.DoubleType).apply(Names.numbers(column));
  }

  static StructType transformSchema(FistaModel<?> model, StructType schema) {
    requireNumbers(schema, model.exposures());
    int classes = model.numClasses();
    StructType all =
        append(model, schema, classes > 0, classes, indexes(model) || areIndices(model.labels()));
    if (!rewritesLabels(model, schema)) {
      return all;
    }
    requireNumbers(schema, model.getLabelCol());
    StructField[] fields = all.fields().clone();
    fields[all.fieldIndex(model.getLabelCol())] =
        new StructType().add(model.getLabelCol(), DataTypes.DoubleType).fields()[0];
    return new StructType(fields);
  }

  /**
   * Checks the features' column, and adds the outputs.
   *
   * @param classes their number, or 0 if there are none or it is not known yet
   * @param indexed whether the predictions are known to be 0, 1 and so on
   */
  static StructType append(
      FistaParams<?> stage, StructType schema, boolean classifies, int classes, boolean indexed) {
    require(schema, stage.getFeaturesCol(), "vectors", SQLDataTypes.VectorType()::equals);
    if (classes > 0) {
      thresholds(stage, classes);
    }
    StructType all = schema;
    for (Param<String> output :
        classifies
            ? List.of(stage.rawPredictionCol(), stage.probabilityCol(), stage.predictionCol())
            : List.of(stage.predictionCol())) {
      String name = stage.getOrDefault(output);
      if (List.of(all.fieldNames()).contains(name)) {
        throw new InvalidInputException(
            "The column '" + name + "' exists already. Set " + output.name() + " to another name.");
      }
      if (name.isEmpty()) {
        continue;
      }
      if (!output.equals(stage.predictionCol())) {
        all =
            all.add(
                (classes > 0 ? new AttributeGroup(name, classes) : new AttributeGroup(name))
                    .toStructField());
      } else if (indexed && classes > 0) {
        all =
            all.add(
                NominalAttribute.defaultAttr()
                    .withName(name)
                    .withNumValues(classes)
                    .toStructField());
      } else {
        all = all.add(NumericAttribute.defaultAttr().withName(name).toStructField());
      }
    }
    return all;
  }

  /** Returns whether classes are 0, 1 and so on, as all of MLlib assumes. */
  static boolean areIndices(double[] labels) {
    return IntStream.range(0, labels.length).allMatch(k -> labels[k] == k);
  }

  private static boolean rewritesLabels(FistaModel<?> model, StructType schema) {
    return !areIndices(model.labels())
        && indexes(model)
        && List.of(schema.fieldNames()).contains(model.getLabelCol());
  }

  private static boolean indexes(FistaModel<?> model) {
    return model.isSet(model.indexLabels()) ? model.getIndexLabels() : isTuning();
  }

  /**
   * Returns whether Spark's tuning is the caller, which shows the output to an evaluator alone. One
   * takes every label above 0.5 for positive, and so gives all models of the classes 1 and 2 a
   * perfect score. Nothing but the call stack tells a stage that it is being tuned.
   */
  static boolean isTuning() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> TUNERS.contains(frame.getClassName())));
  }

  /** Returns a threshold for each class. */
  static double[] thresholds(FistaParams<?> stage, int classes) {
    if (classes == 2 || stage.isSet(stage.thresholds())) {
      return checked(stage.getThresholds(), classes);
    }
    if (stage.isSet(stage.threshold())) {
      throw new InvalidInputException(
          "threshold is for two classes, but there are " + classes + ". Set thresholds instead.");
    }
    double[] equal = new double[classes];
    Arrays.fill(equal, 1);
    return equal;
  }

  static double[] checked(double[] thresholds, int classes) {
    if (thresholds.length != classes
        || !Arrays.stream(thresholds).allMatch(value -> value >= 0 && Double.isFinite(value))
        || Arrays.stream(thresholds).filter(value -> value == 0).count() > 1) {
      throw new InvalidInputException(
          "thresholds must have a number above 0 for each of the "
              + classes
              + " classes, or one 0 among them, but is "
              + Arrays.toString(thresholds)
              + ".");
    }
    return thresholds;
  }

  /** Checks a column of numbers, unless its name is empty. */
  static void requireNumbers(StructType schema, String name) {
    if (!name.isEmpty()) {
      require(schema, name, "numbers", NumericType.class::isInstance);
    }
  }

  static void require(StructType schema, String name, String kind, Predicate<DataType> fits) {
    if (!List.of(schema.fieldNames()).contains(name)) {
      throw new InvalidInputException(
          "There is no column '" + name + "' among " + List.of(schema.fieldNames()) + ".");
    }
    DataType type = schema.apply(name).dataType();
    if (!fits.test(type)) {
      throw new InvalidInputException(
          "The column '" + name + "' must hold " + kind + ", not " + type.simpleString() + ".");
    }
  }
}
