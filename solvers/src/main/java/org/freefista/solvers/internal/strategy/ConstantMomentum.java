package org.freefista.solvers.internal.strategy;

import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** The same β at every iteration but the first after a restart. */
public final class ConstantMomentum implements StepRule {
  private final double momentum;
  private boolean moving;

  private ConstantMomentum(double momentum) {
    this.momentum = momentum;
  }

  @Override
  public double momentum(double stepRatio) {
    return moving ? momentum : 0;
  }

  @Override
  public void accept(double stepRatio) {
    moving = true;
  }

  @Override
  public void reset() {
    moving = false;
  }

  @Override
  public boolean allowsGrowingStep() {
    return momentum == 0;
  }

  /** Provides β = 0. */
  public static final class None extends Named implements StepRuleProvider {
    public None() {
      super("none", "No momentum.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new ConstantMomentum(0);
    }
  }

  /** Provides β = (√(L/μ) − 1)/(√(L/μ) + 1). */
  public static final class StronglyConvex extends Named implements StepRuleProvider {
    public StronglyConvex() {
      super("constant", "The best constant momentum for known L and mu.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      double root = Math.sqrt(Math.max(context.lipschitz() / context.strongConvexity(), 1));
      return new ConstantMomentum((root - 1) / (root + 1));
    }
  }

  /** Provides β = 1. */
  public static final class Greedy extends Named implements StepRuleProvider {
    public Greedy() {
      super("greedy", "The momentum 1, which needs restarts.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new ConstantMomentum(1);
    }
  }
}
