package org.freefista.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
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
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.solvers.FreeFista;

/** Generated rows, for Spark and for the local solver that it is held against. */
record Patients(double[][] rows, double[] labels, double[] weights) {
  static final StructType COLUMNS =
      new StructType()
          .add("features", SQLDataTypes.VectorType())
          .add("label", DataTypes.DoubleType)
          .add("weight", DataTypes.DoubleType);

  /** Unbalanced classes 3 and 7, weights from 0 to 3, and columns of several scales. */
  static Patients of(int count, int width, double density) {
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
      labels[i] = row[0] - row[1] / 2 + row[width - 1] + 1.5 * random.nextGaussian() > 1 ? 7 : 3;
    }
    return new Patients(rows, labels, random.ints(count, 0, 4).asDoubleStream().toArray());
  }

  LogisticData local() {
    return LogisticData.of(rows, labels).withWeights(weights);
  }

  LogisticFit optimum(LogisticObjective objective) {
    return LogisticRegression.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-11))
        .fit(local(), objective);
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
          .get(empty ? 1 : part)
          .add(RowFactory.create(Vectors.dense(rows[i]).compressed(), labels[i], weights[i]));
    }
    JavaSparkContext context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    return spark.createDataFrame(
        context.parallelize(parts, partitions).flatMap(List::iterator), COLUMNS);
  }

  static FistaLogisticRegression estimator() {
    return new FistaLogisticRegression().setWeightCol("weight").setL1Fraction(0.05).setTol(1e-8);
  }

  /** Requires a fit to have converged to the local optimum, with a gap that covers its error. */
  static void assertOptimal(FistaLogisticModel model, LogisticFit local, double tolerance) {
    Totals totals = model.totals().orElseThrow();
    double optimum = local.totals().objective();
    assertThat(totals.status()).isEqualTo(Status.CONVERGED);
    assertThat(totals.gap().orElseThrow()).isLessThanOrEqualTo(tolerance * totals.objective());
    assertThat(totals.objective())
        .isBetween(optimum * (1 - 1e-10), optimum * (1 + 1e-12) + totals.gap().orElseThrow());
    assertThat(model.toLocal().coefficients())
        .containsExactly(local.model().coefficients(), within(10 * Math.sqrt(tolerance)));
    assertThat(model.toLocal().intercept())
        .isCloseTo(local.model().intercept(), within(10 * Math.sqrt(tolerance)));
  }
}
