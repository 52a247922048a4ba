package org.freefista.core.penalty;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A parameter that is one number for all coordinates, or one number for each. */
record PerCoordinate(double shared, double @Nullable [] each) {
  static PerCoordinate of(double value) {
    return new PerCoordinate(value, null);
  }

  static PerCoordinate of(double[] values) {
    return new PerCoordinate(Double.NaN, values.clone());
  }

  /** Returns the parameters of consecutive blocks as one. */
  static PerCoordinate joined(int[] sizes, IntFunction<PerCoordinate> ofBlock) {
    return of(
        IntStream.range(0, sizes.length)
            .mapToObj(k -> IntStream.range(0, sizes[k]).mapToDouble(ofBlock.apply(k)::at))
            .flatMapToDouble(block -> block)
            .toArray());
  }

  double at(int j) {
    return each == null ? shared : each[j];
  }

  boolean isEverywhere(double value) {
    return each == null && shared == value;
  }

  /** Returns the number of coordinates, or −1 if any number fits. */
  int length() {
    return each == null ? -1 : each.length;
  }

  PerCoordinate plus(PerCoordinate other) {
    int length = Math.max(length(), other.length());
    if (length < 0) {
      return of(shared + other.shared);
    }
    double[] sum = new double[length];
    Arrays.setAll(sum, j -> at(j) + other.at(j));
    return new PerCoordinate(Double.NaN, sum);
  }

  PerCoordinate requireWeights(String name) {
    for (int j = 0; j < Math.abs(length()); j++) {
      Require.weight(name, at(j));
    }
    return this;
  }
}
