package org.freefista.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.core.Penalty;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.core.penalty.internal.GroupNorms;
import org.jspecify.annotations.Nullable;

/** The penalty and the ridge of a problem, as a separable part plus the norms of some groups. */
final class WholePenalty {
  private final int coefficients;
  private final SeparablePenalty separable;
  private final double[] ridge;
  private final List<GroupNorm> groups = new ArrayList<>();

  /** For each coefficient its group or null, if there are groups. */
  private final @Nullable GroupNorm[] groupOf;

  WholePenalty(LinearProblem problem) {
    coefficients = problem.operator().columns();
    if (problem.penalty() instanceof GroupNorms norms) {
      groupOf = new GroupNorm[coefficients];
      separable = split(norms);
    } else {
      groupOf = new GroupNorm[0];
      separable = (SeparablePenalty) problem.penalty();
    }
    ridge = problem.ridge().orElse(new double[0]);
  }

  static boolean covers(Penalty penalty) {
    return penalty instanceof SeparablePenalty || penalty instanceof GroupNorms;
  }

  /** Keeps the true groups, and returns the rest: the norm of one coordinate is its size. */
  private SeparablePenalty split(GroupNorms norms) {
    double[] l1 = new double[coefficients];
    double[] ones = {};
    for (int g = 0; g < norms.groups(); g++) {
      int[] members = norms.members(g);
      if (ones.length != members.length) {
        ones = new double[members.length];
        Arrays.fill(ones, 1);
      }
      GroupNorm group =
          members.length > 1 && norms.weight(g) > 0
              ? new GroupNorm(norms.weight(g), members, ones)
              : null;
      for (int j : members) {
        groupOf[j] = group;
        l1[j] = norms.l1(j) + (group == null ? norms.weight(g) : 0);
      }
      if (group != null) {
        groups.add(group);
      }
    }
    return Penalties.l1(l1);
  }

  /**
   * Offers each coefficient that is free or not zero as kept, and each other that can move with the
   * ratio of its pull to the weight that holds it at zero. Above 1 it violates optimality, whatever
   * the units of its column.
   *
   * @param descent the negative gradient of the loss
   */
  void offer(double[] x, double[] descent, Candidates candidates) {
    for (GroupNorm group : groups) {
      double urgency = group.norm(x) > 0 ? Candidates.KEPT : pull(group, descent) / group.weight();
      for (int m = 0; urgency > candidates.floor() && m < group.members().length; m++) {
        candidates.add(group.members()[m], urgency);
      }
    }
    int j = next(0, candidates.floor(), x, descent);
    for (; j < coefficients; j = next(j + 1, candidates.floor(), x, descent)) {
      if (groups.isEmpty() || groupOf[j] == null) {
        candidates.add(j, urgency(j, x[j], descent[j]));
      }
    }
  }

  /** Skips the coefficients that rest at zero with an urgency below a floor. */
  private int next(int from, double floor, double[] x, double[] descent) {
    for (int j = from; j < coefficients; j++) {
      if (Math.abs(descent[j]) >= floor * separable.l1(j) || x[j] != 0) {
        return j;
      }
    }
    return coefficients;
  }

  private double urgency(int j, double x, double descent) {
    double l1 = separable.l1(j);
    if (x != 0 || (l1 == 0 && separable.lower(j) < 0 && separable.upper(j) > 0)) {
      return Candidates.KEPT;
    }
    if (descent == 0 || (descent > 0 ? separable.upper(j) : separable.lower(j)) == 0) {
      return 0;
    }
    // A coefficient that only its bound holds back ranks by its pull, before all with a weight.
    return Math.min(l1 > 0 ? Math.abs(descent) / l1 : 0x1p500 * Math.abs(descent), 0x1p1000);
  }

  /** Returns the norm of what the l1 weights leave of a group's descent. */
  private double pull(GroupNorm group, double[] descent) {
    double sum = 0;
    for (int j : group.members()) {
      double excess = Math.max(Math.abs(descent[j]) - separable.l1(j), 0);
      sum += excess * excess;
    }
    return Math.sqrt(sum);
  }

  /** Returns a weight such that the penalty is at least the sum of weightⱼ |xⱼ|. */
  double leastSlope(int j) {
    GroupNorm group = groups.isEmpty() ? null : groupOf[j];
    return separable.l1(j)
        + (group == null ? 0 : group.weight() / Math.sqrt(group.members().length));
  }

  /** Returns ascending coefficients together with the rest of their groups. */
  int[] withWholeGroups(int[] indices) {
    if (groups.isEmpty()) {
      return indices;
    }
    int[] marks = new int[coefficients];
    for (int j : indices) {
      GroupNorm group = groupOf[j];
      if (group != null && marks[j] == 0) {
        for (int member : group.members()) {
          marks[member] = -1;
        }
      }
      marks[j] = -1;
    }
    return Indices.missing(marks);
  }

  /** Returns the penalty on some ascending coordinates, outside which x is zero. */
  BlockPenalty restrictedTo(int[] indices) {
    int size = indices.length;
    double[] l1 = new double[size];
    double[] l2 = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    Arrays.fill(lower, Double.NEGATIVE_INFINITY);
    Arrays.fill(upper, Double.POSITIVE_INFINITY);
    List<GroupNorm> present = new ArrayList<>();
    for (int a = 0; a < size && indices[a] < coefficients; a++) {
      int j = indices[a];
      l1[a] = separable.l1(j);
      l2[a] = separable.l2(j) + (ridge.length == 0 ? 0 : ridge[j]);
      lower[a] = separable.lower(j);
      upper[a] = separable.upper(j);
      GroupNorm group = groups.isEmpty() ? null : groupOf[j];
      if (group != null && group.members()[0] == j) {
        present.add(
            new GroupNorm(
                group.weight(), Indices.positions(group.members(), indices), group.units()));
      }
    }
    return new BlockPenalty(l1, l2, lower, upper, present);
  }

  /** Returns the length of the shortest subgradient of F, given the negative gradient of f. */
  double shortestSubgradient(double[] x, double[] descent) {
    double[] rest = descent.clone();
    double sum = 0;
    for (GroupNorm group : groups) {
      double norm = group.norm(x);
      sum += norm > 0 ? 0 : Math.pow(Math.max(pull(group, descent) - group.weight(), 0), 2);
      for (int j : group.members()) {
        rest[j] = norm > 0 ? rest[j] - group.weight() * x[j] / norm : 0;
      }
    }
    for (int j = 0; j < x.length; j++) {
      double steepest = j < coefficients ? steepness(j, x[j], rest[j]) : rest[j];
      sum += steepest * steepest;
    }
    return Math.sqrt(sum);
  }

  /** Returns how steeply F falls along a coefficient, in its better direction; 0 at an optimum. */
  private double steepness(int j, double x, double descent) {
    double smooth = descent - separable.l2(j) * x;
    double l1 = separable.l1(j);
    double upwards = x < separable.upper(j) ? smooth - (x >= 0 ? l1 : -l1) : 0;
    double downwards = x > separable.lower(j) ? (x > 0 ? l1 : -l1) - smooth : 0;
    return Math.max(Math.max(upwards, downwards), 0);
  }
}
