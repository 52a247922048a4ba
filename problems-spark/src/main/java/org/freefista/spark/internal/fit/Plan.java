package org.freefista.spark.internal.fit;

import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.logistic.LogisticObjective;
import org.freefista.solvers.FreeFista;

/**
 * What to minimise, and how.
 *
 * @param method the name of a method
 * @param driverBytes the most heap that the driver may spend on rows and columns
 */
public record Plan(
    LogisticObjective objective, String method, SolveSettings settings, long driverBytes) {
  /**
   * Columns cost four times their size in transit, which this keeps below Spark's 1 GB a result.
   */
  private static final long MOST_DRIVER_BYTES = 3L << 30;

  /** Refuses an unknown method before any job has run. */
  public Plan {
    FreeFista.builder().method(method).build();
    if (driverBytes < 0) {
      throw new InvalidInputException(
          "The driver's bytes must be at least 0, not " + driverBytes + ".");
    }
  }

  public static long defaultDriverBytes() {
    return Math.min(Runtime.getRuntime().maxMemory() / 2, MOST_DRIVER_BYTES);
  }

  Solver solver() {
    return FreeFista.builder().method(method).build();
  }

  boolean isAuto() {
    return method.equals("auto");
  }
}
