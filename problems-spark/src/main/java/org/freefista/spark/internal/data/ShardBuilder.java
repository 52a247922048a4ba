package org.freefista.spark.internal.data;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.jspecify.annotations.Nullable;

/** Collects the rows of a {@link Shard}: for each, its entries and then its end. */
public final class ShardBuilder {
  private static final int LONGEST = Integer.MAX_VALUE - 8;

  private final IntStream.Builder filled = IntStream.builder();
  private final MostlyOnes values = new MostlyOnes();
  private final MostlyOnes weights = new MostlyOnes();
  private final MostlyOnes exposures = new MostlyOnes();
  private int[] starts;
  private int[] indices;
  private double[] labels;
  private long @Nullable [] groups;
  private int rows;
  private int entries;

  public ShardBuilder() {
    this(256, 1024);
  }

  ShardBuilder(int expectedRows, int expectedEntries) {
    starts = new int[expectedRows + 1];
    labels = new double[expectedRows];
    indices = new int[expectedEntries];
  }

  /** Adds an entry to the current row, unless it is zero. */
  public void add(int feature, double value) {
    if (value != 0) {
      append(feature, value);
    }
  }

  /** Adds an entry that stands for a missing cell. */
  public void addFilled(int feature, double value) {
    filled.add(entries);
    append(feature, value);
  }

  private void append(int feature, double value) {
    if (entries == indices.length) {
      indices = Arrays.copyOf(indices, grown(entries));
    }
    values.set(entries, value, indices.length);
    indices[entries++] = feature;
  }

  /** Ends the current row. */
  public void end(double label, double weight, double exposure) {
    if (rows == labels.length) {
      labels = Arrays.copyOf(labels, grown(rows));
      starts = Arrays.copyOf(starts, labels.length + 1);
    }
    weights.set(rows, weight, labels.length);
    exposures.set(rows, exposure, labels.length);
    labels[rows] = label;
    starts[++rows] = entries;
  }

  /** Sets the group of the row that has just ended. */
  public void group(long group) {
    if (groups == null || groups.length < rows) {
      groups = groups == null ? new long[labels.length] : Arrays.copyOf(groups, labels.length);
    }
    groups[rows - 1] = group;
  }

  /** Adds a range of another shard's rows, for which the constructor has made room. */
  void copy(Shard source, int from, int to) {
    int first = source.starts[from];
    int count = source.starts[to] - first;
    int shift = entries - first;
    System.arraycopy(source.indices, first, indices, entries, count);
    values.copy(source.values, first, entries, count, indices.length);
    int found = Arrays.binarySearch(source.filled, first);
    for (int k = found < 0 ? -found - 1 : found;
        k < source.filled.length && source.filled[k] < first + count;
        k++) {
      filled.add(source.filled[k] + shift);
    }
    for (int row = from; row < to; row++) {
      entries = source.starts[row + 1] + shift;
      end(source.labels[row], at(source.weights, row), at(source.exposures, row));
      if (source.groups != null) {
        group(source.groups[row]);
      }
    }
  }

  /** Returns the shard, which may share arrays with this builder. */
  public Shard build(int width) {
    return new Shard(
        width,
        starts.length == rows + 1 ? starts : Arrays.copyOf(starts, rows + 1),
        indices.length == entries ? indices : Arrays.copyOf(indices, entries),
        filled.build().toArray(),
        new Shard.Numbers(
            values.first(entries),
            labels.length == rows ? labels : Arrays.copyOf(labels, rows),
            weights.first(rows),
            exposures.first(rows),
            groups == null ? null : Arrays.copyOf(groups, rows)));
  }

  private static double at(double @Nullable [] numbers, int place) {
    return numbers == null ? 1 : numbers[place];
  }

  private static int grown(int length) {
    if (length >= LONGEST - 1) {
      throw new InvalidInputException(
          "A partition has over 2 billion rows or non-zeros. Repartition the data.");
    }
    return (int) Math.min(2L * length + 16, LONGEST - 1);
  }

  /** Numbers that take no room for as long as all are 1. */
  private static final class MostlyOnes {
    private double @Nullable [] numbers;

    void set(int place, double value, int capacity) {
      if (numbers != null || value != 1) {
        room(place, capacity)[place] = value;
      }
    }

    void copy(double @Nullable [] source, int from, int place, int count, int capacity) {
      if (source != null) {
        System.arraycopy(source, from, room(place, capacity), place, count);
      } else if (numbers != null) {
        Arrays.fill(room(place, capacity), place, place + count, 1);
      }
    }

    double @Nullable [] first(int count) {
      return numbers == null || numbers.length == count ? numbers : Arrays.copyOf(numbers, count);
    }

    /** Returns an array of this capacity, which holds the numbers before a place. */
    private double[] room(int place, int capacity) {
      if (numbers == null) {
        numbers = new double[capacity];
        Arrays.fill(numbers, 0, place, 1);
      } else if (numbers.length < capacity) {
        numbers = Arrays.copyOf(numbers, capacity);
      }
      return numbers;
    }
  }
}
