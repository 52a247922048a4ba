package org.freefista.logistic;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/** Scores predictions one by one, in bounded memory. It is not thread-safe. */
final class Scorer {
  /** With more distinct log odds than this, neighbouring ones count as ties in the AUC. */
  private static final int MOST_BINS = 1 << 16;

  /** The weights of the negative and the positive class, by the rank key of the log odds. */
  private NavigableMap<Long, double[]> bins = new TreeMap<>();

  private int droppedBits;
  private double total;
  private double loss;
  private double correct;

  /** Counts a row with a label of ±1. */
  void add(double logOdds, double label, double weight) {
    if (weight == 0) {
      return;
    }
    total += weight;
    loss += weight * LogisticLoss.softplus(-label * logOdds);
    correct += (logOdds > 0) == (label > 0) ? weight : 0;
    bins.computeIfAbsent(rank(logOdds) >> droppedBits, key -> new double[2])[label > 0 ? 1 : 0] +=
        weight;
    while (bins.size() > MOST_BINS) {
      coarsen();
    }
  }

  /** Returns the scores so far, if any row had weight. */
  Optional<Scores> scores() {
    double negatives = 0;
    double positives = 0;
    double ordered = 0;
    for (double[] bin : bins.values()) {
      ordered += bin[1] / total * (negatives + bin[0] / total / 2);
      negatives += bin[0] / total;
      positives += bin[1] / total;
    }
    return total == 0
        ? Optional.empty()
        : Optional.of(
            new Scores(
                loss / total, Math.min(ordered / negatives / positives, 1), correct / total));
  }

  /** Drops as few low bits from the keys as it takes to free half of the bins. */
  private void coarsen() {
    int shift = 1;
    while (binsAfter(shift) > MOST_BINS / 2) {
      shift++;
    }
    NavigableMap<Long, double[]> merged = new TreeMap<>();
    for (Map.Entry<Long, double[]> bin : bins.entrySet()) {
      double[] sums = merged.computeIfAbsent(bin.getKey() >> shift, key -> new double[2]);
      sums[0] += bin.getValue()[0];
      sums[1] += bin.getValue()[1];
    }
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

  /** Returns a key that is ordered as the numbers are. */
  private static long rank(double value) {
    long size = Double.doubleToLongBits(Math.abs(value));
    return value < 0 ? -size : size;
  }
}
