package org.freefista.core;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;

/**
 * The mathematics of F = f + h, with f convex and smooth and h convex with an easy prox.
 *
 * <p>Only the dimension and four functions are needed; {@link #of} takes them as lambdas. The
 * default methods offer more, and a solver uses what it finds.
 *
 * <p>The caller owns every array. A method writes only to its {@code out} argument, which is never
 * one of its inputs, and keeps no reference. A problem keeps no state of a run, but may keep
 * scratch space: give each concurrent solve its own instance unless the class says otherwise.
 */
public interface Problem {
  /** Returns the length of x. */
  int dimension();

  /** Returns f(x), or a value that is not finite outside the domain of f. */
  double smoothValue(double[] x);

  /** Writes ∇f(x) to {@code out}. */
  void gradient(double[] x, double[] out);

  /** Returns h(x), or positive infinity where x breaks a constraint. */
  double penaltyValue(double[] x);

  /** Writes the minimiser of h(x) + ‖x − v‖² / (2 step) to {@code out}. */
  void prox(double[] v, double step, double[] out);

  /** Returns F(x) = f(x) + h(x). */
  default double objective(double[] x) {
    return smoothValue(x) + penaltyValue(x);
  }

  /**
   * Returns D(x, y) = f(x) − f(y) − ⟨∇f(y), x − y⟩, computed from x − y so that nothing large
   * cancels. A problem offers it at every pair of points or at none; outside the domain of f it is
   * not finite.
   */
  default OptionalDouble divergence(double[] x, double[] y) {
    return OptionalDouble.empty();
  }

  /**
   * Takes a whole trial step: writes x⁺ = prox(y − step ∇f(y), step) to {@code out}, and returns
   * D(x⁺, y). It is for a problem whose every call is a round trip, as on a cluster, since a solver
   * then needs no other call in a trial. A problem offers it always or never.
   */
  default OptionalDouble trial(double[] y, double step, double[] out) {
    return OptionalDouble.empty();
  }

  /**
   * Returns a duality gap: a proven upper bound on F(x) − F* that vanishes at a minimiser. A
   * problem offers it at every point or at none.
   */
  default OptionalDouble gap(double[] x) {
    return OptionalDouble.empty();
  }

  /**
   * Returns an upper bound on the Lipschitz constant L of ∇f. It may be costly: a solve asks at
   * most once, and only for a constant step.
   */
  default OptionalDouble lipschitzBound() {
    return OptionalDouble.empty();
  }

  /**
   * Returns whether {@link #lipschitzBound} is cheap and so close to the curvature met along a run
   * that searching for a step cannot pay. The method {@code auto} then takes a constant step.
   */
  default boolean hasTightLipschitzBound() {
    return false;
  }

  /** Returns a positive lower bound on the strong convexity μ of F. */
  default OptionalDouble strongConvexity() {
    return OptionalDouble.empty();
  }

  /** Returns a new array with the point to start from when the caller names none. */
  default double[] start() {
    return new double[dimension()];
  }

  /** Returns the problem made of f, its gradient, h and its prox. */
  static Problem of(
      int dimension,
      ToDoubleFunction<double[]> smoothValue,
      Gradient gradient,
      ToDoubleFunction<double[]> penaltyValue,
      Prox prox) {
    return of(
        dimension, smoothValue, gradient, new LambdaProblem.LambdaPenalty(penaltyValue, prox));
  }

  /**
   * Returns the problem made of f, its gradient and a penalty. It has a duality gap if the penalty
   * is a bounded set, or grows faster than any linear function.
   */
  static Problem of(
      int dimension, ToDoubleFunction<double[]> smoothValue, Gradient gradient, Penalty penalty) {
    return new LambdaProblem(dimension, smoothValue, gradient, penalty);
  }

  /** The gradient of f, as a lambda. */
  @FunctionalInterface
  interface Gradient {
    /** Writes ∇f(x) to {@code out}. */
    void apply(double[] x, double[] out);
  }

  /** The prox of h, as a lambda. */
  @FunctionalInterface
  interface Prox {
    /** Writes the minimiser of h(x) + ‖x − v‖² / (2 step) to {@code out}. */
    void apply(double[] v, double step, double[] out);
  }
}
