package org.freefista.solvers.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.spi.StrategyContext;
import org.freefista.solvers.internal.loop.ProblemFailure;
import org.freefista.solvers.internal.stop.Neighbourhood;
import org.jspecify.annotations.Nullable;

/** L and μ as strategies may learn them: from the user, or else from the problem. */
final class Constants implements StrategyContext {
  private final Problem problem;
  private final double @Nullable [] measuredAt;
  private double firstLipschitz;
  private Optional<Double> lipschitz;
  private final Optional<Double> strongConvexity;
  private double shrinkFactor = Double.NaN;
  private boolean asked;

  Constants(
      Problem problem,
      Optional<Double> lipschitz,
      Optional<Double> strongConvexity,
      double @Nullable [] measuredAt) {
    this.problem = problem;
    this.lipschitz = lipschitz;
    this.strongConvexity = strongConvexity;
    this.measuredAt = measuredAt;
    firstLipschitz = lipschitz.orElse(Double.NaN);
  }

  /** Returns whether a strategy depends on L or μ, and so on the problem's own variables. */
  boolean wereAsked() {
    return asked;
  }

  void setShrinkFactor(double value) {
    shrinkFactor = value;
  }

  @Override
  public double firstLipschitz() {
    if (Double.isNaN(firstLipschitz)) {
      try {
        firstLipschitz =
            measuredAt == null ? 1 : new Neighbourhood(problem, measuredAt).curvature();
      } catch (RuntimeException thrown) {
        throw new ProblemFailure(thrown);
      }
    }
    return firstLipschitz;
  }

  @Override
  public double lipschitz() {
    asked = true;
    if (lipschitz.isEmpty()) {
      lipschitz =
          Optional.of(known(problem.lipschitzBound(), "the Lipschitz constant L", "--lipschitz"));
    }
    return lipschitz.get();
  }

  @Override
  public double strongConvexity() {
    asked = true;
    return strongConvexity.orElseGet(
        () -> known(problem.strongConvexity(), "the strong convexity mu", "--mu"));
  }

  @Override
  public double shrinkFactor() {
    if (Double.isNaN(shrinkFactor)) {
      throw new IllegalStateException("A backtracker cannot ask for its own shrink factor.");
    }
    return shrinkFactor;
  }

  private static double known(OptionalDouble bound, String what, String option) {
    double value = bound.orElse(Double.NaN);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InvalidInputException(
          "This method needs "
              + what
              + ", and the problem has no finite bound on it. Give "
              + option
              + ", or use --method free-fista, which needs none.");
    }
    return value;
  }
}
