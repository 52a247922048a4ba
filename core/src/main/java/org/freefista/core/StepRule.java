package org.freefista.core;

import java.util.Optional;

/**
 * Momentum: the weight β in y = x + β (x − x_prev). A rule never chooses the step.
 *
 * <p>One instance serves one solve, on one thread. A new instance is in its reset state.
 */
public interface StepRule {
  /**
   * Returns β for a trial, without changing state.
   *
   * @param stepRatio the last accepted step divided by the step on trial, τ_prev/τ
   */
  double momentum(double stepRatio);

  /** Moves on to the next iteration: the trial with this ratio was accepted. */
  void accept(double stepRatio);

  /** Forgets all momentum, at a restart. */
  void reset();

  /**
   * Returns whether the rule keeps its guarantee when the step grows. If not, it is refused
   * together with a backtracker that {@linkplain Backtracker#grows grows}.
   */
  default boolean allowsGrowingStep() {
    return false;
  }

  /**
   * Returns whether x is to stay where it was, as in a monotone method. It is asked after {@link
   * #accept}. The declined point then takes the place of x_prev, so a negative β leans towards it.
   */
  default boolean declines(Iteration iteration) {
    return false;
  }

  /**
   * Returns the form of the next trial if it takes the gradient at x and not at y, without changing
   * state. A rule does so always or never, and needs a backtracker that does not search.
   */
  default Optional<Overshoot> overshoot() {
    return Optional.empty();
  }

  /**
   * The trial of the optimized gradient methods: y = x + β (x − x_prev) + recoil · (y_prev − x) and
   * x⁺ = prox(y − ζ ∇f(x), ζ), with ζ = stretch · τ.
   *
   * @param stretch above 0
   * @param recoil 0 in the first trial after a reset, which has no y_prev
   */
  record Overshoot(double stretch, double recoil) {
    /** Requires finite numbers, and a stretch above 0. */
    public Overshoot {
      if (!(stretch > 0 && Double.isFinite(stretch + recoil))) {
        throw new IllegalArgumentException("stretch " + stretch + ", recoil " + recoil);
      }
    }
  }
}
