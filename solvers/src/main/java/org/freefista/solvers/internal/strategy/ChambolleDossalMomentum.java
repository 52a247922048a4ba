package org.freefista.solvers.internal.strategy;

import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** β = (k − 1)/(k + 2), where k iterations have been accepted since the last restart. */
public final class ChambolleDossalMomentum implements StepRule {
  private long accepted;

  @Override
  public double momentum(double stepRatio) {
    return Math.max(accepted - 1, 0) / (accepted + 2.0);
  }

  @Override
  public void accept(double stepRatio) {
    accepted++;
  }

  @Override
  public void reset() {
    accepted = 0;
  }

  /** Provides the rule. */
  public static final class Factory extends Named implements StepRuleProvider {
    public Factory() {
      super("chambolle-dossal", "The momentum (k - 1)/(k + 2).");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new ChambolleDossalMomentum();
    }
  }
}
