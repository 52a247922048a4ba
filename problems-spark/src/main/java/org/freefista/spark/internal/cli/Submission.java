package org.freefista.spark.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.apache.spark.SparkContext;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Status;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.regression.internal.job.Input;
import org.freefista.regression.internal.job.RegressionJob;
import org.freefista.regression.internal.job.Request;
import org.freefista.spark.internal.data.Jobs;
import org.freefista.spark.internal.input.FileRows;
import org.jspecify.annotations.Nullable;

/**
 * One run of the main class, from its words to its exit code.
 *
 * @param spark is asked only once the options have proved sound
 */
public record Submission(Supplier<SparkContext> spark, PrintStream out, PrintStream err) {
  /** The exit code for bad usage or input. */
  public static final int BAD_INPUT = 2;

  private static final int NOT_CONVERGED = 3;

  /** Returns the exit code. */
  public int run(List<String> words) {
    if (words.contains("--help")) {
      out.print(Flags.help());
      return 0;
    }
    try {
      Flags flags = Flags.parse(words);
      Request request = flags.request();
      checkOutputs(flags);
      try (Jobs jobs = new Jobs(spark.get())) {
        return solve(flags, request, jobs);
      }
    } catch (InvalidInputException refused) {
      err.println("error: " + refused.getMessage());
      return BAD_INPUT;
    }
  }

  private static void checkOutputs(Flags flags) {
    String data = flags.options().get(Flags.DATA).replaceFirst("^file:", "");
    Set<Path> taken = new HashSet<>();
    for (Option<?> option : flags.declared()) {
      if (option.kind() == Option.Kind.OUTPUT_FILE && flags.options().isGiven(option)) {
        Path file = (Path) flags.options().get(option);
        try {
          Path real = file.toFile().getCanonicalFile().toPath();
          if (real.startsWith(new File(data).getCanonicalFile().toPath()) || !taken.add(real)) {
            throw new InvalidInputException(
                option + " would overwrite the data or another output. Choose another file.");
          }
        } catch (IOException unreachable) {
          throw OutputFile.failure(file, unreachable);
        }
        OutputFile.open(file).close();
      }
    }
  }

  private int solve(Flags flags, Request request, Jobs jobs) {
    RegressionJob job = new RegressionJob(request, read(flags, request, jobs));
    long began = System.nanoTime();
    Outcome outcome = job.run(flags.context());
    double seconds = (System.nanoTime() - began) / 1e9;
    outcome.save();
    Map<String, @Nullable Object> figures = Figures.of(flags, outcome, seconds, jobs.count());
    if (flags.options().get(Flags.JSON)) {
      out.println(new ObjectMapper().valueToTree(figures).toPrettyString());
    } else {
      outcome.headline().ifPresent(out::println);
      outcome.remarks().forEach(out::println);
      out.println();
      figures.forEach(
          (name, value) -> {
            if (value != null && !(value instanceof Map || value instanceof List)) {
              out.printf("%-18s %s%n", name.replace('_', ' '), value);
            }
          });
    }
    return outcome.totals().status() == Status.CONVERGED ? 0 : NOT_CONVERGED;
  }

  /** Finds the cause of bad input, wherever Spark has wrapped it. */
  private static Input read(Flags flags, Request request, Jobs jobs) {
    String address = flags.options().get(Flags.DATA);
    try {
      return FileRows.read(
          jobs, flags.driver(), address, flags.options(), request, flags.defaults());
    } catch (Exception failed) {
      // Scala throws checked exceptions without declaring them.
      for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException bad) {
          throw bad;
        }
        if (cause instanceof IOException) {
          throw new InvalidInputException(
              "Cannot read " + address + ": " + cause.getMessage(), failed);
        }
      }
      throw failed;
    }
  }
}
