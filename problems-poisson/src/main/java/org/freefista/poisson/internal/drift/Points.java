package org.freefista.poisson.internal.drift;

import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Places in a plane, sorted into square cells so that those near one are found quickly. Immutable.
 */
final class Points {
  private final double[] x;
  private final double[] y;
  private final double side;

  /** For each point its cell's number, above its own index; in rising order. */
  private final long[] sorted;

  /** Sorts the first so many points. The arrays are not copied. */
  Points(double[] x, double[] y, int count, double side) {
    this.x = x;
    this.y = y;
    this.side = side;
    sorted = new long[count];
    for (int k = 0; k < count; k++) {
      sorted[k] = key(cell(x[k]), cell(y[k])) | k;
    }
    Arrays.sort(sorted);
  }

  /**
   * Visits the points within a cell's side of a place, or an even sample of at most about so many.
   */
  void near(double placeX, double placeY, int most, IntConsumer visitor) {
    int[] ranges = new int[6];
    int total = 0;
    for (int row = 0; row < 3; row++) {
      ranges[2 * row] = first(key(cell(placeX) - 1, cell(placeY) + row - 1));
      ranges[2 * row + 1] = first(key(cell(placeX) + 2, cell(placeY) + row - 1));
      total += ranges[2 * row + 1] - ranges[2 * row];
    }
    int stride = total / (3 * most) + 1;
    for (int row = 0; row < 3; row++) {
      // Where the sample starts depends on the place, so that every point gets its turn.
      int skip = Math.floorMod(Double.hashCode(placeX) + row, stride);
      for (int at = ranges[2 * row] + skip; at < ranges[2 * row + 1]; at += stride) {
        int k = (int) (sorted[at] & (1 << 23) - 1);
        if ((x[k] - placeX) * (x[k] - placeX) + (y[k] - placeY) * (y[k] - placeY) <= side * side) {
          visitor.accept(k);
        }
      }
    }
  }

  private int first(long key) {
    int found = Arrays.binarySearch(sorted, key);
    return found >= 0 ? found : -found - 1;
  }

  private long cell(double position) {
    return Math.max(2, Math.min((long) Math.floor(position / side) + (1 << 16), (1 << 20) - 3));
  }

  /** Twenty bits each hold a cell's row and column, and 23 are left for a point's index. */
  private static long key(long column, long row) {
    return (row << 20 | column) << 23;
  }
}
