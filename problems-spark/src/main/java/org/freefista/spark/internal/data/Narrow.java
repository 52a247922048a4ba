package org.freefista.spark.internal.data;

import org.jspecify.annotations.Nullable;

/**
 * Arrays in a narrower type, where that loses nothing. Spark copies a result about six times on its
 * way to the driver, so each byte counts.
 */
final class Narrow {
  private Narrow() {}

  /** Returns indices below a bound as chars, or else as they are. */
  static Object indices(int[] indices, int bound) {
    if (bound > Character.MAX_VALUE + 1) {
      return indices;
    }
    char[] narrow = new char[indices.length];
    for (int k = 0; k < narrow.length; k++) {
      narrow[k] = (char) indices[k];
    }
    return narrow;
  }

  static int[] toInts(Object indices) {
    if (!(indices instanceof char[] narrow)) {
      return (int[]) indices;
    }
    int[] wide = new int[narrow.length];
    for (int k = 0; k < wide.length; k++) {
      wide[k] = narrow[k];
    }
    return wide;
  }

  /** Returns the values as floats if all are, as counts and codes are, or else as they are. */
  static @Nullable Object values(double @Nullable [] values) {
    if (values == null) {
      return null;
    }
    float[] narrow = new float[values.length];
    for (int k = 0; k < narrow.length; k++) {
      narrow[k] = (float) values[k];
      if (narrow[k] != values[k]) {
        return values;
      }
    }
    return narrow;
  }

  static double @Nullable [] toDoubles(@Nullable Object values) {
    if (!(values instanceof float[] narrow)) {
      return (double[]) values;
    }
    double[] wide = new double[narrow.length];
    for (int k = 0; k < wide.length; k++) {
      wide[k] = narrow[k];
    }
    return wide;
  }
}
