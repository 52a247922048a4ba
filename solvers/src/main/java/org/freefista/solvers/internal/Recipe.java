package org.freefista.solvers.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.Backtracker;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.StepRule;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.solvers.internal.loop.Strategies;
import org.freefista.solvers.internal.strategy.ConstantStep;
import org.freefista.solvers.internal.strategy.GeometricBacktracker;
import org.freefista.solvers.internal.strategy.Preset;
import org.jspecify.annotations.Nullable;

/** A method with its three strategies chosen and their options validated. It is immutable. */
public final class Recipe {
  private static final Option<Double> LIPSCHITZ =
      Option.positive("lipschitz", "The first estimate of L or, for a constant step, L itself.")
          .where(value -> value >= 1e-100 && value <= 1e99, "a number from 1e-100 to 1e99");
  private static final Option<Double> MU =
      Option.positive("mu", "The strong convexity of the objective, for methods that need it.");

  private final Parts parts;
  private final Options options;

  /** A method, and the strategies that run under its name. */
  public record Parts(
      MethodProvider method,
      StepRuleProvider stepRule,
      RestartRuleProvider restartRule,
      BacktrackerProvider backtracker) {
    /** Returns the options that these parts read, each name once. */
    public List<Option<?>> options() {
      Map<String, Option<?>> byName = new LinkedHashMap<>();
      for (List<Option<?>> some :
          List.of(
              List.<Option<?>>of(LIPSCHITZ, MU),
              backtracker.options(),
              stepRule.options(),
              restartRule.options())) {
        some.forEach(option -> byName.putIfAbsent(option.name(), option));
      }
      return List.copyOf(byName.values());
    }
  }

  public Recipe(Parts parts, Map<String, String> values) {
    this.parts = parts;
    options = Options.parse(parts.options(), values);
  }

  boolean isAuto() {
    return parts.method instanceof Preset.Auto;
  }

  /** Returns the recipe for one problem: {@code auto} skips the search when L is known well. */
  Recipe adaptedTo(Problem problem) {
    boolean untouched =
        parts.backtracker instanceof GeometricBacktracker.Adaptive
            && parts.options().stream().noneMatch(options::isGiven);
    if (!isAuto() || !untouched || !problem.hasTightLipschitzBound()) {
      return this;
    }
    return new Recipe(
        new Parts(parts.method, parts.stepRule, parts.restartRule, new ConstantStep.Factory()),
        Map.of());
  }

  /** Returns L and μ, with the first estimate of L measured at a point if there is one. */
  Constants constants(Problem problem, double @Nullable [] measuredAt) {
    return new Constants(problem, options.find(LIPSCHITZ), options.find(MU), measuredAt);
  }

  /** Makes fresh strategies, and refuses a combination that has no guarantee. */
  Strategies strategies(Constants constants) {
    Backtracker backtracker =
        Guard.isNeeded(parts.backtracker)
            ? new Guard.OfBacktracker(parts.backtracker, options, constants)
            : parts.backtracker.create(options, constants);
    constants.setShrinkFactor(backtracker.shrinkFactor());
    StepRule stepRule =
        Guard.isNeeded(parts.stepRule)
            ? new Guard.OfStepRule(parts.stepRule, options, constants)
            : parts.stepRule.create(options, constants);
    if (stepRule.overshoot().isPresent()
        && (backtracker.grows() || backtracker.shrinkFactor() < 1)) {
      throw new InvalidInputException(
          "The step rule '"
              + parts.stepRule.name()
              + "' needs a step that is known beforehand, and the backtracker '"
              + parts.backtracker.name()
              + "' searches for one. Use --backtracker constant.");
    }
    if (backtracker.grows() && !stepRule.allowsGrowingStep()) {
      throw new InvalidInputException(
          "The backtracker '"
              + parts.backtracker.name()
              + "' lets the step grow, which the step rule '"
              + parts.stepRule.name()
              + "' does not allow for, so convergence is not guaranteed. Use --step-rule"
              + " nesterov-ratio, or --backtracker armijo.");
    }
    return new Strategies(
        stepRule,
        Guard.isNeeded(parts.restartRule)
            ? new Guard.OfRestartRule(parts.restartRule, options, constants)
            : parts.restartRule.create(options, constants),
        backtracker);
  }

  String describeBacktracker() {
    return Guard.describe("backtracker", parts.backtracker);
  }

  Map<String, Object> settings() {
    Map<String, Object> settings = new LinkedHashMap<>();
    settings.put("method", parts.method.name());
    settings.put("step-rule", parts.stepRule.name());
    settings.put("restart", parts.restartRule.name());
    settings.put("backtracker", parts.backtracker.name());
    settings.putAll(options.values());
    return settings;
  }
}
