package org.freefista.solvers.internal.strategy;

import org.freefista.core.Iteration;
import org.freefista.core.RestartRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** Restarts when F rises. */
public final class FunctionRestart implements RestartRule {
  /** A rise below this share of F is rounding noise, and would restart every other iteration. */
  private static final double RELIABLE = 1e-14;

  @Override
  public Decision after(Iteration iteration) {
    return rises(iteration) ? Decision.RESTART : Decision.CONTINUE;
  }

  static boolean rises(Iteration iteration) {
    double before = iteration.previousObjective();
    return iteration.objective() - before > RELIABLE * Math.abs(before);
  }

  /** Provides the rule. */
  public static final class Factory extends Named implements RestartRuleProvider {
    public Factory() {
      super("function", "Restarts when the objective rises.");
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return new FunctionRestart();
    }
  }
}
