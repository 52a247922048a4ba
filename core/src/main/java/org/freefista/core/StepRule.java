package org.freefista.core;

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
}
