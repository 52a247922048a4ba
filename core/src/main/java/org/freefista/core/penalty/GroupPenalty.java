package org.freefista.core.penalty;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.internal.GroupNorms;

/** The penalty l1 ‖x‖₁ + Σ weight_g ‖x_g‖₂ over disjoint groups of coordinates. */
final class GroupPenalty implements Penalty, Penalty.Conjugate, GroupNorms {
  private final double l1;
  private final double[] weights;
  private final int[][] groups;
  private final int dimension;

  GroupPenalty(double l1, double[] weights, int[] groupOf) {
    this.l1 = Require.weight("l1 weight", l1);
    Arrays.stream(weights).forEach(weight -> Require.weight("group weight", weight));
    dimension = groupOf.length;
    int[][] all = membersByGroup(groupOf, weights.length);
    int[] used = IntStream.range(0, all.length).filter(g -> all[g].length > 0).toArray();
    this.groups = Arrays.stream(used).mapToObj(g -> all[g]).toArray(int[][]::new);
    this.weights = Arrays.stream(used).mapToDouble(g -> weights[g]).toArray();
  }

  /** Returns the penalty with one weight, whose groups may be named by any numbers. */
  static GroupPenalty uniform(double weight, int[] names) {
    int[] sorted = Arrays.stream(names).sorted().distinct().toArray();
    double[] weights = new double[sorted.length];
    Arrays.fill(weights, Require.weight("group weight", weight));
    return new GroupPenalty(
        0, weights, Arrays.stream(names).map(name -> Arrays.binarySearch(sorted, name)).toArray());
  }

  private static int[][] membersByGroup(int[] groupOf, int count) {
    int[] sizes = new int[count];
    for (int j = 0; j < groupOf.length; j++) {
      if (groupOf[j] < 0 || groupOf[j] >= count) {
        throw new InvalidInputException(
            "Coordinate %d is in group %d, but the weights are for the groups 0 to %d."
                .formatted(j, groupOf[j], count - 1));
      }
      sizes[groupOf[j]]++;
    }
    int[][] members = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int j = groupOf.length - 1; j >= 0; j--) {
      members[groupOf[j]][--sizes[groupOf[j]]] = j;
    }
    return members;
  }

  @Override
  public int groups() {
    return groups.length;
  }

  @Override
  public int[] members(int group) {
    return groups[group];
  }

  @Override
  public double weight(int group) {
    return weights[group];
  }

  @Override
  public double l1(int j) {
    return l1;
  }

  @Override
  public double value(double[] x) {
    Require.length(dimension, x.length);
    double sum = l1 == 0 ? 0 : l1 * Kernels.best().sumAbs(x);
    for (int g = 0; g < groups.length; g++) {
      sum += weights[g] * norm(x, groups[g]);
    }
    return sum;
  }

  @Override
  public double value(double[] v, double scale) {
    return 0;
  }

  /** Shrinks the coordinates, and then the groups. */
  @Override
  public void prox(double[] v, double step, double[] out) {
    Require.length(dimension, v.length);
    Kernels.best().softThreshold(v, step * l1, out);
    for (int g = 0; g < groups.length; g++) {
      double norm = norm(out, groups[g]);
      double factor = norm <= step * weights[g] ? 0 : 1 - step * weights[g] / norm;
      for (int j : groups[g]) {
        out[j] *= factor;
      }
    }
  }

  @Override
  public Optional<Conjugate> conjugate() {
    return Optional.of(this);
  }

  @Override
  public List<double[]> flatDirections(int length) {
    int[] free =
        IntStream.range(0, groups.length)
            .filter(g -> !isPenalised(g))
            .flatMap(g -> Arrays.stream(groups[g]))
            .toArray();
    return new OnDemand(
        free.length,
        index -> {
          double[] axis = new double[dimension];
          axis[free[index]] = 1;
          return axis;
        });
  }

  private boolean isPenalised(int group) {
    return l1 > 0 || weights[group] > 0;
  }

  @Override
  public double feasibleScale(double[] v) {
    Require.length(dimension, v.length);
    double scale = 1;
    for (int g = 0; g < groups.length; g++) {
      if (isPenalised(g)) {
        scale = feasibleScale(v, g, scale);
      }
    }
    return scale;
  }

  /**
   * Returns the largest s up to a limit at which the excess of s |v| over l1 has at most the
   * group's weight as its norm. That norm is convex in s, so Newton's steps fall to the answer.
   */
  private double feasibleScale(double[] v, int group, double limit) {
    double scale = limit;
    while (true) {
      double sum = 0;
      double squares = 0;
      double slope = 0;
      for (int j : groups[group]) {
        double excess = Math.max(scale * Math.abs(v[j]) - l1, 0);
        sum += excess;
        squares += excess * excess;
        slope += excess * Math.abs(v[j]);
      }
      double next = (l1 * sum + weights[group] * Math.sqrt(squares)) / slope;
      if (!(next < scale)) {
        return Double.isFinite(squares + slope) ? scale : 0;
      }
      scale = next;
    }
  }

  private static double norm(double[] x, int[] group) {
    double sum = 0;
    for (int j : group) {
      sum += x[j] * x[j];
    }
    return Math.sqrt(sum);
  }
}
