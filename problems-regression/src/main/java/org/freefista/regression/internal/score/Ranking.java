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
    for (int shift = 0; shift < Long.SIZE; shift += Byte.SIZE) {
      sortByByte(shift);
    }
    join();
    while (size > MOST_BINS) {
      drop(1);
      join();
    }
  }

  private void drop(int bits) {
    for (int k = 0; bits > 0 && k < size; k++) {
      keys[k] >>= bits;
    }
    droppedBits += bits;
  }

  /** One pass of a radix sort, which carries the weights along and is quickly compiled. */
  private void sortByByte(int shift) {
    int[] places = new int[257];
    for (int k = 0; k < size; k++) {
      places[digit(keys[k], shift) + 1]++;
    }
    for (int digit = 1; digit < places.length; digit++) {
      places[digit] += places[digit - 1];
    }
    long[] sorted = new long[keys.length];
    double[] carried = new double[weights.length];
    for (int k = 0; k < size; k++) {
      int place = places[digit(keys[k], shift)]++;
      sorted[place] = keys[k];
      carried[2 * place] = weights[2 * k];
      carried[2 * place + 1] = weights[2 * k + 1];
    }
    keys = sorted;
    weights = carried;
  }

  private static int digit(long key, int shift) {
    return (int) ((key ^ Long.MIN_VALUE) >>> shift) & 0xff;
  }

  /** Adds up the weights of equal neighbours. */
  private void join() {
    int count = 0;
    for (int k = 0; k < size; k++) {
      if (count > 0 && keys[k] == keys[count - 1]) {
        weights[2 * count - 2] += weights[2 * k];
        weights[2 * count - 1] += weights[2 * k + 1];
      } else {
        keys[count] = keys[k];
        weights[2 * count] = weights[2 * k];
        weights[2 * count + 1] = weights[2 * k + 1];
        count++;
      }
    }
    Arrays.fill(weights, 2 * count, 2 * size, 0);
    size = count;
  }
}
