package org.freefista.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.concurrent.atomic.AtomicReference;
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

  /** Work is repeated in stretches this long, until the JIT compiler rests for most of one. */
  private static final double REPEAT_SECONDS = 2;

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
    CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
    boolean compiling = true;
    for (int runs = 0, stretches = 0; runs < 3 || (compiling && stretches < 10); stretches++) {
      long before = compiler.getTotalCompilationTime();
      for (double spent = 0; spent < REPEAT_SECONDS; runs++) {
        double seconds = once(work).seconds;
        least = Math.min(least, seconds);
        spent += seconds;
      }
      compiling = compiler.getTotalCompilationTime() - before > 100 * REPEAT_SECONDS;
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
        AtomicReference<T> kept = new AtomicReference<>();
        return fastest(() -> kept.set(solve.apply(tolerance)));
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
