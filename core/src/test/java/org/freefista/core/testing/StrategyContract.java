package org.freefista.core.testing;

import java.util.Map;
import org.freefista.core.check.Checks;
import org.freefista.core.spi.Provider;
import org.junit.jupiter.api.Test;

/** What every step rule, restart rule and backtracker must pass. */
public abstract class StrategyContract {
  /** Returns the provider of the strategy. */
  protected abstract Provider provider();

  /** Returns the option values to test it with, by name. */
  protected Map<String, String> options() {
    return Map.of();
  }

  @Test
  protected void keepsTheStrategyContract() {
    Checks.strategy(provider(), options()).assertPassed();
  }
}
