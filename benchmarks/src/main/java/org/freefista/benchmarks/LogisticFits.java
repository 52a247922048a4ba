package org.freefista.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.solvers.FreeFista;

/** One fit at 1% of l1_max with an intercept, beside liblinear-java and glmnet. */
final class LogisticFits {
  static final LogisticObjective OBJECTIVE = LogisticObjective.defaults().withL1Fraction(0.01);
  private static final Solver SOLVER = FreeFista.solver();

  private LogisticFits() {}

  static void print(Bench bench) throws IOException {
    if (bench.hasMaterial()) {
      table(bench, publicData(bench));
    }
    table(bench, generatedData());
  }

  static List<Dataset> publicData(Bench bench) {
    return List.of(
        Dataset.read(bench, "dorothea", "dorothea-train.svm.gz"),
        Dataset.read(bench, "basehock", "basehock.svm.gz"),
        Dataset.read(bench, "a9a", "a9a.svm.gz"),
        Dataset.read(bench, "arcene", "arcene.csv.gz"));
  }

  static List<Dataset> generatedData() {
    return List.of(
        Generated.dense("tall dense", 50_000, 100),
        Generated.dense("wide dense", 500, 10_000),
        Generated.sparse("tall sparse", 100_000, 1_000, 20),
        Generated.sparse("wide sparse", 5_000, 200_000, 100));
  }

  static LogisticRegression regression(double tolerance, Workers workers) {
    return LogisticRegression.of(
        SOLVER, SolveSettings.defaults().withTolerance(tolerance).withWorkers(workers));
  }

  /** Returns the objective to reach, from a fit whose gap proves it to be the optimum. */
  static double target(Dataset data, LogisticFit exact) {
    if (exact.totals().status() != Status.CONVERGED) {
      throw new IllegalStateException(data.name() + ": " + exact.totals().message());
    }
    return data.objective(exact) * (1 + Timing.ACCURACY);
  }

  static Timing ours(Dataset data, double target, Workers workers) {
    return Timing.atBestTolerance(
        tolerance ->
            workers.call(() -> regression(tolerance, workers).fit(data.converted(), OBJECTIVE)),
        fit -> data.objective(fit) <= target);
  }

  private static void table(Bench bench, List<Dataset> sets) throws IOException {
    Markdown.header(
        "Data",
        "Size",
        "1 thread",
        "All threads",
        "liblinear-java",
        "glmnet",
        "Over liblinear-java",
        "Over glmnet");
    List<List<Timing>> columns =
        List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Dataset data : sets) {
      LogisticFit exact = regression(1e-10, Workers.current()).fit(data.converted(), OBJECTIVE);
      double target = target(data, exact);
      List<Timing> times =
          List.of(
              ours(data, target, Workers.serial()),
              ours(data, target, Workers.current()),
              Liblinear.fit(data, exact.l1(), target),
              Glmnet.fit(bench, data, exact, target));
      for (int k = 0; k < times.size(); k++) {
        columns.get(k).add(times.get(k));
      }
      row(data.name(), String.format("%,d × %,d", data.rows(), data.columns()), times);
    }
    row("Geometric mean", "", columns.stream().map(LogisticFits::geometricMean).toList());
  }

  private static void row(String name, String size, List<Timing> times) {
    Timing ours = times.get(1);
    Markdown.row(
        name,
        size,
        times.get(0),
        ours,
        times.get(2),
        times.get(3),
        times.get(2).over(ours),
        times.get(3).over(ours));
  }

  static Timing geometricMean(List<Timing> times) {
    double meanLog =
        times.stream().mapToDouble(time -> Math.log(time.seconds())).average().orElseThrow();
    return new Timing(Math.exp(meanLog), times.stream().allMatch(Timing::reached));
  }
}
