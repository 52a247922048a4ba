package org.freefista.core.penalty;

import java.util.List;
import org.freefista.core.Penalty;

/** The common penalties. All are immutable and thread-safe, and copy the arrays they are given. */
public final class Penalties {
  private Penalties() {}

  /** Returns h = 0. */
  public static SeparablePenalty none() {
    return l1(0);
  }

  /** Returns weight · ‖x‖₁. */
  public static SeparablePenalty l1(double weight) {
    return new SeparablePenalty(PerCoordinate.of(weight));
  }

  /** Returns Σ weightsⱼ |xⱼ|. */
  public static SeparablePenalty l1(double[] weights) {
    return new SeparablePenalty(PerCoordinate.of(weights));
  }

  /** Returns l1 ‖x‖₁ + (l2/2) ‖x‖². */
  public static SeparablePenalty elasticNet(double l1, double l2) {
    return l1(l1).plusSquares(l2);
  }

  /** Returns the constraint x ≥ 0. */
  public static SeparablePenalty nonNegative() {
    return nonNegativeL1(0);
  }

  /** Returns weight · Σ x, subject to x ≥ 0. */
  public static SeparablePenalty nonNegativeL1(double weight) {
    return l1(weight).within(0, Double.POSITIVE_INFINITY);
  }

  /** Returns the constraint lower ≤ x ≤ upper. */
  public static SeparablePenalty box(double lower, double upper) {
    return none().within(lower, upper);
  }

  /**
   * Returns weight · Σ ‖x_g‖₂, summed over groups of coordinates.
   *
   * @param groupOf for each coordinate, a number that names its group
   */
  public static Penalty groupL1(double weight, int[] groupOf) {
    return GroupPenalty.uniform(weight, groupOf);
  }

  /**
   * Returns Σ weights_g ‖x_g‖₂. A group of weight 0 is not penalised.
   *
   * @param groupOf for each coordinate, the index of its group in {@code weights}
   */
  public static Penalty groupL1(double[] weights, int[] groupOf) {
    return sparseGroupL1(0, weights, groupOf);
  }

  /**
   * Returns l1 ‖x‖₁ + Σ weights_g ‖x_g‖₂, which sets both groups and single coordinates to zero.
   *
   * @param groupOf for each coordinate, the index of its group in {@code weights}
   */
  public static Penalty sparseGroupL1(double l1, double[] weights, int[] groupOf) {
    return new GroupPenalty(l1, weights, groupOf);
  }

  /**
   * Returns the norm of SLOPE, Σ weightsₖ |x|₍ₖ₎, where |x|₍₁₎ is the largest magnitude in x.
   *
   * @param weights one for each coordinate, none larger than the one before
   */
  public static Penalty slope(double[] weights) {
    return SortedL1.of(weights);
  }

  /** Returns weight times the sum of the singular values of x, a matrix stored row by row. */
  public static Penalty nuclearNorm(double weight, int rows, int columns) {
    Require.grid(rows, columns);
    return Require.weight("weight of the nuclear norm", weight) == 0
        ? none()
        : new NuclearNorm(weight, rows, columns);
  }

  /** Returns weight · Σ |xⱼ₊₁ − xⱼ|. Its prox is exact, and takes linear time. */
  public static Penalty totalVariation(double weight, int length) {
    return totalVariation(weight, 1, length);
  }

  /**
   * Returns weight · Σ |difference| over the horizontal and vertical neighbours in x, a picture
   * stored row by row. Its prox is an inner solve, which stops on its own duality gap.
   */
  public static Penalty totalVariation(double weight, int rows, int columns) {
    Require.grid(rows, columns);
    return Require.weight("weight of total variation", weight) == 0
        ? none()
        : new TotalVariation(weight, rows, columns);
  }

  /** Returns the constraint x ≥ 0 with Σ x = total. */
  public static Penalty simplex(double total) {
    return new SimplexPenalty(total);
  }

  /** Returns the constraint ‖x‖₁ ≤ radius. */
  public static Penalty l1Ball(double radius) {
    return new L1Ball(radius);
  }

  /** Returns the constraint ‖x‖₂ ≤ radius. */
  public static Penalty l2Ball(double radius) {
    return new L2Ball(radius);
  }

  /**
   * Returns the sum of one penalty for each of the consecutive blocks of x. If all are separable,
   * so is the result.
   *
   * @param sizes the number of coordinates in each block
   */
  public static Penalty blocks(int[] sizes, Penalty... penalties) {
    return BlockPenalty.of(sizes, List.of(penalties));
  }
}
