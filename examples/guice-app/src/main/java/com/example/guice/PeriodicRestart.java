package com.example.guice;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.freefista.core.RestartRule;
import org.freefista.core.RestartRule.Decision;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** A strategy of the application's own, set up by injection. */
final class PeriodicRestart implements RestartRuleProvider {
  private final int period;

  @Inject
  PeriodicRestart(@Named("period") int period) {
    this.period = period;
  }

  @Override
  public String name() {
    return "periodic";
  }

  @Override
  public String description() {
    return "Restarts at the application's period.";
  }

  @Override
  public RestartRule create(Options options, StrategyContext context) {
    return iteration -> iteration.sinceRestart() < period ? Decision.CONTINUE : Decision.RESTART;
  }
}
