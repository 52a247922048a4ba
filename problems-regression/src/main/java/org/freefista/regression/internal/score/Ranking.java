package org.freefista.regression.internal.score;

import java.io.Serializable;
import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** The area under the ROC curve, with ties counted half, in bounded memory. */
final class Ranking implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With more distinct outputs than this, neighbouring ones count as ties. */
  private static final int MOST_BINS = 1 << 16;

  /** Keys that are ordered as the outputs are. Until they are gathered, one may occur twice. */
  private long[] keys = new long[16];

  /** For each key, the weight of the negative class and then that of the positive one. */
  private double[] weights = new double[32];

  private int size;
  private int droppedBits;

  void add(double output, boolean positive, double weight) {
    long bits = Double.doubleToLongBits(Math.abs(output));
    add(output < 0 ? -bits : bits, 0, positive ? 0 : weight, positive ? weight : 0);
  }

  void merge(Ranking other) {
    drop(Math.max(0, other.droppedBits - droppedBits));
    for (int k = 0; k < other.size; k++) {
      add(other.keys[k], other.droppedBits, other.weights[2 * k], other.weights[2 * k + 1]);
    }
  }

  /** Returns the area, or NaN without both classes. */
  double area() {
    gather();
    double total = Kernels.plain().sum(weights);
    double negatives = 0;
    double positives = 0;
    double ordered = 0;
    for (int k = 0; k < size; k++) {
      ordered += weights[2 * k + 1] / total * (negatives + weights[2 * k] / total / 2);
      negatives += weights[2 * k] / total;
      positives += weights[2 * k + 1] / total;
    }
    return Math.min(ordered / negatives / positives, 1);
  }

  private void add(long key, int keyDropped, double negative, double positive) {
    if (size == 2 * MOST_BINS) {
      gather();
    }
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, 2 * size);
      weights = Arrays.copyOf(weights, 4 * size);
    }
    keys[size] = key >> (droppedBits - keyDropped);
    weights[2 * size] = negative;
    weights[2 * size + 1] = positive;
    size++;
  }

  /** Sorts the keys and joins equal ones, dropping as few low bits as leave room. */
  private void gather() {
    long[] sorted = Arrays.copyOf(keys, size);
    Arrays.sort(sorted);
    int count = distinct(sorted, size, 0);
    int bits = 0;
    for (; count > MOST_BINS; bits++) {
      count = distinct(sorted, count, 1);
    }
    drop(bits);
    double[] sums = new double[weights.length];
    for (int k = 0; k < size; k++) {
      int place = Arrays.binarySearch(sorted, 0, count, keys[k]);
      sums[2 * place] += weights[2 * k];
      sums[2 * place + 1] += weights[2 * k + 1];
    }
    System.arraycopy(sorted, 0, keys, 0, count);
    weights = sums;
    size = count;
  }

  private void drop(int bits) {
    for (int k = 0; bits > 0 && k < size; k++) {
      keys[k] >>= bits;
    }
    droppedBits += bits;
  }

  /**
   * Shifts the first of some sorted keys, moves the distinct ones to the front, and counts them.
   */
  private static int distinct(long[] sorted, int length, int shift) {
    int count = 0;
    for (int k = 0; k < length; k++) {
      long key = sorted[k] >> shift;
      if (count == 0 || key != sorted[count - 1]) {
        sorted[count++] = key;
      }
    }
    return count;
  }
}
