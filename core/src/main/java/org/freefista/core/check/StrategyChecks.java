package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** What the checks of the three kinds of strategy share. */
final class StrategyChecks {
  /** The L of the imagined problem that the strategies face. */
  static final double LIPSCHITZ = 10;

  static final int ITERATIONS = 300;

  private static final StrategyContext CONTEXT = new Context(1, LIPSCHITZ, 0.1, 0.8);

  private record Context(
      double firstLipschitz, double lipschitz, double strongConvexity, double shrinkFactor)
      implements StrategyContext {}

  private StrategyChecks() {}

  static void run(Provider provider, Map<String, String> given, Checklist list) {
    Options options = Options.parse(provider.options(), given);
    list.run("provider", "It has a name, a description and options.", () -> declaration(provider));
    if (provider instanceof StepRuleProvider rules) {
      StepRuleChecks.run(() -> rules.create(options, CONTEXT), list);
    }
    if (provider instanceof RestartRuleProvider rules) {
      RestartRuleChecks.run(() -> rules.create(options, CONTEXT), list);
    }
    if (provider instanceof BacktrackerProvider backtrackers) {
      BacktrackerChecks.run(() -> backtrackers.create(options, CONTEXT), list);
    }
    if (list.report().checks().size() == 1) {
      throw new InvalidInputException(
          "'" + provider.name() + "' is not a step rule, a restart rule or a backtracker.");
    }
  }

  /**
   * Requires two instances that take turns to behave as one does alone.
   *
   * @param driver returns a function that puts an instance through iteration k
   */
  static <S> void independence(
      Supplier<S> factory, Function<S, IntFunction<Object>> driver, Checklist list) {
    list.run(
        "independence",
        "Instances share no state, so solves may run side by side.",
        () -> {
          List<Object> alone =
              IntStream.range(0, ITERATIONS).mapToObj(driver.apply(factory.get())).toList();
          IntFunction<Object> one = driver.apply(factory.get());
          IntFunction<Object> other = driver.apply(factory.get());
          for (int k = 0; k < ITERATIONS; k++) {
            require(
                alone.get(k).equals(one.apply(k)) && alone.get(k).equals(other.apply(k)),
                "Two instances differ at iteration %d of the same run: create must return a fresh"
                    + " object that keeps no static state.",
                k + 1);
          }
        });
  }

  private static void declaration(Provider provider) {
    require(
        provider.name().matches("[a-z0-9][a-z0-9-]*"),
        "The name '%s' is not made of lower-case letters, digits and hyphens.",
        provider.name());
    require(!provider.description().isBlank(), "The description is empty.");
    Set<String> names = new HashSet<>();
    for (Option<?> option : provider.options()) {
      require(names.add(option.name()), "%s is declared twice.", option);
    }
  }
}
