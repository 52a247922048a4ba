package org.freefista.core.check;

import java.util.Map;
import java.util.SplittableRandom;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.spi.Provider;

/**
 * Tests problems and strategies against their contracts, with no solver and no test framework:
 *
 * <pre>{@code Checks.problem(myProblem).assertPassed();}</pre>
 *
 * <p>A failure shows a fault; a pass is evidence, not proof. Whatever the subject throws becomes a
 * failed check. The methods keep no state, and call their subject on the current thread only.
 */
public final class Checks {
  private Checks() {}

  /** Checks a problem with the seed 0. */
  public static CheckReport problem(Problem problem) {
    return problem(problem, 0);
  }

  /**
   * Checks a problem's gradient and prox, its use of arrays, and whatever else it offers: D, the
   * gap, the bounds on L and μ, and the loss and operator of a composed problem. It costs about as
   * much as a thousand iterations.
   *
   * @param seed chooses the points and directions
   */
  public static CheckReport problem(Problem problem, long seed) {
    Checklist list = new Checklist();
    ProblemChecks.run(problem, new SplittableRandom(seed), list);
    return list.report();
  }

  /** Checks a strategy with its default options. */
  public static CheckReport strategy(Provider provider) {
    return strategy(provider, Map.of());
  }

  /**
   * Checks the provider of a step rule, a restart rule or a backtracker, and what it makes.
   *
   * @param options values by option name, without dashes
   * @throws InvalidInputException if the options are not valid, or the provider makes no strategy
   */
  public static CheckReport strategy(Provider provider, Map<String, String> options) {
    Checklist list = new Checklist();
    StrategyChecks.run(provider, options, list);
    return list.report();
  }
}
