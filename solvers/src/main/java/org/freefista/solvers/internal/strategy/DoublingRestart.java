package org.freefista.solvers.internal.strategy;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.freefista.core.Iteration;
import org.freefista.core.RestartRule;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/**
 * The paper's Algorithm 3. Block j runs n_{j−1} iterations and ends at r_j; the values of F at the
 * ends give an estimate κ of μ/L, and the length doubles while it is at most C/√κ.
 */
public final class DoublingRestart implements RestartRule {
  private static final Option<Double> CONSTANT =
      Option.number(
              "restart-constant",
              "The paper's C times the root of rho; larger means longer blocks.")
          .where(value -> value > 4, "above 4")
          .withDefault(6.38);

  /** A difference of values of F below this share of F may be rounding noise. */
  private static final double RELIABLE = 1e-13;

  /** A finished block i: its length n_{i−1}, F(r_{i−1}) and F(r_i). */
  private record Block(long length, double before, double after) {}

  private final List<Block> blocks = new ArrayList<>();

  /** The paper's ρ. */
  private final double shrinkFactor;

  /** The paper's C. */
  private final double constant;

  private long length;
  private long done;
  private long finished;
  private double lastObjective;
  private double kappa = Double.POSITIVE_INFINITY;

  private DoublingRestart(double shrinkFactor, double constant) {
    this.shrinkFactor = shrinkFactor;
    this.constant = constant;
    length = (long) (2 * constant);
  }

  @Override
  public void start(Iteration start) {
    lastObjective = start.objective();
  }

  @Override
  public Decision after(Iteration iteration) {
    if (++done < length) {
      return Decision.CONTINUE;
    }
    double objective = iteration.objective();
    double estimate = estimate(objective);
    if (isClearlyAbove(lastObjective, objective)) {
      blocks.add(new Block(length, lastObjective, objective));
    }
    // With no reliable estimate, the last one stands.
    kappa = Double.isFinite(estimate) ? estimate : kappa;
    if (length <= constant / Math.sqrt(kappa)) {
      length *= 2;
    }
    lastObjective = objective;
    done = 0;
    finished++;
    return Decision.RESTART_WITH_PLAIN_STEP;
  }

  @Override
  public boolean allowsStop() {
    return done == 0 && finished >= 2;
  }

  @Override
  public OptionalDouble conditionEstimate() {
    return Double.isFinite(kappa) ? OptionalDouble.of(kappa) : OptionalDouble.empty();
  }

  /** κ_j = min over i of 4/(ρ (n_{i−1} + 1)²) · (F(r_{i−1}) − F(r_j))/(F(r_i) − F(r_j)). */
  private double estimate(double objective) {
    double least = Double.POSITIVE_INFINITY;
    for (Block block : blocks) {
      if (isClearlyAbove(block.after, objective)) {
        double ratio = (block.before - objective) / (block.after - objective);
        least = Math.min(least, 4 / (shrinkFactor * Math.pow(block.length + 1.0, 2)) * ratio);
      }
    }
    return least;
  }

  private static boolean isClearlyAbove(double value, double other) {
    return value - other > RELIABLE * Math.abs(other);
  }

  /** Provides the rule. */
  public static final class Factory extends Named implements RestartRuleProvider {
    public Factory() {
      super(
          "doubling",
          "The paper's rule: blocks that double in length until they suit the conditioning.",
          CONSTANT);
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      double rho = context.shrinkFactor();
      return new DoublingRestart(rho, options.get(CONSTANT) / Math.sqrt(rho));
    }
  }
}
