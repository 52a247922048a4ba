package org.freefista.regression.internal.rows;

import java.io.Serializable;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;

/**
 * Whatever holds the rows, as blocks in this JVM or in others. It runs tasks on them, adds up, and
 * solves. The engine does the rest, and keeps nothing that grows with the rows.
 */
public interface Backend {
  /** Returns the number of rows, whatever their weights. */
  long rows();

  int features();

  /** Returns the same rows in the same order, with each block changed, now or when it is needed. */
  Backend map(Task<Block> change);

  /** Returns the same rows, each with the fold that the dealer gives it. */
  Backend dealt(Dealer dealer);

  /** Returns the sum over the blocks of a new array of this length from each. */
  double[] sum(int length, Task<double[]> task);

  /** Returns a small answer from each block, in their order. */
  <T extends Serializable> List<T> collect(Task<T> task);

  /** Begins the solves of one path on these rows. */
  Session open(Formulation formulation);

  /**
   * Returns how many sessions may be open at once, at least 1.
   *
   * @param bytes what each needs beside any copy of the rows' features
   */
  default int capacity(long bytes) {
    return Integer.MAX_VALUE;
  }

  /** Returns whether the folds may be solved on several threads at once. */
  default boolean isConcurrent() {
    return false;
  }

  /**
   * Work on one block, wherever that is. Those of every fit are records: a serializable lambda
   * costs a cold JVM milliseconds.
   */
  @FunctionalInterface
  interface Task<T> extends Serializable {
    T apply(Block block);
  }

  /** Solves that differ only in l1, and may share a cache. One thread uses it at a time. */
  @FunctionalInterface
  interface Session extends AutoCloseable {
    Result solve(Solver solver, double l1, SolveSettings settings);

    @Override
    default void close() {}
  }
}
