package org.freefista.logistic.table.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A growing list of indices with values. It grows by blocks, since an array that doubles needs up
 * to three times its content, and it stores no values for a block in which all are 1.
 */
public final class Entries {
  /** Small enough that no collector treats a block as a huge object. */
  private static final int BLOCK = 1 << 15;

  private final List<int[]> indexBlocks = new ArrayList<>();
  private final List<double @Nullable []> valueBlocks = new ArrayList<>();
  private int[] indices = {};
  private double @Nullable [] values;
  private boolean binary = true;
  private int size;

  public void add(int index, double value) {
    int at = size++ & (BLOCK - 1);
    if (at == 0) {
      indices = new int[BLOCK];
      values = null;
      indexBlocks.add(indices);
      valueBlocks.add(null);
    }
    indices[at] = index;
    if (values == null && value != 1) {
      values = new double[BLOCK];
      Arrays.fill(values, 0, at, 1);
      valueBlocks.set(valueBlocks.size() - 1, values);
      binary = false;
    }
    if (values != null) {
      values[at] = value;
    }
  }

  public int size() {
    return size;
  }

  /** Returns the memory that the entries take once they are in arrays. */
  public long bytes() {
    return (long) size * (binary ? Integer.BYTES : Integer.BYTES + Double.BYTES);
  }

  /** Moves the indices into one array, less {@code base}. It can be called once. */
  public int[] takeIndices(int base) {
    int[] all = new int[size];
    for (int block = 0; block < indexBlocks.size(); block++) {
      int[] part = indexBlocks.get(block);
      int start = block * BLOCK;
      for (int at = Math.min(BLOCK, size - start) - 1; at >= 0; at--) {
        all[start + at] = part[at] - base;
      }
    }
    indexBlocks.clear();
    return all;
  }

  /** Moves the values into one array, or returns null if all are 1. It can be called once. */
  public double @Nullable [] takeValues() {
    if (binary) {
      return null;
    }
    double[] all = new double[size];
    for (int block = 0; block < valueBlocks.size(); block++) {
      double[] part = valueBlocks.get(block);
      int start = block * BLOCK;
      int count = Math.min(BLOCK, size - start);
      if (part == null) {
        Arrays.fill(all, start, start + count, 1);
      } else {
        System.arraycopy(part, 0, all, start, count);
      }
    }
    valueBlocks.clear();
    return all;
  }
}
