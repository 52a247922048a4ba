package org.freefista.spark.internal.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.Schema;
import org.freefista.logistic.table.internal.Numbers;
import org.freefista.logistic.table.internal.TableOptions;
import org.freefista.logistic.table.internal.Words;

/**
 * A file as rows of a feature vector, a label of ±1 and a weight, which Spark reads when asked.
 *
 * @param schema what a model needs to read another file in the same way
 */
record Input(Dataset<Row> rows, Schema schema) {
  private static final StructType COLUMNS =
      new StructType()
          .add("features", SQLDataTypes.VectorType())
          .add("label", DataTypes.DoubleType)
          .add("weight", DataTypes.DoubleType);

  static Input read(SparkSession spark, Options options) {
    String path = options.get(Flags.DATA);
    Dataset<String> lines = spark.read().textFile(path);
    List<String> first =
        lines.filter("trim(value) != '' and not startswith(value, '#')").takeAsList(20);
    if (first.isEmpty()) {
      throw new InvalidInputException("It has no rows.");
    }
    if (first.get(0).contains("\0")) {
      throw new InvalidInputException(
          "It is UTF-16 or not text. Spark reads UTF-8, and knows compression by the file's name.");
    }
    return first.stream().anyMatch(line -> line.matches("[^,;\\s]+\\s+(qid|\\d+):\\S.*"))
        ? LibsvmInput.read(spark, lines.javaRDD(), options)
        : CsvInput.read(spark, path, first.get(0), options);
  }

  /** Spreads the rows over all cores if they come in fewer parts, as one compressed file does. */
  static Input of(SparkSession spark, JavaRDD<Row> rows, Schema schema) {
    Dataset<Row> frame = spark.createDataFrame(rows, COLUMNS);
    int cores = spark.sparkContext().defaultParallelism();
    return new Input(rows.getNumPartitions() < cores ? frame.repartition(cores) : frame, schema);
  }

  /** Returns a label as a model names it, so that 1, +1 and 1.0 are one class. */
  static String className(String cell) {
    double number = Numbers.parse(cell.strip());
    return Double.isFinite(number) ? Words.of(number) : cell.strip();
  }

  /** Returns the negative and the positive class. */
  static List<String> classes(JavaRDD<String> labels, Options options) {
    List<String> names = new ArrayList<>(labels.map(Input::className).distinct().take(8));
    boolean numbers = names.stream().allMatch(name -> Double.isFinite(Numbers.parse(name)));
    names.sort(
        numbers
            ? Comparator.comparingDouble(Numbers::parse)
            : String.CASE_INSENSITIVE_ORDER.thenComparing(Comparator.naturalOrder()));
    if (names.size() != 2) {
      throw new InvalidInputException(
          "Logistic regression needs exactly two classes, but the labels include "
              + Words.listed(names)
              + ".");
    }
    String positive =
        options.find(TableOptions.POSITIVE).map(Input::className).orElse(names.get(1));
    if (!names.remove(positive)) {
      throw new InvalidInputException("--positive must be one of " + Words.listed(names) + ".");
    }
    return List.of(names.get(0), positive);
  }
}
