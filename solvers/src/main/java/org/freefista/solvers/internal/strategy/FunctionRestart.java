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

  private double last;

  @Override
  public void start(Iteration start) {
    last = start.objective();
  }

  @Override
  public Decision after(Iteration iteration) {
    double before = last;
    last = iteration.objective();
    return last - before > RELIABLE * Math.abs(before) ? Decision.RESTART : Decision.CONTINUE;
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
