package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.Penalty;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.SeparablePenalty;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the optimum of a {@link LinearProblem}, by Fenchel duality: F* ≥ −loss*(θ) −
 * h*(−Aᵀθ) for every θ that is orthogonal to the intercepts. The θ used is the loss's slope, {@link
 * Projection projected} off the directions in which h does not grow, and shrunk until it is
 * feasible. An instance has the scratch space of one solve.
 */
final class FenchelDual implements LinearDual {
  private static final Kernels KERNELS = Kernels.best();

  /** How often coordinates at a bound may join the free ones, for one bound. */
  private static final int ROUNDS = 8;

  private final LinearProblem problem;
  private final Penalty penalty;
  private final FreeDirections free;
  private final Penalty.@Nullable Conjugate conjugate;

  /** The ridge, unless it was merged into the penalty, which gives a tighter bound. */
  private final double @Nullable [] ridge;

  private final double[] slopes;
  private final double[] descent;

  /** A point as the penalty sees it, without the intercepts. */
  private final double[] coefficients;

  private double rounding;

  FenchelDual(LinearProblem problem) {
    this.problem = problem;
    double[] weights = problem.ridge().orElse(null);
    if (weights != null && problem.penalty() instanceof SeparablePenalty separable) {
      penalty = separable.plusSquares(weights);
      ridge = null;
    } else {
      penalty = problem.penalty();
      ridge = weights;
    }
    free = new FreeDirections(problem, penalty, ridge == null ? 0 : ridge.length);
    conjugate = free.conjugate();
    slopes = new double[problem.operator().rows()];
    descent = new double[problem.operator().columns()];
    coefficients = new double[descent.length];
  }

  @Override
  public boolean exists() {
    return conjugate != null;
  }

  @Override
  public boolean isDirect() {
    return exists() && !free.mustProject();
  }

  @Override
  public Penalty penalty() {
    return penalty;
  }

  @Override
  public double[] descent() {
    return descent;
  }

  @Override
  public double rounding() {
    return rounding;
  }

  @Override
  public double leastValue() {
    Arrays.fill(slopes, 0);
    double[] zeros = new double[descent.length];
    return boundAt(zeros, zeros, zeros);
  }

  @Override
  public double lowerBound(double[] x, double[] u, boolean thorough) {
    if (conjugate == null) {
      return Double.NEGATIVE_INFINITY;
    }
    double bound = Double.NEGATIVE_INFINITY;
    problem.loss().slope(u, slopes);
    rounding = cancellation(x, u);
    if (!free.mustProject()) {
      if (problem.hasIntercept()) {
        Balance.balance(problem.loss(), u, slopes);
      }
      descend(x, descent);
      bound = boundAt(x, x, descent);
    }
    if (thorough || free.mustProject()) {
      // Inside a box the projection is optional, and helps where a bound is far away.
      List<Direction> directions = free.at(x);
      if (free.mustProject() || !directions.isEmpty()) {
        bound = Math.max(bound, projectedBound(x, u, directions, thorough));
      }
    }
    return bound > Double.NEGATIVE_INFINITY ? bound - rounding : Double.NEGATIVE_INFINITY;
  }

  private double projectedBound(double[] x, double[] u, List<Direction> first, boolean thorough) {
    Projection projection = new Projection(problem, x, u, ridge);
    double[] ridgePoint = new double[descent.length];
    double[] v = new double[descent.length];
    List<Direction> directions = first;
    for (int round = 0; round < ROUNDS; round++) {
      int size = projection.size() + directions.size();
      if (!(thorough ? free.affords(size) : free.isCheap(size))) {
        break;
      }
      projection.remove(directions);
      projection.write(slopes, ridgePoint);
      descend(ridgePoint, v);
      double error = projection.residualError(slopes, v);
      if (!Double.isFinite(error)) {
        break;
      }
      directions = free.leavingBounds(v);
      if (directions.isEmpty()) {
        return boundAt(x, ridgePoint, v) - error;
      }
    }
    return Double.NEGATIVE_INFINITY;
  }

  /** Writes −Aᵀθ − ridge · z. A ridge that stays in f has its own dual variable, ridge · z. */
  private void descend(double[] z, double[] out) {
    problem.operator().applyAdjoint(slopes, out);
    for (int j = 0; j < out.length; j++) {
      out[j] = -out[j];
    }
    for (int j = 0; ridge != null && j < out.length; j++) {
      out[j] -= ridge[j] * z[j];
    }
  }

  /** Returns the dual's value at the slopes, which it shrinks, and the v of {@link #descend}. */
  private double boundAt(double[] x, double[] z, double[] v) {
    if (conjugate == null || !Double.isFinite(KERNELS.sumAbs(v))) {
      return Double.NEGATIVE_INFINITY;
    }
    double ridgeConjugate = 0;
    for (int j = 0; ridge != null && j < v.length; j++) {
      ridgeConjugate += ridge[j] * z[j] * z[j] / 2;
    }
    System.arraycopy(x, 0, coefficients, 0, v.length);
    double scale = conjugate.feasibleScale(v, coefficients);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] *= scale;
    }
    double bound =
        -problem.loss().conjugate(slopes)
            - scale * scale * ridgeConjugate
            - conjugate.value(v, scale);
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /**
   * Returns how far rounding may have moved F and the bound. A prediction is known only to the last
   * digit of its largest term: with a column of timestamps, that of a huge intercept.
   */
  private double cancellation(double[] x, double[] u) {
    double intercept = 0;
    for (int k = descent.length; k < x.length; k++) {
      intercept = Math.max(intercept, Math.abs(x[k]));
    }
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += Math.abs(slopes[i]) * (intercept + Math.abs(u[i]));
    }
    return Projection.rounding(u.length) * sum;
  }
}
