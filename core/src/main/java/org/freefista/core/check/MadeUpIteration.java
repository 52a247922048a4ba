package org.freefista.core.check;

import java.util.Optional;
import org.freefista.core.Iteration;

/**
 * An iteration on an imagined quadratic of curvature L, whose moves shrink by a tenth each time.
 */
record MadeUpIteration(
    long index, long sinceRestart, double lipschitz, double objective, double previousObjective)
    implements Iteration {
  @Override
  public int trials() {
    return index == 0 ? 0 : 1;
  }

  @Override
  public double uphill() {
    return objective - previousObjective;
  }

  @Override
  public double moveLength() {
    return index == 0 ? 0 : Math.pow(0.9, (double) index);
  }

  @Override
  public double gradientMapping() {
    return lipschitz * moveLength();
  }

  @Override
  public Optional<Secant> secant() {
    double squares = moveLength() * moveLength();
    double curvature = StrategyChecks.LIPSCHITZ;
    return index < 2
        ? Optional.empty()
        : Optional.of(new Secant(squares, curvature * squares, curvature * curvature * squares));
  }
}
