package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.linear.ColumnOperator;

/**
 * Collects the coefficients that must be in a working set, and the most urgent of those that may.
 * When it has enough it raises its floor, so that most of a wide problem costs one comparison each.
 */
final class Candidates {
  /** The urgency of a coefficient that must be in the working set. */
  static final double KEPT = Double.POSITIVE_INFINITY;

  private final int wanted;
  private int[] kept = new int[64];
  private int keptCount;
  private int[] indices = new int[64];
  private double[] urgencies = new double[64];
  private int count;
  private int violators;
  private double floor;

  /** Collects at least the best so many among those above a floor. */
  Candidates(double floor, int wanted) {
    this.floor = floor;
    this.wanted = wanted;
  }

  /** Returns the urgency up to which a coefficient is turned away. */
  double floor() {
    return floor;
  }

  /** Returns how many violate optimality; beyond the wanted number, it stops counting them all. */
  int violators() {
    return violators;
  }

  void add(int index, double urgency) {
    if (urgency == KEPT) {
      kept = keptCount < kept.length ? kept : Arrays.copyOf(kept, 2 * keptCount);
      kept[keptCount++] = index;
    } else if (urgency > floor) {
      if (count == indices.length) {
        indices = Arrays.copyOf(indices, 2 * count);
        urgencies = Arrays.copyOf(urgencies, 2 * count);
      }
      indices[count] = index;
      urgencies[count++] = urgency;
      violators += urgency > 1 ? 1 : 0;
      if (count >= 2L * wanted) {
        keepBest(wanted);
        floor = KEPT;
        for (int k = 0; k < count; k++) {
          floor = Math.min(floor, urgencies[k]);
        }
      }
    }
  }

  /** Returns the coefficients that must come, ascending. */
  int[] kept() {
    int[] sorted = Arrays.copyOf(kept, keptCount);
    Arrays.sort(sorted);
    return sorted;
  }

  /** Returns the others, ascending. */
  int[] indices() {
    int[] sorted = Arrays.copyOf(indices, count);
    Arrays.sort(sorted);
    return sorted;
  }

  /**
   * Lets an operator thin the violators, scoring each column by the best of its outputs, and drops
   * the rest. Returns whether the operator took any away.
   */
  boolean thin(ColumnOperator design) {
    double[] scores = new double[design.columns()];
    for (int k = 0; k < count; k++) {
      int column = indices[k] % scores.length;
      scores[column] = Math.max(scores[column], urgencies[k] - 1);
    }
    design.thin(scores);
    int left = 0;
    for (int k = 0; k < count; k++) {
      if (urgencies[k] > 1 && scores[indices[k] % scores.length] > 0) {
        swap(left++, k);
      }
    }
    count = left;
    return left < violators;
  }

  /** Drops all but the most urgent so many, by quickselect. */
  void keepBest(int size) {
    int low = 0;
    int high = count - 1;
    while (low < size && size <= high) {
      double pivot = urgencies[(low + high) >>> 1];
      int left = low;
      int right = high;
      while (left <= right) {
        while (urgencies[left] > pivot) {
          left++;
        }
        while (urgencies[right] < pivot) {
          right--;
        }
        if (left <= right) {
          swap(left++, right--);
        }
      }
      if (size <= right) {
        high = right;
      } else {
        low = left;
      }
    }
    count = Math.min(count, size);
  }

  private void swap(int a, int b) {
    int index = indices[a];
    indices[a] = indices[b];
    indices[b] = index;
    double urgency = urgencies[a];
    urgencies[a] = urgencies[b];
    urgencies[b] = urgency;
  }
}
