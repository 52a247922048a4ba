package org.freefista.solvers.internal.tuned;

import java.util.Arrays;

/** Operations on arrays of indices, which ascend unless a method says otherwise. */
final class Indices {
  private Indices() {}

  /** Returns the values at some positions, in any order. */
  static double[] gather(double[] values, int[] positions) {
    return gather(values, positions, positions.length);
  }

  /** Returns the values at the first so many positions. */
  static double[] gather(double[] values, int[] positions, int count) {
    double[] some = new double[count];
    for (int k = 0; k < some.length; k++) {
      some[k] = values[positions[k]];
    }
    return some;
  }

  static int[] gather(int[] values, int[] positions) {
    int[] some = new int[positions.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = values[positions[k]];
    }
    return some;
  }

  /** Returns where each wanted index, in any order, lies among others; below 0 if nowhere. */
  static int[] positions(int[] wanted, int[] among) {
    int[] positions = new int[wanted.length];
    for (int k = 0; k < wanted.length; k++) {
      positions[k] = Arrays.binarySearch(among, wanted[k]);
    }
    return positions;
  }

  /** Returns the places of the entries below 0. */
  static int[] missing(int[] positions) {
    int[] places = new int[positions.length];
    int count = 0;
    for (int k = 0; k < positions.length; k++) {
      if (positions[k] < 0) {
        places[count++] = k;
      }
    }
    return Arrays.copyOf(places, count);
  }

  /** Returns 0, 1, … up to but without a size. */
  static int[] all(int size) {
    int[] all = new int[size];
    for (int k = 0; k < size; k++) {
      all[k] = k;
    }
    return all;
  }

  static int[] union(int[] a, int[] b) {
    int[] both = new int[a.length + b.length];
    int count = 0;
    for (int i = 0, k = 0; i < a.length || k < b.length; count++) {
      both[count] = k == b.length || (i < a.length && a[i] <= b[k]) ? a[i] : b[k];
      i += i < a.length && a[i] == both[count] ? 1 : 0;
      k += k < b.length && b[k] == both[count] ? 1 : 0;
    }
    return Arrays.copyOf(both, count);
  }

  /** Returns how many indices lie below a limit. */
  static int below(int[] indices, int limit) {
    int found = Arrays.binarySearch(indices, limit);
    return found >= 0 ? found : -found - 1;
  }
}
