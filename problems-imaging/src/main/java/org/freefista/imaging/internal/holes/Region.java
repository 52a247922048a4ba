package org.freefista.imaging.internal.holes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * A set of pixels of an image. No method changes it.
 *
 * @param pixels by y · width + x
 */
record Region(int width, int height, BitSet pixels) {
  boolean isEmpty() {
    return pixels.isEmpty();
  }

  /** Returns the centres of the squares of side 2 · radius + 1 that hold no other pixel. */
  Region eroded(int radius) {
    return swept(radius, -1);
  }

  /** Returns the pixels that are within a radius of these, across and down. */
  Region dilated(int radius) {
    return swept(radius, 1);
  }

  Region and(Region other) {
    BitSet both = (BitSet) pixels.clone();
    both.and(other.pixels);
    return new Region(width, height, both);
  }

  Region without(Region other) {
    BitSet rest = (BitSet) pixels.clone();
    rest.andNot(other.pixels);
    return new Region(width, height, rest);
  }

  /** Returns the pixels of an image of half the size that cover any of these. */
  Region halved() {
    int columns = (width + 1) / 2;
    BitSet half = new BitSet();
    for (int pixel = pixels.nextSetBit(0); pixel >= 0; pixel = pixels.nextSetBit(pixel + 1)) {
      half.set(pixel / width / 2 * columns + pixel % width / 2);
    }
    return new Region(columns, (height + 1) / 2, half);
  }

  /** Returns the pixels of each connected part, in rising order. */
  List<int[]> parts() {
    List<int[]> parts = new ArrayList<>();
    BitSet left = (BitSet) pixels.clone();
    int[] queue = new int[left.cardinality()];
    for (int seed = left.nextSetBit(0); seed >= 0; seed = left.nextSetBit(seed)) {
      int count = 0;
      queue[count++] = seed;
      left.clear(seed);
      for (int next = 0; next < count; next++) {
        int x = queue[next] % width;
        int[] steps = {x > 0 ? -1 : 0, x < width - 1 ? 1 : 0, -width, width};
        for (int step : steps) {
          int neighbour = queue[next] + step;
          if (neighbour >= 0 && left.get(neighbour)) {
            left.clear(neighbour);
            queue[count++] = neighbour;
          }
        }
      }
      Arrays.sort(queue, 0, count);
      parts.add(Arrays.copyOf(queue, count));
    }
    return parts;
  }

  /** Moves the ends of each run along the rows outwards or inwards, and then combines rows. */
  private Region swept(int radius, int outwards) {
    BitSet[] rows = new BitSet[height];
    boolean any = false;
    for (int y = 0; y < height; y++) {
      rows[y] = sweptRow(pixels.get(y * width, (y + 1) * width), outwards * radius);
      any |= !rows[y].isEmpty();
    }
    BitSet result = new BitSet();
    for (int y = 0; any && y < height; y++) {
      BitSet row = (BitSet) rows[y].clone();
      for (int other = Math.max(0, y - radius);
          other <= Math.min(height - 1, y + radius);
          other++) {
        if (outwards > 0) {
          row.or(rows[other]);
        } else {
          row.and(rows[other]);
        }
      }
      for (int from = row.nextSetBit(0); from >= 0; from = row.nextSetBit(row.nextClearBit(from))) {
        result.set(y * width + from, y * width + row.nextClearBit(from));
      }
    }
    return new Region(width, height, result);
  }

  private BitSet sweptRow(BitSet row, int growth) {
    BitSet swept = new BitSet();
    for (int from = row.nextSetBit(0); from >= 0; ) {
      int to = row.nextClearBit(from);
      int left = from == 0 ? 0 : Math.max(0, from - growth);
      int right = to == width ? width : Math.min(width, to + growth);
      if (left < right) {
        swept.set(left, right);
      }
      from = row.nextSetBit(to);
    }
    return swept;
  }
}
