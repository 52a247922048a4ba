package org.freefista.app.testing;

import java.util.List;
import org.freefista.core.RestartRule;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** A built-in rule that never restarts, with a flag that release 1.0 did not have. */
public final class Idle implements RestartRuleProvider {
  @Override
  public String name() {
    return "idle";
  }

  @Override
  public String description() {
    return "Never restarts.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(Option.positive("patience", "Never read."));
  }

  @Override
  public RestartRule create(Options options, StrategyContext context) {
    return iteration -> RestartRule.Decision.CONTINUE;
  }
}
