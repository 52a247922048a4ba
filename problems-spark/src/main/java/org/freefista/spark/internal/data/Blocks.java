package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.storage.StorageLevel;
import org.freefista.core.Workers;

/** A DataFrame's rows, cached as one block for each partition until {@link #close}. */
public final class Blocks implements AutoCloseable {
  private final JavaSparkContext context;
  private final JavaRDD<Block> cached;
  private final JavaRDD<Block> checked;
  private final List<Broadcast<?>> shared = new ArrayList<>();
  private final List<Census> parts;
  private final Census census;
  private int jobs = 1;

  /** Work on one block, done on its executor. */
  @FunctionalInterface
  public interface Task<T> extends Serializable {
    T on(Block block);
  }

  /** Work on one block that starts from a vector. */
  @FunctionalInterface
  public interface VectorTask<T> extends Serializable {
    T on(Block block, double[] vector);
  }

  private Blocks(JavaRDD<Block> cached) {
    this.cached = cached;
    context = JavaSparkContext.fromSparkContext(cached.context());
    parts = cached.map(Block::census).collect();
    census = parts.stream().reduce(new Census(), Census::plus);
    census.requireTwoClassesAndOneWidth();
    long[] fingerprints = parts.stream().mapToLong(Census::fingerprint).toArray();
    int width = census.width();
    checked = cached.map(block -> unchanged(block, fingerprints).widened(width));
  }

  /**
   * Caches rows of a feature vector, a label and a weight.
   *
   * @throws InvalidInputException if they do not make a problem of two classes
   */
  public static Blocks of(Dataset<Row> rows) {
    JavaRDD<Block> cached =
        rows.javaRDD()
            .mapPartitionsWithIndex(
                (index, part) -> List.of(Block.of(index, part)).iterator(), false)
            .persist(StorageLevel.MEMORY_AND_DISK())
            .setName("Free-FISTA blocks");
    try {
      return new Blocks(cached);
    } catch (Throwable failed) {
      cached.unpersist(false);
      throw failed;
    }
  }

  private static Block unchanged(Block block, long[] fingerprints) {
    if (block.census().fingerprint() != fingerprints[block.index()]) {
      throw new IllegalStateException(
          "Partition "
              + block.index()
              + " was lost, and came back with other rows. Checkpoint the DataFrame before"
              + " fitting.");
    }
    return block;
  }

  public Census census() {
    return census;
  }

  /** Returns how many Spark jobs have run on these blocks, the one that made them included. */
  public int jobs() {
    return jobs;
  }

  /** Runs one job, and returns each block's result in order. */
  public <T> List<T> collect(Task<T> task) {
    return run(map(task));
  }

  /** Plans a task on every block. */
  public <T> JavaRDD<T> map(Task<T> task) {
    return checked.map(block -> onOneThread(() -> task.on(block)));
  }

  /** Plans a task that sends each block only its own entries of a vector over all rows. */
  public <T> JavaRDD<T> map(double[] byRow, VectorTask<T> task) {
    List<double[]> pieces = new ArrayList<>();
    int top = 0;
    for (Census part : parts) {
      pieces.add(Arrays.copyOfRange(byRow, top, top + (int) part.rows()));
      top += (int) part.rows();
    }
    return checked.zipPartitions(
        context.parallelize(pieces, pieces.size()),
        (block, piece) ->
            List.of(onOneThread(() -> task.on(block.next(), piece.next()))).iterator());
  }

  /** Sends a value to each executor once, for as long as the blocks are cached. */
  public <T> Broadcast<T> share(T value) {
    Broadcast<T> broadcast = context.broadcast(value);
    shared.add(broadcast);
    return broadcast;
  }

  JavaRDD<Block> rdd() {
    return checked;
  }

  <T> List<T> run(JavaRDD<T> results) {
    jobs++;
    return results.collect();
  }

  /** Spark gives a task one core. */
  static <T> T onOneThread(Supplier<T> work) {
    return Workers.serial().call(work);
  }

  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      cached.unpersist(false);
      shared.forEach(Broadcast::destroy);
    }
  }
}
