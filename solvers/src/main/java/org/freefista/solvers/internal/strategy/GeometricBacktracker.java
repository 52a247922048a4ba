package org.freefista.solvers.internal.strategy;

import org.freefista.core.Backtracker;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.StrategyContext;

/** Tries min(τ_prev/δ, 1/L_min) first and multiplies by ρ at each rejection. */
public final class GeometricBacktracker implements Backtracker {
  private static final Option<Double> RHO =
      Option.number("rho", "Factor that shrinks a rejected step.")
          .where(value -> value > 0 && value < 1, "above 0 and below 1")
          .withDefault(0.8);
  private static final Option<Double> DELTA =
      Option.number("delta", "Each iteration first tries the last step divided by this.")
          .where(value -> value > 0 && value <= 1, "above 0 and at most 1")
          .withDefault(0.95);
  private static final Option<Double> LIPSCHITZ_MIN =
      Option.positive("lipschitz-min", "Floor under the estimates of L.").withDefault(1e-250);

  private final double initialStep;

  /** The paper's ρ. */
  private final double shrinkFactor;

  /** The paper's δ. */
  private final double growthDivisor;

  private final double longestStep;

  private GeometricBacktracker(
      double initialStep, double shrinkFactor, double growthDivisor, double longestStep) {
    this.initialStep = initialStep;
    this.shrinkFactor = shrinkFactor;
    this.growthDivisor = growthDivisor;
    this.longestStep = longestStep;
  }

  @Override
  public double initialStep() {
    return initialStep;
  }

  @Override
  public double firstTrial(double lastStep) {
    return Math.min(lastStep / growthDivisor, longestStep);
  }

  @Override
  public double nextTrial(double rejectedStep) {
    return rejectedStep * shrinkFactor;
  }

  @Override
  public boolean grows() {
    return growthDivisor < 1;
  }

  @Override
  public double shrinkFactor() {
    return shrinkFactor;
  }

  /** Provides the paper's backtracking. */
  public static final class Adaptive extends Named implements BacktrackerProvider {
    public Adaptive() {
      super(
          "adaptive",
          "A step that grows and shrinks with the local curvature.",
          RHO,
          DELTA,
          LIPSCHITZ_MIN);
    }

    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return new GeometricBacktracker(
          1 / context.firstLipschitz(),
          options.get(RHO),
          options.get(DELTA),
          1 / options.get(LIPSCHITZ_MIN));
    }
  }

  /** Provides the case δ = 1. */
  public static final class Armijo extends Named implements BacktrackerProvider {
    public Armijo() {
      super("armijo", "A step that only shrinks.", RHO);
    }

    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return new GeometricBacktracker(
          1 / context.firstLipschitz(), options.get(RHO), 1, Double.MAX_VALUE);
    }
  }
}
