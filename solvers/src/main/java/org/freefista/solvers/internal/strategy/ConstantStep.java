package org.freefista.solvers.internal.strategy;

import org.freefista.core.Backtracker;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.StrategyContext;

/** The step 1/L, always accepted. */
public record ConstantStep(double initialStep) implements Backtracker {
  @Override
  public double firstTrial(double lastStep) {
    return initialStep;
  }

  @Override
  public boolean accepts(Trial trial) {
    return true;
  }

  @Override
  public double nextTrial(double rejectedStep) {
    return rejectedStep;
  }

  @Override
  public boolean grows() {
    return false;
  }

  @Override
  public double shrinkFactor() {
    return 1;
  }

  /** Provides the backtracker. */
  public static final class Factory extends Named implements BacktrackerProvider {
    public Factory() {
      super("constant", "The step 1/L, from --lipschitz or the problem's bound.");
    }

    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return new ConstantStep(1 / context.lipschitz());
    }
  }
}
