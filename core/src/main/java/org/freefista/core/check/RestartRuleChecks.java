package org.freefista.core.check;

import static org.freefista.core.check.Checklist.failed;
import static org.freefista.core.check.Checklist.require;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import org.freefista.core.RestartRule;
import org.freefista.core.RestartRule.Decision;

/** The contract of a {@link RestartRule}, tested on made-up histories of F. */
final class RestartRuleChecks {
  private static final int LONG_RUN = 10_000;

  /** The constant history is a start that is already optimal, where estimates become 0/0. */
  private static final List<IntToDoubleFunction> HISTORIES =
      List.of(
          RestartRuleChecks::rippling, k -> 1e12 / (k + 1.0), k -> -5 + Math.pow(0.5, k), k -> 0);

  private RestartRuleChecks() {}

  static void run(Supplier<RestartRule> factory, Checklist list) {
    list.run(
        "decisions",
        "It decides, with sound estimates, whether F falls, ripples or stands still.",
        () -> HISTORIES.forEach(history -> decisions(new Run(factory.get(), history))));
    list.run(
        "stopping",
        "It lets a solve end.",
        () -> HISTORIES.forEach(history -> stopping(new Run(factory.get(), history))));
    StrategyChecks.independence(
        factory, rule -> new Run(rule, RestartRuleChecks::rippling)::iterate, list);
  }

  private static double rippling(int k) {
    return 1 + Math.exp(-0.02 * k) * (1.1 + Math.cos(0.3 * k));
  }

  private static void decisions(Run run) {
    for (int k = 0; k < StrategyChecks.ITERATIONS; k++) {
      run.iterate(k);
      double estimate = run.rule.conditionEstimate().orElse(1);
      require(
          estimate >= 0 && Double.isFinite(estimate),
          "The estimate of μ/L after iteration %d is %s.",
          k + 1,
          estimate);
    }
  }

  private static void stopping(Run run) {
    for (int k = 0; k < LONG_RUN; k++) {
      run.iterate(k);
      if (run.rule.allowsStop()) {
        return;
      }
    }
    throw failed("allowsStop was false for %d iterations on end.", LONG_RUN);
  }

  private static final class Run {
    private final RestartRule rule;
    private final IntToDoubleFunction history;
    private long sinceRestart;

    Run(RestartRule rule, IntToDoubleFunction history) {
      this.rule = rule;
      this.history = history;
      rule.start(new MadeUpIteration(0, 0, 1, history.applyAsDouble(0), history.applyAsDouble(0)));
    }

    Decision iterate(int k) {
      double objective = history.applyAsDouble(k + 1);
      sinceRestart++;
      Decision decision =
          rule.after(
              new MadeUpIteration(
                  k + 1L,
                  sinceRestart,
                  StrategyChecks.LIPSCHITZ,
                  objective,
                  history.applyAsDouble(k)));
      require(decision != null, "The decision after iteration %d is null.", k + 1);
      sinceRestart = decision == Decision.CONTINUE ? sinceRestart : 0;
      return decision;
    }
  }
}
