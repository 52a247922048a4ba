package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.StrategyChecks.ITERATIONS;

import java.util.function.Supplier;
import org.freefista.core.StepRule;

/** The contract of a {@link StepRule}. */
final class StepRuleChecks {
  private StepRuleChecks() {}

  static void run(Supplier<StepRule> factory, Checklist list) {
    list.run("momentum", "The momentum is finite and not negative.", () -> range(factory.get()));
    list.run("trials", "Rejected trials leave no trace.", () -> trials(factory));
    list.run("reset", "A reset rule acts as a new one.", () -> reset(factory));
    StrategyChecks.independence(factory, rule -> k -> iterate(rule, k), list);
  }

  private static void range(StepRule rule) {
    for (int k = 0; k < ITERATIONS; k++) {
      double momentum = iterate(rule, k);
      require(
          momentum >= 0 && Double.isFinite(momentum),
          "The momentum of iteration %d is %s.",
          k + 1,
          momentum);
    }
  }

  private static void trials(Supplier<StepRule> factory) {
    double[] expected = momenta(factory.get());
    StepRule rule = factory.get();
    for (int k = 0; k < ITERATIONS; k++) {
      rule.momentum(1);
      require(
          Double.compare(iterate(rule, k), expected[k]) == 0,
          "Asking for the momentum changes the rule; only accept and reset may.");
    }
  }

  private static void reset(Supplier<StepRule> factory) {
    StepRule rule = factory.get();
    double[] expected = momenta(rule);
    rule.reset();
    for (int k = 0; k < ITERATIONS; k++) {
      double momentum = iterate(rule, k);
      require(
          Double.compare(momentum, expected[k]) == 0,
          "The momentum of iteration %d is %s after a reset, but %s in a new rule.",
          k + 1,
          momentum,
          expected[k]);
    }
  }

  private static double[] momenta(StepRule rule) {
    double[] momenta = new double[ITERATIONS];
    for (int k = 0; k < ITERATIONS; k++) {
      momenta[k] = iterate(rule, k);
    }
    return momenta;
  }

  /** Accepts a step that is now and then shorter and, if the rule allows it, otherwise longer. */
  private static double iterate(StepRule rule, int k) {
    double usual = rule.allowsGrowingStep() ? 0.95 : 1;
    double ratio = k % 5 == 4 ? 1.25 : usual;
    double momentum = rule.momentum(ratio);
    rule.accept(ratio);
    return momentum;
  }
}
