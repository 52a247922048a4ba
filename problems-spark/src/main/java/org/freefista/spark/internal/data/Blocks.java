package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;
import org.freefista.regression.internal.rows.Backend.Task;
import org.freefista.regression.internal.rows.Block;

/** The engine's blocks on the executors, one for each partition. A block itself is never sent. */
public final class Blocks {
  /** The driver adds up this many numbers itself; more are first added on the executors. */
  private static final int FEW_TERMS = 1 << 19;

  private final Jobs jobs;
  private final JavaRDD<Block> rdd;
  private final int[] rows;
  private final int width;
  private final Supplier<Shared<double[]>> counts;

  /** Work on one block that starts from a value. */
  @FunctionalInterface
  public interface TaskWith<V, T> extends Serializable {
    T apply(Block block, V value);
  }

  Blocks(Jobs jobs, JavaRDD<Block> rdd, int[] rows, int width, Supplier<Shared<double[]>> counts) {
    this.jobs = jobs;
    this.rdd = rdd;
    this.rows = rows;
    this.width = width;
    this.counts = counts;
  }

  public Jobs jobs() {
    return jobs;
  }

  public long rows() {
    return Arrays.stream(rows).asLongStream().sum();
  }

  public int width() {
    return width;
  }

  /** Returns about how many non-zeros each column has. The first call on any rows is a job. */
  public Shared<double[]> counts() {
    return counts.get();
  }

  /** Returns the place of each block's first row among all rows, and then the number of those. */
  public int[] starts() {
    int[] starts = IntStream.concat(IntStream.of(0), Arrays.stream(rows)).toArray();
    Arrays.parallelPrefix(starts, Math::addExact);
    return starts;
  }

  /** Returns the same rows after a change, which every later job makes anew. */
  public Blocks changed(Task<Block> change) {
    return new Blocks(jobs, map(change), rows, width, counts);
  }

  /** Runs one job, and returns each block's result in order. */
  public <T> List<T> collect(Task<T> task) {
    return jobs.collect(map(task));
  }

  /** Runs one job, and returns the sum of the blocks' vectors, added in their order. */
  public double[] sum(int length, Task<double[]> task) {
    return sum(length, map(task));
  }

  double[] sum(int length, JavaRDD<double[]> terms) {
    if ((long) length * rows.length > FEW_TERMS && rows.length > 2) {
      return Exchange.run(
              this,
              length,
              terms.map(term -> new double[][] {term}),
              (slice, sums) -> new double[0][],
              (block, decision) -> 0)
          .sums()[0];
    }
    double[] sum = new double[length];
    jobs.collect(terms).forEach(term -> Kernels.best().addScaled(sum, 1, term, sum));
    return sum;
  }

  /** Plans a task on every block, on the one core that Spark gives it. */
  public <T> JavaRDD<T> map(Task<T> task) {
    return rdd.map(block -> Workers.serial().call(() -> task.apply(block)));
  }

  /**
   * Plans a task that sends each block only its own entries of some vectors over all rows, which
   * lie one after the other.
   */
  public <T> JavaRDD<T> map(double[] byRow, int vectors, TaskWith<double[], T> task) {
    int[] starts = starts();
    List<double[]> pieces = new ArrayList<>();
    for (int b = 0; b < rows.length; b++) {
      double[] piece = new double[vectors * rows[b]];
      for (int k = 0; k < vectors; k++) {
        System.arraycopy(byRow, k * starts[rows.length] + starts[b], piece, k * rows[b], rows[b]);
      }
      pieces.add(piece);
    }
    return zip(jobs.context().parallelize(pieces, pieces.size()), task);
  }

  /** Plans a task on every block and the one element of the same partition of an RDD. */
  <V, T> JavaRDD<T> zip(JavaRDD<V> values, TaskWith<V, T> task) {
    return rdd.zip(values)
        .map(pair -> Workers.serial().call(() -> task.apply(pair._1(), pair._2())));
  }
}
