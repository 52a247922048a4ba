package org.freefista.benchmarks;

import java.io.BufferedOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.logistic.LogisticFit;

/** The peer glmnet, in R. It is handed its own column layout, which is not timed. */
final class Glmnet {
  private Glmnet() {}

  /** A cross-validation's time, and its model's log loss on other data. */
  record Validated(Timing timing, double logLoss) {}

  /** Times the best of several short paths, until F at the last point is at most the target. */
  static Timing fit(Bench bench, Dataset data, LogisticFit end, double target) throws IOException {
    return path(bench, data, end, new double[] {target});
  }

  /** Times a path with one point for each target. */
  static Timing path(Bench bench, Dataset data, LogisticFit end, double[] targets)
      throws IOException {
    return toTargets(bench, logistic(data), end.l1Max(), end.l1(), targets);
  }

  static Validated crossValidate(Bench bench, Dataset training, Dataset test) throws IOException {
    List<String> out =
        bench.run(
            "Rscript",
            bench.script("glmnet.R"),
            "cv",
            write(bench, logistic(training)),
            write(bench, logistic(test)));
    return new Validated(
        new Timing(Double.parseDouble(out.get(0)), true), Double.parseDouble(out.get(1)));
  }

  private static Case logistic(Dataset data) {
    return Case.of(data, Case.Kind.BINOMIAL, Double.NaN, false);
  }

  /** Times a fit for one target, or else a path, from l1_max down to l1. */
  static Timing toTargets(Bench bench, Case task, double l1Max, double l1, double[] targets)
      throws IOException {
    String mode = targets.length == 1 ? "fit" : "path";
    List<Object> command =
        new ArrayList<>(
            List.of("Rscript", bench.script("glmnet.R"), mode, write(bench, task), l1Max, l1));
    Arrays.stream(targets).forEach(command::add);
    List<String> out = bench.run(command.toArray());
    return new Timing(Double.parseDouble(out.get(0)), out.get(1).equals("1"));
  }

  private static Path write(Bench bench, Case task) throws IOException {
    Dataset data = task.data();
    Path file = bench.scratch(data.name() + ".bin");
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      writeInts(
          out, data.rows(), data.columns(), data.indices().length, data.dense() == null ? 0 : 1);
      writeInts(out, task.kind().ordinal(), task.standardized() ? 1 : 0);
      for (int i = 0; i < data.rows(); i++) {
        out.writeDouble(data.labels()[i]);
        out.writeDouble(task.exposures()[i]);
      }
      writeInts(out, data.starts());
      writeInts(out, data.indices());
      for (int entry = 0; entry < data.indices().length; entry++) {
        out.writeDouble(data.value(entry));
      }
    }
    return file;
  }

  private static void writeInts(DataOutputStream out, int... values) throws IOException {
    for (int value : values) {
      out.writeInt(value);
    }
  }
}
