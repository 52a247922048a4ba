package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;

/** Generated rows, and what the tests ask of a fit to them. */
record Cases(double[][] rows, double[] labels, double[] weights) {
  static final StructType COLUMNS =
      new StructType()
          .add("features", SQLDataTypes.VectorType())
          .add("label", DataTypes.DoubleType)
          .add("weight", DataTypes.DoubleType);

  /** Weights from 0 to 3, columns of several scales, and a label that three of them explain. */
  static Cases of(int count, int width, double density) {
    Random random = new Random(count);
    double[][] rows = new double[count][width];
    double[] labels = new double[count];
    for (int i = 0; i < count; i++) {
      double[] row = rows[i];
      Arrays.setAll(
          row,
          j ->
              j < 4 || random.nextDouble() < density
                  ? (1 + j % 3) * (0.3 + random.nextGaussian())
                  : 0);
      labels[i] = row[0] - row[1] / 2 + row[width - 1] + 1.5 * random.nextGaussian();
    }
    return new Cases(rows, labels, random.ints(count, 0, 4).asDoubleStream().toArray());
  }

  /** Returns the same rows in the unbalanced classes 0 and 1. */
  Cases twoClasses() {
    return relabelled(label -> label > 1 ? 1 : 0);
  }

  Cases threeClasses() {
    return relabelled(label -> label > 1 ? 2 : label > -1 ? 1 : 0);
  }

  Cases relabelled(DoubleUnaryOperator change) {
    return new Cases(rows, Arrays.stream(labels).map(change).toArray(), weights);
  }

  /** Returns a size of the driver that holds the rows and most of their columns, but not all. */
  long mostColumns(int outputs) {
    long bytes = 0;
    for (int i = 0; i < rows.length; i++) {
      long entries = Arrays.stream(rows[i]).filter(value -> value != 0).count();
      bytes += weights[i] > 0 ? 160L * outputs + 48 * entries : 0;
    }
    return bytes - 1;
  }

  /**
   * Returns the rows in so many partitions. With more than two, the first and one other are empty.
   */
  Dataset<Row> frame(SparkSession spark, int partitions) {
    List<List<Row>> parts = Stream.<List<Row>>generate(ArrayList::new).limit(partitions).toList();
    for (int i = 0; i < rows.length; i++) {
      int part = i % partitions;
      boolean empty = partitions > 2 && (part == 0 || part == partitions - 2);
      parts
          .get(empty ? partitions - 1 : part)
          .add(RowFactory.create(Vectors.dense(rows[i]).compressed(), labels[i], weights[i]));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataFrame(
        context.parallelize(parts, partitions).flatMap(List::iterator), COLUMNS);
  }

  /** Requires a fit to have converged to an optimum, with a gap that covers its error. */
  static void assertOptimal(FistaModel<?> model, Optimum optimum, double tolerance) {
    Totals totals = model.totals().orElseThrow();
    assertThat(totals.status()).as(totals.message()).isEqualTo(Status.CONVERGED);
    assertThat(totals.gap().orElseThrow()).isLessThanOrEqualTo(tolerance * totals.objective());
    assertThat(totals.objective())
        .isBetween(
            optimum.objective() * (1 - 1e-8),
            optimum.objective() * (1 + 1e-12) + totals.gap().orElseThrow());
    assertThat(model.coefficientMatrix().toArray())
        .containsExactly(optimum.coefficients(), within(10 * Math.sqrt(tolerance)));
    assertThat(model.interceptVector().toArray())
        .containsExactly(optimum.intercepts(), within(10 * Math.sqrt(tolerance)));
  }
}
