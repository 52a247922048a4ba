package org.freefista.solvers.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.freefista.core.Backtracker;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Iteration;
import org.freefista.core.PluginException;
import org.freefista.core.RestartRule;
import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.PluginContext;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;
import org.freefista.solvers.internal.loop.ProblemFailure;
import org.freefista.solvers.internal.strategy.Preset;
import org.jspecify.annotations.Nullable;

/** Stands between the loop and a strategy, so that a fault in the strategy bears its name. */
abstract class Guard {
  private final String kind;
  private final Provider provider;

  private Guard(String kind, Provider provider) {
    this.kind = kind;
    this.provider = provider;
  }

  static String describe(String kind, Provider provider) {
    return kind + " '" + provider.name() + "' (" + Catalog.origin(provider) + ")";
  }

  /** Returns whether a provider is a stranger's. Our own strategies need no guard. */
  static boolean isNeeded(Provider provider) {
    return !Preset.class.getPackageName().equals(provider.getClass().getPackageName());
  }

  /** Calls the strategy. What the problem throws meanwhile is not the strategy's fault. */
  final <T> T call(Supplier<@Nullable T> method) {
    T answer;
    try (PluginContext context = PluginContext.of(provider)) {
      answer = method.get();
    } catch (ProblemFailure | InvalidInputException passing) {
      throw passing;
    } catch (RuntimeException | LinkageError thrown) {
      throw fault("threw " + thrown, thrown);
    }
    if (answer == null) {
      throw fault("returned null", null);
    }
    return answer;
  }

  final void run(Runnable method) {
    call(
        () -> {
          method.run();
          return true;
        });
  }

  final double require(boolean valid, String what, double value) {
    if (!valid) {
      throw fault("returned " + value + " as " + what, null);
    }
    return value;
  }

  private PluginException fault(String deed, @Nullable Throwable cause) {
    return new PluginException("The " + describe(kind, provider) + " " + deed + ".", cause);
  }

  /** A guarded step rule. */
  static final class OfStepRule extends Guard implements StepRule {
    private final StepRule rule;

    OfStepRule(StepRuleProvider provider, Options options, StrategyContext context) {
      super("step rule", provider);
      rule = call(() -> provider.create(options, context));
    }

    @Override
    public double momentum(double stepRatio) {
      double momentum = call(() -> rule.momentum(stepRatio));
      return require(Double.isFinite(momentum), "the momentum", momentum);
    }

    @Override
    public void accept(double stepRatio) {
      run(() -> rule.accept(stepRatio));
    }

    @Override
    public void reset() {
      run(rule::reset);
    }

    @Override
    public boolean allowsGrowingStep() {
      return call(rule::allowsGrowingStep);
    }

    @Override
    public boolean declines(Iteration iteration) {
      return call(() -> rule.declines(iteration));
    }

    @Override
    public Optional<Overshoot> overshoot() {
      return call(rule::overshoot);
    }
  }

  /** A guarded restart rule. */
  static final class OfRestartRule extends Guard implements RestartRule {
    private final RestartRule rule;

    OfRestartRule(RestartRuleProvider provider, Options options, StrategyContext context) {
      super("restart rule", provider);
      rule = call(() -> provider.create(options, context));
    }

    @Override
    public void start(Iteration start) {
      run(() -> rule.start(start));
    }

    @Override
    public Decision after(Iteration iteration) {
      return call(() -> rule.after(iteration));
    }

    @Override
    public boolean allowsStop() {
      return call(rule::allowsStop);
    }

    @Override
    public OptionalDouble conditionEstimate() {
      return call(rule::conditionEstimate);
    }
  }

  /** A guarded backtracker. */
  static final class OfBacktracker extends Guard implements Backtracker {
    private final Backtracker backtracker;

    OfBacktracker(BacktrackerProvider provider, Options options, StrategyContext context) {
      super("backtracker", provider);
      backtracker = call(() -> provider.create(options, context));
    }

    @Override
    public double initialStep() {
      return step(call(backtracker::initialStep));
    }

    @Override
    public double firstTrial(double lastStep) {
      return step(call(() -> backtracker.firstTrial(lastStep)));
    }

    @Override
    public boolean accepts(Trial trial) {
      return call(() -> backtracker.accepts(trial));
    }

    @Override
    public double nextTrial(double rejectedStep) {
      double next = call(() -> backtracker.nextTrial(rejectedStep));
      return require(
          next >= 0 && next <= rejectedStep,
          "the step after a rejection, which must not grow",
          next);
    }

    @Override
    public void after(Iteration iteration) {
      run(() -> backtracker.after(iteration));
    }

    @Override
    public boolean grows() {
      return call(backtracker::grows);
    }

    @Override
    public double shrinkFactor() {
      double factor = call(backtracker::shrinkFactor);
      return require(
          factor > 0 && factor <= 1, "its shrink factor, which must lie in (0, 1]", factor);
    }

    private double step(double value) {
      return require(value > 0 && Double.isFinite(value), "a step", value);
    }
  }
}
