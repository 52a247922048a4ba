package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.freefista.regression.internal.rows.Block;
import org.jspecify.annotations.Nullable;

/** One shard for each partition, cached on the executors, and what the driver knows of them. */
public final class Shards {
  /** The distinct labels are listed until there are more than this. */
  public static final int MOST_CLASSES = 1000;

  private final Jobs jobs;
  private final Driver driver;
  private final JavaRDD<Shard> shards;
  private final List<Census> parts;
  private final Test unsorted;
  private @Nullable Shared<double[]> counts;

  private interface Test extends Serializable {
    boolean test(Shard shard);

    /** Returns the shard, sorted if it passes. */
    default Shard sort(Shard shard) {
      return test(shard) ? shard.keptSorted() : shard;
    }
  }

  /**
   * What the first job tells of a shard.
   *
   * @param shard the shard itself, if the driver is likely to want it
   * @param fingerprint that of the shard, unless it has come along
   */
  private record Census(
      int rows, int entries, int width, double[] labels, long fingerprint, @Nullable Shard shard)
      implements Serializable {
    static Census of(Shard shard, boolean sent) {
      return new Census(
          shard.rows(),
          shard.entries(),
          shard.width,
          distinct(shard.labels),
          sent ? 0 : shard.fingerprint(),
          sent ? shard : null);
    }
  }

  /**
   * Runs one job, which makes and caches the shards. One that is lost is made again, and must then
   * match what the driver holds of it.
   *
   * @param ordered whether the rows always come in one order, as those of a shuffle do not. If not,
   *     a shard is sorted before any job works on it; one that is only fetched is spared that
   */
  public Shards(Jobs jobs, Driver driver, boolean ordered, JavaRDD<Attempt<Shard>> made) {
    this.jobs = jobs;
    this.driver = driver;
    long count = made.getNumPartitions();
    Test small =
        shard -> driver.gathers(count * shard.rows(), shard.width, count * shard.entries(), 1);
    unsorted = shard -> !ordered && small.test(shard);
    shards =
        jobs.cache(
                made.map(
                    shard ->
                        Attempt.of(
                            () ->
                                ordered || small.test(shard.get())
                                    ? shard.get()
                                    : shard.get().sorted())))
            .map(Attempt::get);
    parts = jobs.collect(shards.map(shard -> Census.of(shard, small.test(shard))));
  }

  public Driver driver() {
    return driver;
  }

  public long rows() {
    return parts.stream().mapToLong(Census::rows).sum();
  }

  public long entries() {
    return parts.stream().mapToLong(Census::entries).sum();
  }

  /** Returns the distinct lengths of the rows, ascending. */
  public int[] widths() {
    return parts.stream()
        .filter(part -> part.rows > 0)
        .mapToInt(Census::width)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Returns the distinct labels, ascending, or some of them if there are too many for classes. */
  public double[] labels() {
    return distinct(parts.stream().flatMapToDouble(part -> Arrays.stream(part.labels)).toArray());
  }

  /** Returns all rows as one block, if the driver had better hold them for so many outputs. */
  public Optional<Block> gathered(int outputs) {
    if (!driver.gathers(rows(), width(), entries(), outputs)) {
      return Optional.empty();
    }
    List<Shard> here = parts.stream().map(Census::shard).filter(Objects::nonNull).toList();
    return Optional.of(
        Shard.joined(here.size() == parts.size() ? here : jobs.collect(checked())).block(width()));
  }

  /** Returns the rows where they are. */
  public Blocks blocks() {
    int width = width();
    return new Blocks(
        jobs,
        checked().map(shard -> shard.block(width)),
        parts.stream().mapToInt(Census::rows).toArray(),
        width,
        this::counts);
  }

  private Shared<double[]> counts() {
    if (counts == null) {
      int width = width();
      counts = jobs.share(blocks().sum(width, shards.map(shard -> shard.counts(width))));
    }
    return counts;
  }

  private int width() {
    return parts.stream().mapToInt(Census::width).max().orElse(0);
  }

  private JavaRDD<Shard> checked() {
    long[] fingerprints =
        parts.stream()
            .mapToLong(
                part ->
                    part.shard == null ? part.fingerprint : unsorted.sort(part.shard).fingerprint())
            .toArray();
    return shards
        .map(unsorted::sort)
        .map(
            shard -> {
              int index = TaskContext.getPartitionId();
              if (shard.fingerprint() != fingerprints[index]) {
                throw new IllegalStateException(
                    "Partition "
                        + index
                        + " was lost, and came back with other rows. Checkpoint the DataFrame"
                        + " before fitting, or leave the file unchanged.");
              }
              return shard;
            });
  }

  private static double[] distinct(double[] labels) {
    double[] found = new double[MOST_CLASSES + 1];
    int count = 0;
    for (int i = 0; i < labels.length && count < found.length; i++) {
      int place = -Arrays.binarySearch(found, 0, count, labels[i]) - 1;
      if (place >= 0) {
        System.arraycopy(found, place, found, place + 1, count++ - place);
        found[place] = labels[i];
      }
    }
    return Arrays.copyOf(found, count);
  }
}
