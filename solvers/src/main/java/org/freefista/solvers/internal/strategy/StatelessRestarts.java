package org.freefista.solvers.internal.strategy;

import org.freefista.core.InvalidInputException;
import org.freefista.core.Iteration;
import org.freefista.core.Iteration.Secant;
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

  /** O'Donoghue and Candès's test ⟨y − x⁺, x⁺ − x⟩ > 0, and its provider. */
  public static final class Gradient extends Named implements RestartRuleProvider, RestartRule {
    public Gradient() {
      super("gradient", "Restarts when the momentum points uphill.");
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return this;
    }

    @Override
    public Decision after(Iteration iteration) {
      return iteration.uphill() > 0 ? Decision.RESTART : Decision.CONTINUE;
    }
  }

  /**
   * Provides the gradient test with a cure for POGM's long steps. They swing to and fro along the
   * stiffest direction, which then fades only as 1/k, where one plain step removes it.
   */
  public static final class Swing extends Named implements RestartRuleProvider {
    /** A move whose curvature is above this share of L is mostly such a swing. */
    private static final double STIFF = 0.9;

    /** The first moves after a restart follow the gradient, and so are stiff anyway. */
    private static final int SETTLING = 8;

    public Swing() {
      super("swing", "Restarts when the momentum points uphill, or only swings across a valley.");
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return iteration -> {
        Secant secant = iteration.secant().orElse(null);
        if (secant != null
            && iteration.sinceRestart() >= SETTLING
            && secant.product() > STIFF * iteration.lipschitz() * secant.squaredMove()) {
          return Decision.RESTART_WITH_PLAIN_STEP;
        }
        return iteration.uphill() > 0 ? Decision.RESTART : Decision.CONTINUE;
      };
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
