package org.freefista.core.linear;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.freefista.core.Penalty;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.core.penalty.internal.Blocks;
import org.jspecify.annotations.Nullable;

/**
 * The directions in which a penalty costs nothing: coordinates with no weight that lie strictly
 * inside their bounds, or the flat directions that another penalty names.
 */
final class FreeDirections {
  private final int dimension;
  private final int intercepts;
  private final @Nullable SeparablePenalty separable;
  private final Penalty.@Nullable Conjugate conjugate;
  private final List<double[]> flat;
  private final boolean mustProject;

  /** The length of a column of the basis, and the cost of a pass over A where that is known. */
  private final double length;

  private final double pass;

  FreeDirections(LinearProblem problem, Penalty penalty, int ridgeRows) {
    dimension = problem.operator().columns();
    intercepts = problem.intercepts();
    length = (double) problem.operator().rows() + ridgeRows;
    pass = problem.design() instanceof Matrix a ? (double) a.entries() * problem.outputs() : 0;
    separable = separablePart(penalty);
    Optional<Penalty.Conjugate> whole = penalty.conjugate();
    Penalty.Conjugate own =
        (whole.isPresent() ? whole : closed(penalty, dimension).conjugate()).orElse(null);
    flat = own == null ? List.of() : own.flatDirections(dimension);
    mustProject = whole.isEmpty() || !flat.isEmpty();
    conjugate = !mustProject || affords(alwaysFree()) ? own : null;
  }

  /** Returns h* on the vectors that are orthogonal to the free directions, if a gap can be had. */
  Penalty.@Nullable Conjugate conjugate() {
    return conjugate;
  }

  /** Returns whether shrinking alone cannot make a dual point feasible. */
  boolean mustProject() {
    return mustProject;
  }

  /** Returns the directions that are free at x. */
  List<Direction> at(double[] x) {
    List<Direction> found = new ArrayList<>();
    for (int k = 0; k < flat.size(); k++) {
      found.add(new Direction(k, flat));
    }
    for (int j = 0; separable != null && j < dimension; j++) {
      if (isWeightless(separable, j) && x[j] > separable.lower(j) && x[j] < separable.upper(j)) {
        found.add(Direction.axis(j));
      }
    }
    return found;
  }

  /** Returns whether a projection off this many directions costs about as much as a pass over A. */
  boolean isCheap(int directions) {
    double size = directions + intercepts;
    return length * size * size <= Math.max(0x1p18, 4 * pass);
  }

  /** Returns whether this many directions are few enough to factor, in time and in memory. */
  boolean affords(int directions) {
    double size = directions + intercepts;
    double numbers = length * Math.min(size, length);
    return numbers <= Math.min(Math.max(0x1p24, pass), Runtime.getRuntime().maxMemory() / 32.0)
        && numbers * size <= Math.max(0x1p32, 256 * pass);
  }

  /** Returns the axes along which v points to an infinite bound, at no cost in the penalty. */
  List<Direction> leavingBounds(double[] v) {
    List<Direction> found = new ArrayList<>();
    for (int j = 0; separable != null && j < dimension; j++) {
      if (v[j] != 0
          && isWeightless(separable, j)
          && Double.isInfinite(v[j] > 0 ? separable.upper(j) : separable.lower(j))) {
        found.add(Direction.axis(j));
      }
    }
    return found;
  }

  private int alwaysFree() {
    int count = flat.size();
    for (int j = 0; separable != null && j < dimension; j++) {
      boolean unbounded =
          Double.isInfinite(separable.lower(j)) && Double.isInfinite(separable.upper(j));
      count += unbounded && isWeightless(separable, j) ? 1 : 0;
    }
    return count;
  }

  /** Returns the penalty of the separable coordinates, and some weight for any others. */
  private static @Nullable SeparablePenalty separablePart(Penalty penalty) {
    if (penalty instanceof Blocks blocks) {
      return separablePart(
          changed(
              blocks, (part, size) -> requireNonNullElse(separablePart(part), Penalties.l1(1))));
    }
    return penalty instanceof SeparablePenalty each ? each : null;
  }

  private static Penalty changed(Blocks blocks, BiFunction<Penalty, Integer, Penalty> change) {
    Penalty[] parts = new Penalty[blocks.sizes().length];
    Arrays.setAll(parts, k -> change.apply(blocks.parts().get(k), blocks.sizes()[k]));
    return Penalties.blocks(blocks.sizes(), parts);
  }

  /**
   * Returns the penalty with each weightless coordinate that has an infinite bound held at its
   * other bound, or at zero. That changes no value of the conjugate at a v that points to no
   * infinite bound.
   */
  private static Penalty closed(Penalty whole, int dimension) {
    if (!(whole instanceof SeparablePenalty penalty)) {
      return whole instanceof Blocks blocks ? changed(blocks, FreeDirections::closed) : whole;
    }
    double[] lower = new double[dimension];
    double[] upper = new double[dimension];
    for (int j = 0; j < dimension; j++) {
      lower[j] = penalty.lower(j);
      upper[j] = penalty.upper(j);
      if (isWeightless(penalty, j) && Double.isInfinite(upper[j] - lower[j])) {
        lower[j] = Double.isFinite(lower[j]) ? lower[j] : Double.isFinite(upper[j]) ? upper[j] : 0;
        upper[j] = lower[j];
      }
    }
    return penalty.within(lower, upper);
  }

  private static boolean isWeightless(SeparablePenalty penalty, int j) {
    return penalty.l1(j) == 0 && penalty.l2(j) == 0;
  }
}
