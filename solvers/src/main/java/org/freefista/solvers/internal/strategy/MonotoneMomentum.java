package org.freefista.solvers.internal.strategy;

import org.freefista.core.Iteration;
import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/**
 * Beck and Teboulle's monotone FISTA. Where the step's end z has a higher F, x stays, and the next
 * y is x + (t/t⁺)(z − x). Otherwise it is Nesterov's rule, with the ratio of steps.
 */
public final class MonotoneMomentum implements StepRule {
  private double t = 1;
  private boolean stayed;

  @Override
  public double momentum(double stepRatio) {
    return (stayed ? -t : t - 1) / NesterovMomentum.next(t, stepRatio);
  }

  @Override
  public void accept(double stepRatio) {
    t = NesterovMomentum.next(t, stepRatio);
  }

  @Override
  public boolean declines(Iteration iteration) {
    stayed = FunctionRestart.rises(iteration);
    return stayed;
  }

  @Override
  public void reset() {
    t = 1;
    stayed = false;
  }

  @Override
  public boolean allowsGrowingStep() {
    return true;
  }

  /** Provides the rule. */
  public static final class Factory extends Named implements StepRuleProvider {
    public Factory() {
      super("monotone", "Nesterov's momentum, staying put where the objective would rise.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new MonotoneMomentum();
    }
  }
}
