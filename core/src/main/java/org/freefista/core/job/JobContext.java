package org.freefista.core.job;

import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;

/** What an application lends to a running job. It is thread-safe. */
public interface JobContext {
  /** Returns the solver that the user chose. Every solve of the job goes through it. */
  Solver solver();

  /** Returns the user's tolerance, budgets and cancellation; a job may add a warm start. */
  SolveSettings settings();

  /** Returns the seed for anything random. */
  default long seed() {
    return 0;
  }

  /** Shows the progress of work made of {@code total} parts. */
  default Progress progress(String label, long total) {
    return () -> {};
  }

  /** Returns a context with no progress display. */
  static JobContext of(Solver solver, SolveSettings settings) {
    return new JobContext() {
      @Override
      public Solver solver() {
        return solver;
      }

      @Override
      public SolveSettings settings() {
        return settings;
      }
    };
  }

  /** A progress display. It is thread-safe. */
  @FunctionalInterface
  interface Progress extends AutoCloseable {
    /** Records that one more part is done. */
    void step();

    @Override
    default void close() {}
  }
}
