package org.freefista.core.penalty;

import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;

/** The penalty weight · Σ ‖x_g‖₂ over disjoint groups of coordinates. */
final class GroupPenalty implements Penalty, Penalty.Conjugate {
  private final double weight;
  private final int[][] groups;
  private final int dimension;

  GroupPenalty(double weight, int[] groupOf) {
    this.weight = PerCoordinate.of(weight).requireWeights("group weight").shared();
    dimension = groupOf.length;
    groups =
        IntStream.range(0, dimension)
            .boxed()
            .collect(Collectors.groupingBy(j -> groupOf[j], TreeMap::new, Collectors.toList()))
            .values()
            .stream()
            .map(members -> members.stream().mapToInt(Integer::intValue).toArray())
            .toArray(int[][]::new);
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (int[] group : groups) {
      sum += norm(x, group);
    }
    return weight * sum;
  }

  @Override
  public double value(double[] v, double scale) {
    return 0;
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    for (int[] group : groups) {
      double norm = norm(v, group);
      double factor = norm <= step * weight ? 0 : 1 - step * weight / norm;
      for (int j : group) {
        out[j] = factor * v[j];
      }
    }
  }

  @Override
  public Optional<Conjugate> conjugate() {
    return weight > 0 ? Optional.of(this) : Optional.empty();
  }

  @Override
  public double feasibleScale(double[] v) {
    double largest = weight;
    for (int[] group : groups) {
      largest = Math.max(largest, norm(v, group));
    }
    return weight / largest;
  }

  private double norm(double[] x, int[] group) {
    if (x.length != dimension) {
      throw new InvalidInputException(
          "The groups cover " + dimension + " coordinates, but the problem has " + x.length + ".");
    }
    double sum = 0;
    for (int j : group) {
      sum += x[j] * x[j];
    }
    return Math.sqrt(sum);
  }
}
