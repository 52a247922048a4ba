package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.freefista.benchmarks.SparkCase.Solution;
import org.freefista.core.Status;
import org.freefista.spark.FistaRegression;
import org.freefista.spark.FistaRegressionModel;

/** One fit at 1% of l1_max from a cached DataFrame, beside MLlib's estimator of that family. */
public final class SparkFits {
  private static final int MOST_ITERATIONS = 400;
  private static final List<String> FAMILIES = List.of("logistic", "linear", "multinomial");

  private final SparkSession spark = SparkSession.builder().master("local[2]").getOrCreate();

  private SparkFits() {}

  private record Cost(Timing timing, int jobs) {}

  /** MLlib's model, and its own record of the objective, which is in units of its choice. */
  private record PeerFit(Solution solution, double[] history) {}

  /**
   * Takes {@code [--material DIR] [WORD…]}, and prints the table in Markdown. Each word must be the
   * family or the name of a case for that to be run.
   */
  public static void main(String[] words) throws IOException {
    Locale.setDefault(Locale.ROOT);
    boolean material = words.length >= 2 && words[0].equals("--material");
    List<String> wanted = List.of(words).subList(material ? 2 : 0, words.length);
    SparkFits fits = new SparkFits();
    try (Bench bench = new Bench(material ? Path.of(words[1]) : null)) {
      List<Dataset> sets = new ArrayList<>();
      if (bench.hasMaterial()) {
        sets.add(Dataset.read(bench, "a9a", "a9a.svm.gz"));
        sets.add(Dataset.read(bench, "dorothea", "dorothea-train.svm.gz"));
      }
      sets.add(Generated.sparse("tall", 325_610, 123, 14));
      sets.add(Generated.sparse("wide", 8_000, 100_000, 900));
      Markdown.header(
          "Family",
          "Data",
          "Size",
          "Free-FISTA",
          "Jobs",
          "MLlib",
          "Jobs",
          "Over MLlib",
          "No room on the driver",
          "Jobs");
      for (String family : FAMILIES) {
        for (Dataset data : sets) {
          if (List.of(family, data.name()).containsAll(wanted)) {
            fits.row(SparkCase.of(family, data));
          }
        }
      }
    } finally {
      fits.spark.stop();
    }
  }

  private void row(SparkCase problem) {
    org.apache.spark.sql.Dataset<Row> frame = problem.cached(spark);
    double l1 = 0.01 * problem.l1Max();
    FistaRegression estimator = new FistaRegression().setFamily(problem.family()).setL1(l1);
    FistaRegressionModel exact = estimator.setTol(1e-9).fit(frame);
    if (exact.totals().orElseThrow().status() != Status.CONVERGED) {
      throw new IllegalStateException(exact.totals().orElseThrow().message());
    }
    double target = problem.objective(solution(exact), l1) * (1 + Timing.ACCURACY);
    Predicate<FistaRegressionModel> accurate =
        model -> problem.objective(solution(model), l1) <= target;
    Cost ours = cost(tolerance -> estimator.setTol(tolerance).fit(frame), accurate);
    Cost peer = mllib(problem, frame, l1, target);
    Cost cramped =
        once(
            () -> estimator.setTol(1e-3).setMaxIter(MOST_ITERATIONS).setDriverBytes(0).fit(frame),
            accurate);
    Markdown.row(
        problem.family(),
        problem.data().name(),
        String.format("%,d × %,d", problem.data().rows(), problem.data().columns()),
        ours.timing,
        ours.jobs,
        peer.timing,
        peer.jobs,
        peer.timing.over(ours.timing),
        cramped.timing,
        cramped.jobs);
    frame.unpersist(true);
  }

  private static Solution solution(FistaRegressionModel model) {
    return new Solution(model.coefficientMatrix().toArray(), model.interceptVector().toArray());
  }

  private <T> Cost cost(DoubleFunction<T> fit, Predicate<T> accurate) {
    int[] jobs = new int[1];
    Timing timing =
        Timing.atBestTolerance(
            tolerance -> {
              int before = jobsSoFar();
              T model = fit.apply(tolerance);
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
      SparkCase problem, org.apache.spark.sql.Dataset<Row> frame, double l1, double target) {
    List<PeerFit> runs = new ArrayList<>();
    Predicate<PeerFit> accurate = fit -> problem.objective(fit.solution, l1) <= target;
    Cost longest =
        once(
            () -> runs.add(peer(problem, frame, l1, MOST_ITERATIONS)),
            ran -> accurate.test(runs.get(0)));
    if (!longest.timing.reached()) {
      return longest;
    }
    double[] history = runs.get(0).history;
    double unit = problem.objective(runs.get(0).solution, l1) / history[history.length - 1];
    int needed =
        IntStream.range(0, history.length)
            .filter(k -> history[k] * unit <= target)
            .findFirst()
            .orElse(MOST_ITERATIONS);
    Cost first = once(() -> peer(problem, frame, l1, needed), accurate);
    boolean quick = first.timing.reached() && first.timing.seconds() < 10;
    return quick
        ? new Cost(Timing.fastest(() -> peer(problem, frame, l1, needed)), first.jobs)
        : first;
  }

  private static PeerFit peer(
      SparkCase problem, org.apache.spark.sql.Dataset<Row> frame, double l1, int iterations) {
    if (problem.family().equals("linear")) {
      LinearRegressionModel model =
          new LinearRegression()
              .setRegParam(l1)
              .setElasticNetParam(1)
              .setStandardization(false)
              .setTol(1e-12)
              .setMaxIter(iterations)
              .fit(frame);
      return new PeerFit(
          new Solution(model.coefficients().toArray(), new double[] {model.intercept()}),
          model.summary().objectiveHistory());
    }
    LogisticRegressionModel model =
        new LogisticRegression()
            .setRegParam(l1)
            .setElasticNetParam(1)
            .setStandardization(false)
            .setTol(1e-12)
            .setMaxIter(iterations)
            .fit(frame);
    return new PeerFit(
        new Solution(model.coefficientMatrix().toArray(), model.interceptVector().toArray()),
        model.summary().objectiveHistory());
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
}
