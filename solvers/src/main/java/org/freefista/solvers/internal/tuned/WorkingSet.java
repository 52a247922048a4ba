package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.penalty.SeparablePenalty;
import org.jspecify.annotations.Nullable;

/** Chooses the coordinates of a round: the support, and those that most violate optimality. */
final class WorkingSet {
  /** A round may always admit this many coordinates; beyond that, as many as the support has. */
  private static final int ADMITTED = 100;

  private final ColumnOperator operator;
  private final SeparablePenalty penalty;
  private final double[] scores;
  private final int[] found;
  private @Nullable Columns last;
  private boolean settled;

  WorkingSet(ColumnOperator operator, SeparablePenalty penalty) {
    this.operator = operator;
    this.penalty = penalty;
    scores = new double[operator.columns()];
    found = new int[operator.columns()];
  }

  /** Returns the columns on which x is not zero. */
  Columns support(double[] x) {
    int size = 0;
    for (int j = 0; j < scores.length; j++) {
      if (x[j] != 0) {
        found[size++] = j;
      }
    }
    return columns(size);
  }

  /** Returns whether the last choice found few violators beside the support. */
  boolean isSettled() {
    return settled;
  }

  /** Chooses, given the point and the negative gradient. */
  Columns choose(double[] x, double[] descent) {
    int kept = 0;
    int violators = 0;
    for (int j = 0; j < scores.length; j++) {
      double l1 = penalty.l1(j);
      if (x[j] != 0 || (l1 == 0 && penalty.lower(j) < 0 && penalty.upper(j) > 0)) {
        found[kept++] = j;
      } else if (Math.abs(descent[j]) > l1
          && (descent[j] > 0 ? penalty.upper(j) : penalty.lower(j)) != 0) {
        // Relative to its own weight, a violation does not depend on the units of the column.
        scores[j] = (Math.abs(descent[j]) - l1) / (l1 > 0 ? l1 : 1);
        found[found.length - ++violators] = j;
      }
    }
    settled = violators <= kept / 10;
    operator.thin(scores);
    int end = kept;
    for (int k = found.length - violators; k < found.length; k++) {
      found[end] = found[k];
      end += scores[found[k]] > 0 ? 1 : 0;
    }
    // What survives a thinning is already a choice, and grows with the size of the problem.
    int size = end - kept < violators ? end : Math.min(end, kept + Math.max(ADMITTED, kept));
    moveBestToFront(kept, end, size);
    for (int k = kept; k < end; k++) {
      scores[found[k]] = 0;
    }
    return columns(size);
  }

  private Columns columns(int size) {
    int[] indices = Arrays.copyOf(found, size);
    Arrays.sort(indices);
    if (last == null || !serves(last.indices(), indices)) {
      last = Columns.select(operator, penalty, indices);
    }
    return last;
  }

  /**
   * Returns whether the old columns include the wanted ones, and few enough others to be reused.
   */
  private static boolean serves(int[] old, int[] wanted) {
    int matched = 0;
    for (int k = 0; k < old.length && matched < wanted.length; k++) {
      matched += old[k] == wanted[matched] ? 1 : 0;
    }
    return matched == wanted.length && old.length <= 1.25 * wanted.length;
  }

  /** Quickselect: puts the highest scores among found[from..to) in front of the cut. */
  private void moveBestToFront(int from, int to, int cut) {
    int low = from;
    int high = to - 1;
    while (low < cut && cut <= high) {
      double pivot = scores[found[(low + high) >>> 1]];
      int left = low;
      int right = high;
      while (left <= right) {
        while (scores[found[left]] > pivot) {
          left++;
        }
        while (scores[found[right]] < pivot) {
          right--;
        }
        if (left <= right) {
          int swapped = found[left];
          found[left++] = found[right];
          found[right--] = swapped;
        }
      }
      if (cut <= right) {
        high = right;
      } else {
        low = left;
      }
    }
  }
}
