package org.freefista.spark.internal;

import org.apache.spark.package$;
import org.freefista.core.InvalidInputException;

/** Refuses a Spark that would fail later, with a linkage error. It links to every version. */
public final class SparkVersion {
  private SparkVersion() {}

  /** Checks the Spark on the class path. */
  public static void check() {
    check(package$.MODULE$.SPARK_VERSION());
  }

  static void check(String version) {
    if (version.matches("[0-3]\\..*")) {
      throw new InvalidInputException(
          "Free-FISTA needs Spark 4.0 or later, but this is Spark "
              + version
              + ". Run it on Spark 4, or on one machine with free-fista solve.");
    }
  }
}
