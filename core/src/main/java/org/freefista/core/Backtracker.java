package org.freefista.core;

/**
 * The step τ: its first trial, its acceptance and its next trial. A backtracker never evaluates the
 * problem. The loop itself rejects a trial that is not finite.
 *
 * <p>One instance serves one solve, on one thread.
 */
public interface Backtracker {
  /** Returns the step before the first iteration, τ₀ = 1/L₀. */
  double initialStep();

  /** Returns the first step that an iteration tries, given the last accepted one. */
  double firstTrial(double lastStep);

  /** Returns whether a trial stands; by default, whether D(x⁺, y) ≤ ‖x⁺ − y‖² / 2τ. */
  default boolean accepts(Trial trial) {
    return trial.divergence() <= trial.squaredDistance() / (2 * trial.step());
  }

  /** Returns the step to try after a rejection: positive, and no larger than the rejected one. */
  double nextTrial(double rejectedStep);

  /** Sees each accepted iteration, before the next {@link #firstTrial}. */
  default void after(Iteration iteration) {}

  /** Returns whether a first trial may exceed the last accepted step. */
  boolean grows();

  /**
   * Returns ρ in (0, 1]: no step below ρ/L is reached by shrinking. Restart rules use it in their
   * estimates. It is 1 for a constant step.
   */
  double shrinkFactor();

  /** One trial x⁺ = T_τ(y). It is valid only during the call that receives it. */
  interface Trial {
    /** Returns the step τ. */
    double step();

    /** Returns ‖x⁺ − y‖². */
    double squaredDistance();

    /** Returns D(x⁺, y), computed only if asked for; not finite outside the domain of f. */
    double divergence();
  }
}
