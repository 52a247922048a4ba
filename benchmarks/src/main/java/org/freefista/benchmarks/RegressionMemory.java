package org.freefista.benchmarks;

import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import org.freefista.benchmarks.Case.Kind;
import org.freefista.regression.Regression;
import org.freefista.regression.RegressionData;
import org.freefista.regression.fit.Plan;
import org.freefista.solvers.FreeFista;

/** The live heap of a fit and of a cross-validation, against the size of the matrix. */
final class RegressionMemory {
  private static final int ROWS = 10_000;
  private static final int COLUMNS = 500;

  private RegressionMemory() {}

  static void print(Bench bench) throws InterruptedException {
    Dataset numbers = Generated.dense("", ROWS, COLUMNS);
    Markdown.header("Task on 10,000 × 500", "Live heap, the matrix included, over the matrix");
    row("Linear, one fit", Case.of(numbers, Kind.GAUSSIAN, 0.01, true), 0);
    row("Linear, 20 folds", Case.of(numbers, Kind.GAUSSIAN, 0.01, true), 20);
    row("Logistic, 20 folds", Case.of(numbers, Kind.BINOMIAL, 0.05, true), 20);
    for (int classes : new int[] {3, 20}) {
      Case task = Case.of(classified(numbers, classes), Kind.MULTINOMIAL, 0.2, true);
      row(classes + " classes, one fit", task, 0);
      row(classes + " classes, 5 folds", task, 5);
    }
  }

  /** Gives each row the class whose own feature, plus noise, is largest. */
  private static Dataset classified(Dataset data, int classes) {
    Random random = new Random(1);
    double[][] rows = Objects.requireNonNull(data.dense());
    double[] labels = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < classes; k++) {
        double score = rows[i][10 * k] + random.nextGaussian();
        labels[i] = score > best ? k : labels[i];
        best = Math.max(best, score);
      }
    }
    return Dataset.ofDense("", rows, labels);
  }

  private static void row(String name, Case task, int folds) throws InterruptedException {
    long before = Growth.liveBytes();
    RegressionData data = task.converted();
    AtomicLong peak = new AtomicLong();
    AtomicBoolean done = new AtomicBoolean();
    // Listeners do not see the folds, so another thread collects the garbage and looks.
    Thread watcher =
        new Thread(
            () -> {
              while (!done.get()) {
                peak.accumulateAndGet(Growth.liveBytes() - before, Math::max);
                LockSupport.parkNanos(20_000_000);
              }
            });
    watcher.start();
    Regression regression = Regression.of(FreeFista.solver());
    if (folds == 0) {
      regression.fit(data, task.objective());
    } else {
      regression.crossValidate(
          data, task.objective(), Plan.defaults().withFolds(folds).withPoints(10));
    }
    done.set(true);
    watcher.join();
    Markdown.row(name, Timing.rounded((double) peak.get() / Double.BYTES / ROWS / COLUMNS) + "×");
  }
}
