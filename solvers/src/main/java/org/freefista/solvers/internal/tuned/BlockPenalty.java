package org.freefista.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.kernel.Kernels;

/**
 * The penalty on a working set: Σ l1ₐ |xₐ| + (l2ₐ/2) xₐ² within bounds, plus the norms of groups. A
 * coordinate in a group has no bounds. It is immutable.
 */
final class BlockPenalty {
  private final double[] l1;
  private final double[] l2;
  private final double[] lower;
  private final double[] upper;
  private final List<GroupNorm> groups;
  private final boolean bounded;

  /** Takes over the arrays. */
  BlockPenalty(double[] l1, double[] l2, double[] lower, double[] upper, List<GroupNorm> groups) {
    this.l1 = l1;
    this.l2 = l2;
    this.lower = lower;
    this.upper = upper;
    this.groups = groups;
    boolean any = false;
    for (int a = 0; a < l1.length; a++) {
      any |= Double.isFinite(lower[a]) || Double.isFinite(upper[a]);
    }
    bounded = any;
  }

  /** Returns this penalty without its squares, as a function of scales ∘ x. */
  BlockPenalty scaled(double[] scales) {
    int size = scales.length;
    double[] newL1 = new double[size];
    double[] newLower = new double[size];
    double[] newUpper = new double[size];
    for (int a = 0; a < size; a++) {
      newL1[a] = Math.min(l1[a] / scales[a], Double.MAX_VALUE);
      newLower[a] = lower[a] * scales[a];
      newUpper[a] = upper[a] * scales[a];
    }
    List<GroupNorm> newGroups = new ArrayList<>(groups.size());
    for (GroupNorm group : groups) {
      newGroups.add(group.scaled(scales));
    }
    return new BlockPenalty(newL1, new double[size], newLower, newUpper, newGroups);
  }

  double l1(int a) {
    return l1[a];
  }

  double l2(int a) {
    return l2[a];
  }

  double lower(int a) {
    return lower[a];
  }

  double upper(int a) {
    return upper[a];
  }

  List<GroupNorm> groups() {
    return groups;
  }

  /** Returns the value at a point within the bounds. */
  double value(double[] x) {
    return change(new double[x.length], x);
  }

  /** Returns the value at one point less that at another, with no cancellation. */
  double change(double[] from, double[] to) {
    double sum = 0;
    for (int a = 0; a < to.length; a++) {
      if (to[a] < lower[a] || to[a] > upper[a]) {
        return Double.POSITIVE_INFINITY;
      }
      sum += l1[a] * (Math.abs(to[a]) - Math.abs(from[a]));
      sum += l2[a] * (to[a] - from[a]) * (to[a] + from[a]) / 2;
    }
    for (int g = 0; g < groups.size(); g++) {
      sum += groups.get(g).change(from, to);
    }
    return sum;
  }

  /** Writes the prox of a penalty that has no squares. */
  void prox(double[] v, double step, double[] out) {
    Kernels.best().softThreshold(v, step, l1, out);
    for (int a = 0; bounded && a < out.length; a++) {
      out[a] = Math.max(lower[a], Math.min(out[a], upper[a]));
    }
    for (int g = 0; g < groups.size(); g++) {
      groups.get(g).prox(out, step);
    }
  }

  /** Returns the prox, for a step of 1, of one coordinate outside any group. */
  double prox(int a, double v) {
    double shrunk = v - Math.max(-l1[a], Math.min(v, l1[a]));
    return bounded ? Math.max(lower[a], Math.min(shrunk, upper[a])) : shrunk;
  }

  /** Returns the positions of the coordinates along which the penalty is smooth at a point. */
  int[] free(double[] x) {
    int[] marks = new int[x.length];
    for (int a = 0; a < x.length; a++) {
      marks[a] = (x[a] != 0 || l1[a] == 0) && x[a] > lower[a] && x[a] < upper[a] ? -1 : 0;
    }
    for (GroupNorm group : groups) {
      if (group.norm(x) == 0) {
        for (int a : group.members()) {
          marks[a] = 0;
        }
      }
    }
    return Indices.missing(marks);
  }

  /** Returns where a coordinate that moves in a direction meets a kink or a bound. */
  double limit(int a, double value, double direction) {
    boolean kink = l1[a] > 0 && value * direction <= 0;
    return direction > 0
        ? Math.min(upper[a], kink ? 0 : Double.POSITIVE_INFINITY)
        : Math.max(lower[a], kink ? 0 : Double.NEGATIVE_INFINITY);
  }
}
