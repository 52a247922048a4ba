package org.freefista.spark.internal;

import org.apache.spark.package$;
import org.freefista.core.InvalidInputException;

/** Refuses a Spark that would fail later, with a linkage error. It links to every version. */
public final class SparkVersion {
  private SparkVersion() {}

  /** Checks the Spark on the class path for the main class. */
  public static void checkForMain() {
    check(package$.MODULE$.SPARK_VERSION(), false);
  }

  /** Checks it for a stage of a pipeline, whose parameters 4.0.0 alone constructs another way. */
  public static void check() {
    check(package$.MODULE$.SPARK_VERSION(), true);
  }

  static void check(String version, boolean stage) {
    if (version.matches("[0-3]\\..*") || (stage && version.matches("4\\.0\\.0(\\D.*)?"))) {
      throw new InvalidInputException(
          "Free-FISTA needs Spark "
              + (stage ? "4.0.1" : "4.0")
              + " or later, but this is Spark "
              + version
              + ". Run it on a newer Spark, or on one machine with free-fista solve.");
    }
  }
}
