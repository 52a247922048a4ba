package org.freefista.spark;

import java.io.Serializable;
import java.util.List;
import java.util.function.Predicate;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.Params;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;

/** The names of the columns that both the estimator and its model use. */
record ColumnParams(
    Param<String> features,
    Param<String> rawPrediction,
    Param<String> probability,
    Param<String> prediction)
    implements Serializable {
  static ColumnParams of(String uid) {
    return new ColumnParams(
        new Param<>(uid, "featuresCol", "the column of feature vectors"),
        new Param<>(uid, "rawPredictionCol", "the output column of the two classes' log odds"),
        new Param<>(uid, "probabilityCol", "the output column of the two classes' probabilities"),
        new Param<>(uid, "predictionCol", "the output column of the likelier label"));
  }

  /** Gives each the name that Spark's own classifiers use. */
  void setDefaults(Params owner) {
    for (Param<String> param : List.of(features, rawPrediction, probability, prediction)) {
      owner.setDefault(param, param.name().replace("Col", ""));
    }
  }

  /** Checks the features' column, and adds the outputs. */
  StructType transform(Params owner, StructType schema) {
    require(schema, owner.getOrDefault(features), "vectors", SQLDataTypes.VectorType()::equals);
    StructType all = schema;
    for (Param<String> output : List.of(rawPrediction, probability, prediction)) {
      String name = owner.getOrDefault(output);
      if (List.of(all.fieldNames()).contains(name)) {
        throw new InvalidInputException(
            "The column '" + name + "' exists already. Set " + output.name() + " to another name.");
      }
      all =
          all.add(
              name, output.equals(prediction) ? DataTypes.DoubleType : SQLDataTypes.VectorType());
    }
    return all;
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
