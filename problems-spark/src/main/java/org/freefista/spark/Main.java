package org.freefista.spark;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.SparkSession;
import org.freefista.spark.internal.cli.Submission;

/** The main class for spark-submit. It owns its JVM; {@code --help} lists its options. */
public final class Main {
  private Main() {}

  /** Fits a model to a file, and ends the JVM with the exit codes of the command line. */
  public static void main(String[] words) {
    Locale.setDefault(Locale.ROOT);
    int exit = new Submission(System.out, System.err).run(List.of(words));
    SparkSession.getDefaultSession()
        .foreach(
            session -> {
              session.stop();
              return session;
            });
    // A cluster manager takes a call of exit, even with 0, for a failure.
    if (exit != 0) {
      System.exit(exit);
    }
  }
}
