package com.example.strategies;

import org.freefista.core.Backtracker;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.StrategyContext;

/** After a rejection, jumps to the step that suits the curvature which the trial measured. */
public final class CurvatureBacktracker implements BacktrackerProvider {
  private static final double SHRINK = 0.8;
  private static final double GROWTH = 1.1;
  private static final double LONGEST_STEP = 1e12;

  @Override
  public String name() {
    return "curvature";
  }

  @Override
  public String description() {
    return "Sets the step from the curvature that a rejected trial measured.";
  }

  @Override
  public Backtracker create(Options options, StrategyContext context) {
    return new Backtracker() {
      private double suitableStep = LONGEST_STEP;

      @Override
      public double initialStep() {
        return 1 / context.firstLipschitz();
      }

      @Override
      public double firstTrial(double lastStep) {
        suitableStep = LONGEST_STEP;
        return Math.min(GROWTH * lastStep, LONGEST_STEP);
      }

      @Override
      public boolean accepts(Trial trial) {
        boolean accepted = Backtracker.super.accepts(trial);
        if (!accepted && Double.isFinite(trial.divergence())) {
          suitableStep = trial.squaredDistance() / (2 * trial.divergence());
        }
        return accepted;
      }

      @Override
      public double nextTrial(double rejectedStep) {
        // The floor keeps one wild trial, far from the path, from setting a tiny step.
        return SHRINK * Math.min(rejectedStep, Math.max(suitableStep, 1e-3 * rejectedStep));
      }

      @Override
      public boolean grows() {
        return true;
      }

      @Override
      public double shrinkFactor() {
        return SHRINK;
      }
    };
  }
}
