package org.freefista.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;

/**
 * Rows, and labels for one family.
 *
 * @param labels numbers, or classes from 0
 */
record SparkCase(String family, Dataset data, double[] labels) {
  private static final int CLASSES = 4;
  private static final int INFORMATIVE = 50;

  /**
   * A model of any solver.
   *
   * @param coefficients feature by feature, and within that output by output
   */
  record Solution(double[] coefficients, double[] intercepts) {}

  /** Keeps the two classes of the data, and otherwise draws labels from a sparse model. */
  static SparkCase of(String family, Dataset data) {
    if (family.equals("logistic")) {
      return new SparkCase(
          family, data, Arrays.stream(data.labels()).map(b -> (b + 1) / 2).toArray());
    }
    Random random = new Random(3);
    int outputs = family.equals("linear") ? 1 : CLASSES;
    Solution truth = new Solution(new double[outputs * data.columns()], new double[outputs]);
    for (int k = 0; k < INFORMATIVE * outputs; k++) {
      int feature = data.indices()[random.nextInt(data.indices().length)];
      truth.coefficients[feature * outputs + k % outputs] = random.nextGaussian();
    }
    double[] labels = new double[data.rows()];
    for (int i = 0; i < labels.length; i++) {
      double[] scores = scores(data, i, truth);
      // The largest of the scores plus Gumbel noise is a draw from their softmax.
      double[] noisy =
          Arrays.stream(scores).map(u -> u - Math.log(random.nextExponential())).toArray();
      labels[i] =
          outputs == 1
              ? scores[0] + random.nextGaussian()
              : IntStream.range(0, outputs)
                  .reduce((a, b) -> noisy[b] > noisy[a] ? b : a)
                  .orElseThrow();
    }
    return new SparkCase(family, data, labels);
  }

  /** Returns F with no code of any solver, so that all are judged alike. */
  double objective(Solution model, double l1) {
    double loss = 0;
    for (int i = 0; i < labels.length; i++) {
      double[] scores = scores(data, i, model);
      if (family.equals("linear")) {
        loss += Math.pow(scores[0] - labels[i], 2) / 2;
      } else {
        double[] all = scores.length == 1 ? new double[] {0, scores[0]} : scores;
        double top = Arrays.stream(all).max().orElseThrow();
        loss +=
            Math.log(Arrays.stream(all).map(u -> Math.exp(u - top)).sum())
                + top
                - all[(int) labels[i]];
      }
    }
    return loss / labels.length + l1 * Arrays.stream(model.coefficients).map(Math::abs).sum();
  }

  /** Returns l1_max: the steepest slope of the loss where only the intercepts are fitted. */
  double l1Max() {
    double most = 0;
    for (int k = 0; k < (family.equals("multinomial") ? CLASSES : 1); k++) {
      int own = k;
      double[] targets =
          family.equals("multinomial")
              ? Arrays.stream(labels).map(y -> y == own ? 1 : 0).toArray()
              : labels;
      double mean = Arrays.stream(targets).average().orElseThrow();
      double[] slopes = new double[data.columns()];
      for (int i = 0; i < labels.length; i++) {
        for (int entry = data.starts()[i]; entry < data.starts()[i + 1]; entry++) {
          slopes[data.indices()[entry]] += data.value(entry) * (mean - targets[i]) / labels.length;
        }
      }
      most = Math.max(most, Arrays.stream(slopes).map(Math::abs).max().orElseThrow());
    }
    return most;
  }

  private static double[] scores(Dataset data, int row, Solution model) {
    double[] scores = model.intercepts.clone();
    for (int entry = data.starts()[row]; entry < data.starts()[row + 1]; entry++) {
      for (int k = 0; k < scores.length; k++) {
        scores[k] +=
            data.value(entry) * model.coefficients[data.indices()[entry] * scores.length + k];
      }
    }
    return scores;
  }

  org.apache.spark.sql.Dataset<Row> cached(SparkSession spark) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < data.rows(); i++) {
      int from = data.starts()[i];
      int to = data.starts()[i + 1];
      double[] values = IntStream.range(from, to).mapToDouble(data::value).toArray();
      rows.add(
          RowFactory.create(
              Vectors.sparse(data.columns(), Arrays.copyOfRange(data.indices(), from, to), values),
              labels[i]));
    }
    JavaRDD<Row> spread =
        JavaSparkContext.fromSparkContext(spark.sparkContext()).parallelize(rows, 2);
    // The shuffle keeps the rows out of every later task's description.
    org.apache.spark.sql.Dataset<Row> frame =
        spark
            .createDataFrame(
                spread,
                new StructType()
                    .add("features", SQLDataTypes.VectorType())
                    .add("label", DataTypes.DoubleType))
            .repartition(2)
            .cache();
    frame.javaRDD().foreach(row -> {});
    return frame;
  }
}
