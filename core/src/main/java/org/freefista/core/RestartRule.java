package org.freefista.core;

import java.util.OptionalDouble;

/**
 * Decides after each iteration whether to drop the momentum. A rule never touches the iterate.
 *
 * <p>One instance serves one solve, on one thread.
 */
@FunctionalInterface
public interface RestartRule {
  /** Sees the starting point, as iteration 0. */
  default void start(Iteration start) {}

  /** Returns what to do after this iteration. */
  Decision after(Iteration iteration);

  /**
   * Returns whether the gradient mapping may end the solve after the latest decision. The paper's
   * rule allows it only at its plain steps, from the second on.
   */
  default boolean allowsStop() {
    return true;
  }

  /** Returns the rule's latest estimate κ of μ/L, for reports. */
  default OptionalDouble conditionEstimate() {
    return OptionalDouble.empty();
  }

  /** What follows an iteration. */
  enum Decision {
    /** Go on with the momentum. */
    CONTINUE,
    /** Drop the momentum. */
    RESTART,
    /** Take one step with no momentum and no growth (Algorithm 2), and restart from its end. */
    RESTART_WITH_PLAIN_STEP
  }
}
