package org.freefista.solvers.internal.strategy;

import org.freefista.core.Backtracker;
import org.freefista.core.Iteration;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.StrategyContext;

/**
 * The step of Liang, Luo and Schönlieb's greedy FISTA: 1.3/L, always accepted, and shortened
 * towards 1/L whenever a move is longer than the first, or swings back without fading.
 */
public final class SafeguardedStep implements Backtracker {
  private static final double BOLDNESS = 1.3;
  private static final double RETREAT = 0.96;
  private static final int SETTLING = 8;

  private final double safeStep;
  private double step;
  private double firstMove;
  private double lastMove;
  private double moveBeforeLast;

  private SafeguardedStep(double safeStep) {
    this.safeStep = safeStep;
    step = initialStep();
  }

  @Override
  public double initialStep() {
    return BOLDNESS * safeStep;
  }

  @Override
  public double firstTrial(double lastStep) {
    return step;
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
  public void after(Iteration iteration) {
    if (step == safeStep) {
      return;
    }
    double move = iteration.moveLength();
    firstMove = iteration.index() == 1 ? move : firstMove;
    // Against a constraint the published rule can swing for ever, with moves shorter than the
    // first.
    boolean swings =
        iteration.sinceRestart() > SETTLING
            && step * iteration.gradientMapping() > 1.5 * move
            && move > RETREAT * moveBeforeLast;
    if (move > firstMove || swings) {
      step = Math.max(RETREAT * step, safeStep);
    }
    moveBeforeLast = lastMove;
    lastMove = move;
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
      super("safeguarded", "The step 1.3/L, shortened towards 1/L if the moves grow.");
    }

    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return new SafeguardedStep(1 / context.lipschitz());
    }
  }
}
