package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.freefista.core.Workers;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.spark.FistaLogisticRegression;

/** One fit at 1% of l1_max from a cached DataFrame, beside MLlib's LogisticRegression. */
public final class SparkFits {
  private static final int MOST_ITERATIONS = 3000;

  private final SparkSession spark = SparkSession.builder().master("local[2]").getOrCreate();

  private SparkFits() {}

  private record Cost(Timing timing, int jobs) {}

  /** Takes {@code [--material DIR]}, and prints the table in Markdown. */
  public static void main(String[] words) throws IOException {
    Locale.setDefault(Locale.ROOT);
    SparkFits fits = new SparkFits();
    try (Bench bench =
        new Bench(words.length == 2 && words[0].equals("--material") ? Path.of(words[1]) : null)) {
      List<Dataset> sets = new ArrayList<>();
      if (bench.hasMaterial()) {
        sets.add(Dataset.read(bench, "a9a", "a9a.svm.gz"));
        sets.add(Dataset.read(bench, "dorothea", "dorothea-train.svm.gz"));
      }
      sets.add(Generated.sparse("tall", 325_610, 123, 14));
      sets.add(Generated.sparse("wide", 8_000, 100_000, 900));
      Markdown.header(
          "Data",
          "Size",
          "Free-FISTA",
          "Jobs",
          "MLlib",
          "Jobs",
          "Over MLlib",
          "No room on the driver",
          "Jobs");
      sets.forEach(fits::row);
    } finally {
      fits.spark.stop();
    }
  }

  private void row(Dataset data) {
    LogisticFit exact =
        LogisticFits.regression(1e-10, Workers.current())
            .fit(data.converted(), LogisticFits.OBJECTIVE);
    double target = LogisticFits.target(data, exact);
    org.apache.spark.sql.Dataset<Row> frame = cached(data);
    FistaLogisticRegression estimator = new FistaLogisticRegression().setL1(exact.l1());
    Predicate<LogisticModel> accurate =
        model -> data.objective(model.coefficients(), model.intercept(), exact.l1()) <= target;
    Cost ours = cost(tolerance -> estimator.setTol(tolerance).fit(frame).toLocal(), accurate);
    Cost peer =
        mllib(
            frame,
            exact.l1(),
            target,
            model -> data.objective(model.coefficients().toArray(), model.intercept(), exact.l1()));
    Cost cramped =
        once(() -> estimator.setTol(1e-3).setDriverBytes(0).fit(frame).toLocal(), accurate);
    Markdown.row(
        data.name(),
        String.format("%,d × %,d", data.rows(), data.columns()),
        ours.timing,
        ours.jobs,
        peer.timing,
        peer.jobs,
        peer.timing.over(ours.timing),
        cramped.timing,
        cramped.jobs);
    frame.unpersist(true);
  }

  private Cost cost(DoubleFunction<LogisticModel> fit, Predicate<LogisticModel> accurate) {
    int[] jobs = new int[1];
    Timing timing =
        Timing.atBestTolerance(
            tolerance -> {
              int before = jobsSoFar();
              LogisticModel model = fit.apply(tolerance);
              jobs[0] = jobsSoFar() - before;
              return model;
            },
            accurate);
    return new Cost(timing, jobs[0]);
  }

  /**
   * A first run finds the iteration that reaches the target, and a second is stopped right there.
   */
  private Cost mllib(
      org.apache.spark.sql.Dataset<Row> frame,
      double l1,
      double target,
      ToDoubleFunction<LogisticRegressionModel> objective) {
    LogisticRegression estimator =
        new LogisticRegression()
            .setRegParam(l1)
            .setElasticNetParam(1)
            .setStandardization(false)
            .setTol(1e-12);
    double[] history =
        estimator.setMaxIter(MOST_ITERATIONS).fit(frame).summary().objectiveHistory();
    int needed =
        IntStream.range(0, history.length)
            .filter(k -> history[k] <= target)
            .findFirst()
            .orElse(MOST_ITERATIONS);
    Cost first =
        once(
            () -> estimator.setMaxIter(needed).fit(frame),
            model -> objective.applyAsDouble(model) <= target);
    boolean quick = first.timing.reached() && first.timing.seconds() < 10;
    return quick ? new Cost(Timing.fastest(() -> estimator.fit(frame)), first.jobs) : first;
  }

  private <T> Cost once(Supplier<T> fit, Predicate<T> accurate) {
    int before = jobsSoFar();
    long start = System.nanoTime();
    T model = fit.get();
    return new Cost(
        new Timing((System.nanoTime() - start) / 1e9, accurate.test(model)), jobsSoFar() - before);
  }

  private int jobsSoFar() {
    return spark.sparkContext().dagScheduler().numTotalJobs();
  }

  private org.apache.spark.sql.Dataset<Row> cached(Dataset data) {
    List<Row> rows = new ArrayList<>();
    for (int i = 0; i < data.rows(); i++) {
      int from = data.starts()[i];
      int to = data.starts()[i + 1];
      double[] values = IntStream.range(from, to).mapToDouble(data::value).toArray();
      rows.add(
          RowFactory.create(
              Vectors.sparse(data.columns(), Arrays.copyOfRange(data.indices(), from, to), values),
              (data.labels()[i] + 1) / 2));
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
