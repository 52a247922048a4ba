package org.freefista.core.spi;

import org.freefista.core.InvalidInputException;

/** What a strategy may learn when it is made. It is implemented by the solver. */
public interface StrategyContext {
  /**
   * Returns the first estimate L₀: the user's {@code --lipschitz}, or else 1; {@code auto} measures
   * it.
   */
  double firstLipschitz();

  /**
   * Returns L: the user's {@code --lipschitz}, or else the problem's bound.
   *
   * @throws InvalidInputException if there is neither, with the remedy
   */
  double lipschitz();

  /**
   * Returns μ: the user's {@code --mu}, or else the problem's bound.
   *
   * @throws InvalidInputException if there is neither, with the remedy
   */
  double strongConvexity();

  /** Returns the backtracker's ρ. It is known to step rules and restart rules, which come later. */
  double shrinkFactor();
}
