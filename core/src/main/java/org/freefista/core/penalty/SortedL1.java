package org.freefista.core.penalty;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.internal.Scratch;

/** The norm of SLOPE: the largest weight times the largest magnitude, plus the next, and so on. */
final class SortedL1 extends Seminorm {
  /** Ascending, as sorted magnitudes are. */
  private final double[] weights;

  private final Scratch<Space> scratch;

  private SortedL1(double[] ascending) {
    super(1, ascending.length);
    weights = ascending;
    int n = ascending.length;
    scratch = new Scratch<>(() -> new Space(new double[n], new double[n], new int[n + 1]));
  }

  static Penalty of(double[] weights) {
    double[] ascending = new double[weights.length];
    for (int k = 0; k < weights.length; k++) {
      ascending[weights.length - 1 - k] = Require.weight("SLOPE weight", weights[k]);
      if (k > 0 && weights[k] > weights[k - 1]) {
        throw new InvalidInputException(
            "The weights of SLOPE must not rise, but weight %d is %s after %s."
                .formatted(k, weights[k], weights[k - 1]));
      }
    }
    return weights.length == 0 || weights[0] == 0 ? Penalties.none() : new SortedL1(ascending);
  }

  @Override
  double norm(double[] x) {
    Space space = sort(x);
    double sum = 0;
    for (int k = 0; k < x.length; k++) {
      sum += weights[k] * space.sorted[k];
    }
    scratch.giveBack(space);
    return sum;
  }

  /**
   * Subtracts the weights from the sorted magnitudes, and pools neighbours that fall out of order.
   */
  @Override
  void shrink(double[] v, double threshold, double[] out) {
    Space space = sort(v);
    double[] levels = space.levels;
    int[] starts = space.starts;
    int pools = 0;
    for (int k = 0; k < v.length; k++) {
      double level = space.sorted[k] - threshold * weights[k];
      int start = k;
      while (pools > 0 && levels[pools - 1] > level) {
        int earlier = starts[--pools];
        level += (levels[pools] - level) * (start - earlier) / (k + 1 - earlier);
        start = earlier;
      }
      levels[pools] = level;
      starts[pools++] = start;
    }
    starts[pools] = v.length;
    for (int pool = pools - 1; pool >= 0; pool--) {
      Arrays.fill(levels, starts[pool], starts[pool + 1], Math.max(levels[pool], 0));
    }
    // Equal magnitudes have equal results, so a search finds each entry's place.
    for (int j = 0; j < v.length; j++) {
      double level = levels[Arrays.binarySearch(space.sorted, Math.abs(v[j]))];
      out[j] = v[j] < 0 ? 0 - level : level;
    }
    scratch.giveBack(space);
  }

  /** The largest ratio of the k largest magnitudes to the k largest weights, each summed. */
  @Override
  double dualNorm(double[] v) {
    Space space = sort(v);
    double magnitudes = 0;
    double allowed = 0;
    double largest = 0;
    for (int k = v.length - 1; k >= 0; k--) {
      magnitudes += space.sorted[k];
      allowed += weights[k];
      largest = Math.max(largest, magnitudes / allowed);
    }
    scratch.giveBack(space);
    return largest;
  }

  /** Takes the scratch space, with the magnitudes of x sorted into it. */
  private Space sort(double[] x) {
    Space space = scratch.take();
    for (int j = 0; j < x.length; j++) {
      space.sorted[j] = Math.abs(x[j]);
    }
    Arrays.sort(space.sorted);
    return space;
  }

  private record Space(double[] sorted, double[] levels, int[] starts) {}
}
