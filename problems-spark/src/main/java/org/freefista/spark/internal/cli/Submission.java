package org.freefista.spark.internal.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.SparkSession;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Status;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Options;
import org.freefista.logistic.internal.ObjectiveOptions;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.fit.Plan;
import org.freefista.spark.internal.fit.Study;
import org.jspecify.annotations.Nullable;

/** One run of the main class, from its words to its exit code. */
public final class Submission {
  private static final int BAD_INPUT = 2;
  private static final int NOT_CONVERGED = 3;

  private final PrintStream out;
  private final PrintStream err;

  public Submission(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  /** Runs on the active Spark session, or on a new one, and returns the exit code. */
  public int run(List<String> words) {
    if (words.contains("--help")) {
      out.print(Flags.help());
      return 0;
    }
    try {
      Options options = Flags.parse(words);
      Plan plan = Flags.plan(options);
      options.find(Flags.OUT).ifPresent(file -> checkOutput(file, options.get(Flags.DATA)));
      return solve(options, plan);
    } catch (InvalidInputException refused) {
      err.println("error: " + refused.getMessage());
      return BAD_INPUT;
    }
  }

  private static void checkOutput(String file, String data) {
    try {
      if (new File(file)
          .getCanonicalFile()
          .toPath()
          .startsWith(new File(data).getCanonicalFile().toPath())) {
        throw new InvalidInputException("--out would overwrite the data. Choose another file.");
      }
    } catch (IOException unreachable) {
      throw OutputFile.failure(Path.of(file), unreachable);
    }
    OutputFile.open(Path.of(file)).close();
  }

  private int solve(Options options, Plan plan) {
    SparkSession spark = SparkSession.builder().appName("Free-FISTA").getOrCreate();
    Input input = reading(options, () -> Input.read(spark, options));
    try (Blocks blocks = reading(options, () -> Blocks.of(input.rows()))) {
      boolean open = plan.objective().l1(1).isEmpty();
      boolean chooses =
          open
              && (!options.isGiven(ObjectiveOptions.L2)
                  || options.isGiven(Flags.PATH)
                  || options.isGiven(Flags.FOLDS));
      long began = System.nanoTime();
      Study study =
          Study.run(
              blocks,
              input.schema(),
              plan,
              options.find(Flags.PATH).orElse(chooses ? 20 : 1),
              options.find(Flags.FOLDS).orElse(chooses ? 5 : 0),
              options.get(Flags.SEED));
      double seconds = (System.nanoTime() - began) / 1e9;
      options.find(Flags.OUT).ifPresent(file -> study.fit().model().save(Path.of(file)));
      print(Figures.of(study, blocks, seconds, options), options.get(Flags.JSON));
      return study.totals().status() == Status.CONVERGED ? 0 : NOT_CONVERGED;
    }
  }

  /** Finds the cause of bad input, wherever Spark has wrapped it, and adds the file's name. */
  private static <T> T reading(Options options, Supplier<T> work) {
    try {
      return work.get();
    } catch (Exception failed) {
      // Scala throws checked exceptions without declaring them.
      for (Throwable cause = failed; cause != null; cause = cause.getCause()) {
        if (cause instanceof InvalidInputException
            || cause instanceof AnalysisException
            || cause instanceof IOException
            || String.valueOf(cause.getMessage()).startsWith("[MALFORMED_CSV_RECORD]")) {
          throw new InvalidInputException(
              options.get(Flags.DATA) + ": " + cause.getMessage(), failed);
        }
      }
      throw failed;
    }
  }

  private void print(Map<String, @Nullable Object> figures, boolean json) {
    if (json) {
      out.println(new ObjectMapper().valueToTree(figures).toPrettyString());
      return;
    }
    figures.forEach(
        (name, value) -> {
          if (value != null && !(value instanceof Map || value instanceof List)) {
            out.printf("%-18s %s%n", name.replace('_', ' '), value);
          }
        });
  }
}
