package org.freefista.core.internal;

import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.SeparablePenalty;
import org.jspecify.annotations.Nullable;

/**
 * Lower bounds on the optimum of a {@link LinearProblem}, by Fenchel duality: for every θ, summing
 * to zero if there is an intercept, F* ≥ −loss*(θ) − h*(−Aᵀθ). The θ used is the loss's slope,
 * shrunk until it is feasible. An instance has the scratch space of one solve.
 */
public final class LinearDual {
  private final LinearProblem problem;
  private final Penalty penalty;
  private final Penalty.@Nullable Conjugate conjugate;

  /** The ridge, unless it was merged into the penalty, which gives a tighter bound. */
  private final double @Nullable [] ridge;

  private final double[] slopes;
  private final double[] descent;

  public LinearDual(LinearProblem problem) {
    this.problem = problem;
    double[] weights = problem.ridge().orElse(null);
    if (weights != null && problem.penalty() instanceof SeparablePenalty separable) {
      penalty = separable.plusSquares(weights);
      ridge = null;
    } else {
      penalty = problem.penalty();
      ridge = weights;
    }
    conjugate = penalty.conjugate().orElse(null);
    slopes = new double[problem.operator().rows()];
    descent = new double[problem.operator().columns()];
  }

  /** Returns whether the problem has a duality gap. */
  public boolean exists() {
    return conjugate != null;
  }

  /** Returns the problem's penalty, with the ridge added if the penalty is separable. */
  public Penalty penalty() {
    return penalty;
  }

  /**
   * Returns −Aᵀθ from the last bound. At the best intercept this is the negative gradient of the
   * loss, so the pass over A serves twice. The caller may overwrite it.
   */
  public double[] descent() {
    return descent;
  }

  /** Returns a lower bound on F* from a point and its predictions; −∞ if there is none. */
  public double lowerBound(double[] x, double[] u) {
    problem.loss().slope(u, slopes);
    if (problem.hasIntercept() && exists()) {
      balance(slopes);
    }
    problem.operator().applyAdjoint(slopes, descent);
    for (int j = 0; j < descent.length; j++) {
      descent[j] = -descent[j];
    }
    if (conjugate == null) {
      return Double.NEGATIVE_INFINITY;
    }
    // A ridge that stays in f has its own dual variable, ridge · x.
    double ridgeConjugate = 0;
    for (int j = 0; ridge != null && j < descent.length; j++) {
      descent[j] -= ridge[j] * x[j];
      ridgeConjugate += ridge[j] * x[j] * x[j] / 2;
    }
    if (!Double.isFinite(Kernels.best().sumAbs(descent))) {
      return Double.NEGATIVE_INFINITY;
    }
    double scale = conjugate.feasibleScale(descent);
    for (int i = 0; i < slopes.length; i++) {
      slopes[i] *= scale;
    }
    double bound =
        -problem.loss().conjugate(slopes)
            - scale * scale * ridgeConjugate
            - conjugate.value(descent, scale);
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /** Makes the entries sum to zero by shrinking those of the heavier sign. */
  private static void balance(double[] theta) {
    double sum = Kernels.best().sum(theta);
    if (sum == 0) {
      return;
    }
    // The heavier sign sums to (Σ|θ| + |Σθ|)/2, and (θ ± |θ|)/2 picks it without a branch.
    double cut = Math.min(Math.abs(sum) / (Kernels.best().sumAbs(theta) + Math.abs(sum)), 0.5);
    double sign = Math.signum(sum);
    for (int i = 0; i < theta.length; i++) {
      theta[i] -= cut * (theta[i] + sign * Math.abs(theta[i]));
    }
  }
}
