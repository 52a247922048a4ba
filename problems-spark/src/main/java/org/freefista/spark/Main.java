package org.freefista.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.freefista.core.InvalidInputException;
import org.freefista.spark.internal.SparkVersion;
import org.freefista.spark.internal.cli.Submission;

/** The main class for spark-submit. It owns its JVM; {@code --help} lists its options. */
public final class Main {
  private Main() {}

  /** Fits a model to a file, and ends the JVM with the exit codes of the command line. */
  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    int exit = run(List.of(words));
    // A cluster manager takes a call of exit, even with 0, for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }

  private static int run(List<String> words) {
    try {
      SparkVersion.checkForMain();
    } catch (InvalidInputException tooOld) {
      System.err.println("error: " + tooOld.getMessage());
      return Submission.BAD_INPUT;
    }
    List<SparkContext> started = new ArrayList<>();
    Supplier<SparkContext> spark =
        () -> {
          started.add(SparkContext.getOrCreate(new SparkConf().setAppName("Free-FISTA")));
          return started.get(0);
        };
    try {
      return new Submission(spark, System.out, System.err).run(words);
    } finally {
      started.forEach(SparkContext::stop);
    }
  }
}
