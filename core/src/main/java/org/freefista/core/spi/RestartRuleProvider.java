package org.freefista.core.spi;

import org.freefista.core.RestartRule;
import org.freefista.core.option.Options;

/** Adds a choice to {@code --restart}. */
public interface RestartRuleProvider extends Provider {
  /** Makes a rule for one solve. */
  RestartRule create(Options options, StrategyContext context);
}
