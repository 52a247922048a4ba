package org.freefista.spark.internal.data;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.rows.Block;
import org.jspecify.annotations.Nullable;

/**
 * The rows of one partition, as plain arrays that any of Spark's serialisers can store and send. It
 * is immutable, and {@link ShardBuilder} makes it.
 */
public final class Shard implements Serializable {
  private static final long serialVersionUID = 1L;

  /** The length of a row, which is 0 if there is none. */
  final int width;

  final int[] starts;
  final int[] indices;
  final double[] labels;

  /** Each of these three is null if all its numbers are 1. */
  final double @Nullable [] values;

  final double @Nullable [] weights;
  final double @Nullable [] exposures;
  final long @Nullable [] groups;

  /** The entries that stand for missing cells, ascending. */
  final int[] filled;

  private transient volatile @Nullable Block block;
  private transient volatile @Nullable Shard keptSorted;
  private transient volatile long fingerprint;

  Shard(int width, int[] starts, int[] indices, int[] filled, Numbers numbers) {
    this.width = width;
    this.starts = starts;
    this.indices = indices;
    this.filled = filled;
    values = numbers.values();
    labels = numbers.labels();
    weights = numbers.weights();
    exposures = numbers.exposures();
    groups = numbers.groups();
  }

  record Numbers(
      double @Nullable [] values,
      double[] labels,
      double @Nullable [] weights,
      double @Nullable [] exposures,
      long @Nullable [] groups)
      implements Serializable {}

  /** Returns the shards one below the other. */
  public static Shard joined(List<Shard> shards) {
    if (shards.size() == 1) {
      return shards.get(0);
    }
    ShardBuilder whole =
        new ShardBuilder(
            Math.toIntExact(shards.stream().mapToLong(Shard::rows).sum()),
            Math.toIntExact(shards.stream().mapToLong(Shard::entries).sum()));
    shards.forEach(shard -> whole.copy(shard, 0, shard.rows()));
    return whole.build(shards.stream().mapToInt(shard -> shard.width).max().orElse(0));
  }

  public int rows() {
    return labels.length;
  }

  public int entries() {
    return indices.length;
  }

  /** Returns the rows as the engine takes them, with the width of the whole. */
  Block block(int features) {
    Block made = block;
    if (made == null) {
      made = Block.of(Matrix.sparseRows(features, starts, indices, values), labels);
      made = weights == null ? made : made.withWeights(weights);
      made = exposures == null ? made : made.withExposures(exposures);
      made = groups == null ? made : made.withGroups(groups);
      made = filled.length == 0 ? made : made.withGaps(gaps());
      block = made;
    }
    return made;
  }

  /** Returns the number of entries in each column. */
  double[] counts(int features) {
    double[] counts = new double[features];
    for (int feature : indices) {
      counts[feature]++;
    }
    return counts;
  }

  private Map<Integer, int[]> gaps() {
    Map<Integer, List<Integer>> found = new HashMap<>();
    int row = 0;
    for (int entry : filled) {
      while (starts[row + 1] <= entry) {
        row++;
      }
      found.computeIfAbsent(indices[entry], feature -> new ArrayList<>()).add(row);
    }
    Map<Integer, int[]> gaps = new TreeMap<>();
    found.forEach((feature, rows) -> gaps.put(feature, rows.stream().mapToInt(i -> i).toArray()));
    return gaps;
  }

  /** Returns {@link #sorted}, and keeps it for the next job. */
  Shard keptSorted() {
    Shard known = keptSorted;
    if (known == null) {
      known = sorted();
      keptSorted = known;
    }
    return known;
  }

  /** Returns the same rows in an order that does not depend on how they arrived. */
  Shard sorted() {
    long[] hashes = new long[rows()];
    Arrays.setAll(hashes, this::hash);
    ShardBuilder sorted = new ShardBuilder(rows(), entries());
    for (int row : orderOf(hashes)) {
      sorted.copy(this, row, row + 1);
    }
    return sorted.build(width);
  }

  /** Returns a hash of all rows, in their order. */
  long fingerprint() {
    if (fingerprint == 0) {
      long hash = 0;
      for (int row = 0; row < rows(); row++) {
        hash = mixed(hash, hash(row));
      }
      fingerprint = hash;
    }
    return fingerprint;
  }

  private long hash(int row) {
    long hash = mixed(mixed(0, bits(labels, row)), bits(weights, row));
    hash = mixed(hash, bits(exposures, row));
    for (int entry = starts[row]; entry < starts[row + 1]; entry++) {
      hash = mixed(mixed(hash, indices[entry]), bits(values, entry));
    }
    return hash;
  }

  private static long bits(double @Nullable [] numbers, int place) {
    return Double.doubleToRawLongBits(numbers == null ? 1 : numbers[place]);
  }

  public static long mixed(long hash, long value) {
    long product = (hash ^ value) * 0x9E3779B97F4A7C15L + 1;
    return product ^ (product >>> 29);
  }

  /**
   * Returns the places of the hashes, in ascending order of those. Sorting objects is far slower.
   */
  static int[] orderOf(long[] hashes) {
    long low = 2L * Integer.highestOneBit(hashes.length | 1) - 1;
    long[] keys = new long[hashes.length];
    Arrays.setAll(keys, place -> (hashes[place] & ~low) | place);
    Arrays.sort(keys);
    // The places have displaced the hashes' last bits, which an insertion sort now takes into
    // account.
    int[] order = new int[keys.length];
    for (int k = 0; k < order.length; k++) {
      int place = (int) (keys[k] & low);
      int slot = k;
      for (; slot > 0 && hashes[order[slot - 1]] > hashes[place]; slot--) {
        order[slot] = order[slot - 1];
      }
      order[slot] = place;
    }
    return order;
  }

  /** Sends each index and value in the fewest bytes that hold all of them exactly. */
  private Object writeReplace() {
    return new Wire(
        width,
        starts,
        Narrow.indices(indices, width),
        Narrow.values(values),
        filled,
        new Numbers(null, labels, weights, exposures, groups));
  }

  private record Wire(
      int width, int[] starts, Object indices, @Nullable Object values, int[] filled, Numbers byRow)
      implements Serializable {
    private Object readResolve() {
      return new Shard(
          width,
          starts,
          Narrow.toInts(indices),
          filled,
          new Numbers(
              Narrow.toDoubles(values),
              byRow.labels,
              byRow.weights,
              byRow.exposures,
              byRow.groups));
    }
  }
}
