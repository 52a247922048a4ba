package org.freefista.solvers.internal.strategy;

import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** t⁺ = (1 + √(1 + 4 (τ_prev/τ) t²))/2 and β = (t − 1)/t⁺, as in the paper's Algorithm 1. */
public final class NesterovMomentum implements StepRule {
  private final boolean followsRatio;
  private double t = 1;

  private NesterovMomentum(boolean followsRatio) {
    this.followsRatio = followsRatio;
  }

  @Override
  public double momentum(double stepRatio) {
    return (t - 1) / next(stepRatio);
  }

  @Override
  public void accept(double stepRatio) {
    t = next(stepRatio);
  }

  @Override
  public void reset() {
    t = 1;
  }

  @Override
  public boolean allowsGrowingStep() {
    return followsRatio;
  }

  private double next(double stepRatio) {
    return next(t, followsRatio ? stepRatio : 1);
  }

  static double next(double t, double stepRatio) {
    return (1 + Math.sqrt(1 + 4 * stepRatio * t * t)) / 2;
  }

  /** Provides Beck and Teboulle's rule, which takes the ratio to be 1. */
  public static final class Classic extends Named implements StepRuleProvider {
    public Classic() {
      super("nesterov", "Nesterov's momentum, for a step that never grows.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new NesterovMomentum(false);
    }
  }

  /** Provides the paper's rule. */
  public static final class WithRatio extends Named implements StepRuleProvider {
    public WithRatio() {
      super("nesterov-ratio", "Nesterov's momentum, corrected by the ratio of successive steps.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new NesterovMomentum(true);
    }
  }
}
