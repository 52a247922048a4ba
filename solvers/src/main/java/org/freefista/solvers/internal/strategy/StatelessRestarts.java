package org.freefista.solvers.internal.strategy;

import org.freefista.core.InvalidInputException;
import org.freefista.core.RestartRule;
import org.freefista.core.RestartRule.Decision;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** The restart rules that need no memory. */
public final class StatelessRestarts {
  private StatelessRestarts() {}

  /** Provides the rule that never restarts. */
  public static final class Never extends Named implements RestartRuleProvider {
    public Never() {
      super("none", "Never restarts.");
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return iteration -> Decision.CONTINUE;
    }
  }

  /** Provides O'Donoghue and Candès's test ⟨y − x⁺, x⁺ − x⟩ > 0. */
  public static final class Gradient extends Named implements RestartRuleProvider {
    public Gradient() {
      super("gradient", "Restarts when the momentum points uphill.");
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return iteration -> iteration.uphill() > 0 ? Decision.RESTART : Decision.CONTINUE;
    }
  }

  /** Provides a restart every ⌊2e √(L/μ)⌋ iterations, or at a given period. */
  public static final class Fixed extends Named implements RestartRuleProvider {
    private static final Option<Integer> PERIOD =
        Option.integer(
            "period",
            "Iterations between restarts; by default from L and mu.",
            1,
            Integer.MAX_VALUE);

    public Fixed() {
      super("fixed", "Restarts at a given --period, or the best one for known L and mu.", PERIOD);
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      long period = options.isGiven(PERIOD) ? options.get(PERIOD) : bestPeriod(context);
      return iteration -> iteration.sinceRestart() >= period ? Decision.RESTART : Decision.CONTINUE;
    }

    private static long bestPeriod(StrategyContext context) {
      try {
        return (long) (2 * Math.E * Math.sqrt(context.lipschitz() / context.strongConvexity()));
      } catch (InvalidInputException missing) {
        throw new InvalidInputException(
            missing.getMessage() + " A given --period needs neither L nor mu.", missing);
      }
    }
  }
}
