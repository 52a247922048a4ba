package org.freefista.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;

/**
 * The seconds that some work takes.
 *
 * @param reached false if it fell short of the accuracy, so that the time is a lower bound
 */
record Timing(double seconds, boolean reached) {
  /** The relative error of the objective that every solver must reach. */
  static final double ACCURACY = 1e-6;

  /** Work is repeated for this long, which leaves the JIT compiler time to finish. */
  private static final double REPEAT_SECONDS =
      Double.parseDouble(System.getProperty("repeat", "4"));

  /** No tighter tolerance is tried after a run this long. */
  private static final double PATIENCE_SECONDS = 20;

  static Timing once(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return new Timing((System.nanoTime() - start) / 1e9, true);
  }

  /** Returns the fastest of at least three runs. */
  static Timing fastest(Runnable work) {
    double least = Double.POSITIVE_INFINITY;
    double spent = 0;
    for (int run = 0; run < 3 || spent < REPEAT_SECONDS; run++) {
      double seconds = once(work).seconds;
      least = Math.min(least, seconds);
      spent += seconds;
    }
    return new Timing(least, true);
  }

  /**
   * Times a solver at its best tolerance: the loosest of 0.1, 0.05, 0.025, … that suffices.
   *
   * @param solve solves to a tolerance; it alone is timed
   * @param accurate judges the answer
   */
  static <T> Timing atBestTolerance(DoubleFunction<T> solve, Predicate<T> accurate) {
    double seconds = 0;
    for (int halvings = 0; halvings < 36 && seconds < PATIENCE_SECONDS; halvings++) {
      double tolerance = Math.scalb(0.1, -halvings);
      long start = System.nanoTime();
      T answer = solve.apply(tolerance);
      seconds = (System.nanoTime() - start) / 1e9;
      if (accurate.test(answer)) {
        return fastest(() -> solve.apply(tolerance));
      }
    }
    return new Timing(seconds, false);
  }

  /** Returns how many times longer this takes than another. */
  String over(Timing other) {
    return other.reached ? (reached ? "" : "> ") + rounded(seconds / other.seconds) + "×" : "none";
  }

  @Override
  public String toString() {
    return (reached ? "" : "> ")
        + (seconds < 1 ? rounded(1e3 * seconds) + " ms" : rounded(seconds) + " s");
  }

  static String rounded(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(value < 10 ? 2 : 3)).toPlainString();
  }
}
