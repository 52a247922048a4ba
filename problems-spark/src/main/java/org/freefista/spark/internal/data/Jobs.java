package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.SparkContext;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.storage.StorageLevel;
import org.freefista.core.InvalidInputException;

/**
 * Runs the Spark jobs of one fit, and frees what they cached when it is closed. Every result
 * reaches the driver through {@link #collect}, which keeps within {@code
 * spark.driver.maxResultSize}. It is not thread-safe.
 */
public final class Jobs implements AutoCloseable {
  /** Spark adds about this many bytes of metrics to the result of each task. */
  private static final int OVERHEAD = 8 << 10;

  private final JavaSparkContext context;
  private final long resultBytes;
  private final List<Runnable> cleaning = new ArrayList<>();
  private int count;

  public Jobs(SparkContext spark) {
    context = JavaSparkContext.fromSparkContext(spark);
    long limit = spark.getConf().getSizeAsBytes("spark.driver.maxResultSize", "1g");
    resultBytes = limit > 0 ? limit : Long.MAX_VALUE;
  }

  public JavaSparkContext context() {
    return context;
  }

  /** Returns how many jobs have run. */
  public int count() {
    return count;
  }

  /** Returns the elements, in order, in so many partitions. */
  public <T> JavaRDD<T> spread(List<T> elements, int partitions) {
    return context
        .parallelize(elements.stream().map(Packed::of).toList(), partitions)
        .map(Packed::value);
  }

  /** Keeps an RDD on the executors. */
  public <T> JavaRDD<T> cache(JavaRDD<T> rdd) {
    cleaning.add(() -> rdd.unpersist(false));
    return rdd.persist(StorageLevel.MEMORY_AND_DISK()).setName("Free-FISTA rows");
  }

  /** Sends a value to each executor once. */
  public <T> Shared<T> share(T value) {
    Broadcast<Packed<T>> broadcast = context.broadcast(Packed.of(value));
    cleaning.add(broadcast::destroy);
    return new Shared<>(broadcast);
  }

  /**
   * Returns the elements, which must be serialisable, in order. That takes one job, or more if they
   * are too large for one.
   *
   * @throws InvalidInputException if the last stage did so, which Spark would retry and wrap
   */
  public <T> List<T> collect(JavaRDD<T> elements) {
    JavaRDD<Attempt<byte[]>> packed =
        elements.mapPartitions(part -> List.of(Attempt.of(() -> pack(part))).iterator());
    int tasks = Math.max(packed.getNumPartitions(), 1);
    long room = Math.max(resultBytes - (long) OVERHEAD * tasks, resultBytes / 8);
    long each = room / tasks;
    List<Parcel> heads =
        run(packed, bytes -> new Parcel(bytes, 0, bytes.length <= each ? bytes.length : 0));
    List<byte[]> whole = new ArrayList<>(heads.stream().map(head -> head.bytes).toList());
    if (heads.stream().anyMatch(head -> head.bytes.length < head.length)) {
      fetchInPieces(packed, heads, room, whole);
    }
    List<T> all = new ArrayList<>();
    whole.forEach(bytes -> all.addAll(new Packed<List<T>>(bytes).value()));
    return all;
  }

  /** Fetches the parcels that were too long, filling each job up to {@code room} bytes. */
  private void fetchInPieces(
      JavaRDD<Attempt<byte[]>> packed, List<Parcel> heads, long room, List<byte[]> whole) {
    int[] have = heads.stream().mapToInt(head -> head.bytes.length).toArray();
    int[] hashes = new int[have.length];
    packed.persist(StorageLevel.MEMORY_AND_DISK());
    try {
      for (long left = 0; left == 0; ) {
        int[] from = have.clone();
        left = room;
        for (int k = 0; k < have.length; k++) {
          have[k] += (int) Math.min(heads.get(k).length - from[k], left);
          left -= have[k] - from[k];
        }
        List<Parcel> pieces =
            run(
                packed,
                bytes ->
                    new Parcel(
                        bytes,
                        from[TaskContext.getPartitionId()],
                        have[TaskContext.getPartitionId()]));
        for (int k = 0; k < have.length; k++) {
          Parcel piece = pieces.get(k);
          if (from[k] == 0) {
            whole.set(k, new byte[heads.get(k).length]);
            hashes[k] = piece.hash;
          }
          if (have[k] > from[k]
              && (piece.hash != hashes[k] || piece.length != heads.get(k).length)) {
            throw new IllegalStateException(
                "A result changed while it was fetched in pieces. Raise"
                    + " spark.driver.maxResultSize.");
          }
          System.arraycopy(piece.bytes, 0, whole.get(k), from[k], piece.bytes.length);
        }
      }
    } finally {
      packed.unpersist(false);
    }
  }

  private List<Parcel> run(JavaRDD<Attempt<byte[]>> packed, Cut cut) {
    count++;
    return packed.map(bytes -> Attempt.of(() -> cut.of(bytes.get()))).collect().stream()
        .map(Attempt::get)
        .toList();
  }

  private static <T> byte[] pack(Iterator<T> part) {
    List<T> elements = new ArrayList<>();
    part.forEachRemaining(elements::add);
    return Packed.of(elements).bytes;
  }

  @Override
  public void close() {
    if (!context.sc().isStopped()) {
      cleaning.forEach(Runnable::run);
    }
    cleaning.clear();
  }

  private interface Cut extends Serializable {
    Parcel of(byte[] bytes);
  }

  /** A range of a partition's packed elements, with the length and the hash of the whole. */
  private static final class Parcel implements Serializable {
    private static final long serialVersionUID = 1L;

    private final byte[] bytes;
    private final int length;
    private final int hash;

    Parcel(byte[] whole, int from, int to) {
      length = whole.length;
      bytes = to - from == length ? whole : Arrays.copyOfRange(whole, from, to);
      hash = to - from == length || to == from ? 0 : Arrays.hashCode(whole);
    }
  }
}
