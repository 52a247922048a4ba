package org.freefista.regression.internal.score;

import java.io.Serializable;
import java.util.Map;
import java.util.TreeMap;

/** The area under the ROC curve, with ties counted half, in bounded memory. */
final class Ranking implements Serializable {
  private static final long serialVersionUID = 1L;

  /** With more distinct outputs than this, neighbouring ones count as ties. */
  private static final int MOST_BINS = 1 << 16;

  /** The weights of the negative and the positive class, by a key ordered as the outputs are. */
  private TreeMap<Long, double[]> bins = new TreeMap<>();

  private int droppedBits;
  private double total;

  void add(double output, boolean positive, double weight) {
    long size = Double.doubleToLongBits(Math.abs(output));
    bin(bins, (output < 0 ? -size : size) >> droppedBits)[positive ? 1 : 0] += weight;
    total += weight;
    bound();
  }

  void merge(Ranking other) {
    if (other.droppedBits > droppedBits) {
      coarsen(other.droppedBits - droppedBits);
    }
    pour(other.bins, droppedBits - other.droppedBits, bins);
    total += other.total;
    bound();
  }

  /** Returns the area, or NaN without both classes. */
  double area() {
    double negatives = 0;
    double positives = 0;
    double ordered = 0;
    for (double[] bin : bins.values()) {
      ordered += bin[1] / total * (negatives + bin[0] / total / 2);
      negatives += bin[0] / total;
      positives += bin[1] / total;
    }
    return Math.min(ordered / negatives / positives, 1);
  }

  /** Drops as few low bits from the keys as it takes to free half of the bins. */
  private void bound() {
    if (bins.size() > MOST_BINS) {
      int shift = 1;
      while (binsAfter(shift) > MOST_BINS / 2) {
        shift++;
      }
      coarsen(shift);
    }
  }

  private void coarsen(int shift) {
    TreeMap<Long, double[]> merged = new TreeMap<>();
    pour(bins, shift, merged);
    bins = merged;
    droppedBits += shift;
  }

  private int binsAfter(int shift) {
    int count = 1;
    long previous = bins.firstKey() >> shift;
    for (long key : bins.keySet()) {
      count += key >> shift == previous ? 0 : 1;
      previous = key >> shift;
    }
    return count;
  }

  private static void pour(Map<Long, double[]> from, int shift, Map<Long, double[]> into) {
    for (Map.Entry<Long, double[]> entry : from.entrySet()) {
      double[] sums = bin(into, entry.getKey() >> shift);
      sums[0] += entry.getValue()[0];
      sums[1] += entry.getValue()[1];
    }
  }

  private static double[] bin(Map<Long, double[]> bins, long key) {
    return bins.computeIfAbsent(key, absent -> new double[2]);
  }
}
