package org.freefista.solvers.internal.strategy;

import java.util.Optional;
import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/**
 * The proximal optimized gradient method of Taylor, Hendrickx and Glineur, without the special last
 * step that needs the number of iterations beforehand. With Nesterov's t and β, its prox has the
 * step ζ = (1 + β + t/t⁺) τ, and its other terms sum to β (τ/ζ_prev)(y_prev − x).
 */
public final class OptimizedMomentum implements StepRule {
  private double t = 1;
  private double lastStretch = 1;

  @Override
  public double momentum(double stepRatio) {
    return (t - 1) / NesterovMomentum.next(t, 1);
  }

  @Override
  public Optional<Overshoot> overshoot() {
    return Optional.of(new Overshoot(stretch(), momentum(1) / lastStretch));
  }

  @Override
  public void accept(double stepRatio) {
    lastStretch = stretch();
    t = NesterovMomentum.next(t, 1);
  }

  @Override
  public void reset() {
    t = 1;
  }

  private double stretch() {
    return 1 + (2 * t - 1) / NesterovMomentum.next(t, 1);
  }

  /** Provides the rule. */
  public static final class Factory extends Named implements StepRuleProvider {
    public Factory() {
      super("optimized", "The momentum of POGM, for a constant step.");
    }

    @Override
    public StepRule create(Options options, StrategyContext context) {
      return new OptimizedMomentum();
    }
  }
}
