package org.freefista.core;

/**
 * Minimises problems. A solver keeps no state between solves and may serve many threads at once.
 */
@FunctionalInterface
public interface Solver {
  /**
   * Minimises a problem. A solve that ends early still returns: see {@link Result#status}.
   *
   * @throws InvalidInputException if the method, the settings and the problem do not fit together
   * @throws PluginException if a strategy throws or breaks its contract
   */
  Result solve(Problem problem, SolveSettings settings);

  /** Minimises a problem with the default settings. */
  default Result solve(Problem problem) {
    return solve(problem, SolveSettings.defaults());
  }
}
