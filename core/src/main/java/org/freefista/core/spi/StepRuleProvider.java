package org.freefista.core.spi;

import org.freefista.core.StepRule;
import org.freefista.core.option.Options;

/** Adds a choice to {@code --step-rule}. */
public interface StepRuleProvider extends Provider {
  /** Makes a rule for one solve. */
  StepRule create(Options options, StrategyContext context);
}
