package org.freefista.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.freefista.core.SolveSettings;
import org.freefista.core.Workers;
import org.freefista.logistic.LogisticFit;
import org.freefista.logistic.LogisticModel;
import org.freefista.logistic.LogisticObjective;

/** A path and a cross-validation on dorothea, beside glmnet. */
final class LogisticPaths {
  private static final int POINTS = 100;

  private LogisticPaths() {}

  static void print(Bench bench) throws IOException {
    if (!bench.hasMaterial()) {
      return;
    }
    Dataset training = Dataset.read(bench, "training", "dorothea-train.svm.gz");
    Markdown.header("Task", "1 thread", "All threads", "glmnet", "Over glmnet");
    path(bench, training);
    crossValidation(bench, training);
  }

  private static void path(Bench bench, Dataset data) throws IOException {
    List<LogisticFit> exact = path(data, 1e-10, Workers.current());
    double[] targets = exact.stream().mapToDouble(fit -> LogisticFits.target(data, fit)).toArray();
    Function<Workers, Timing> ours =
        workers ->
            Timing.atBestTolerance(
                tolerance -> path(data, tolerance, workers),
                fits ->
                    IntStream.range(0, POINTS)
                        .allMatch(k -> data.objective(fits.get(k)) <= targets[k]));
    Timing all = ours.apply(Workers.current());
    Timing peer = Glmnet.path(bench, data, exact.get(POINTS - 1), targets);
    Markdown.row("100-point path", ours.apply(Workers.serial()), all, peer, peer.over(all));
  }

  private static List<LogisticFit> path(Dataset data, double tolerance, Workers workers) {
    return LogisticFits.regression(tolerance, workers)
        .path(data.converted(), LogisticFits.OBJECTIVE, POINTS);
  }

  private static void crossValidation(Bench bench, Dataset training) throws IOException {
    Dataset read = Dataset.read(bench, "test", "dorothea-valid.svm.gz");
    Dataset test =
        new Dataset(
            read.name(),
            training.columns(),
            read.labels(),
            read.starts(),
            read.indices(),
            read.values(),
            null);
    Timing one = Timing.fastest(() -> validate(training, Workers.serial()));
    Timing all = Timing.fastest(() -> validate(training, Workers.current()));
    LogisticModel model = validate(training, Workers.current());
    Glmnet.Validated peer = Glmnet.crossValidate(bench, training, test);
    Markdown.row("Five-fold cross-validation", one, all, peer.timing(), peer.timing().over(all));
    System.out.printf(
        "%nThe log loss on dorothea's validation set is %.3f, and %.3f with cv.glmnet.%n",
        test.objective(model.coefficients(), model.intercept(), 0), peer.logLoss());
  }

  private static LogisticModel validate(Dataset data, Workers workers) {
    return LogisticFits.regression(SolveSettings.defaults().tolerance(), workers)
        .crossValidate(data.converted(), LogisticObjective.defaults())
        .model();
  }
}
