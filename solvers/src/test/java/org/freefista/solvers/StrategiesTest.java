package org.freefista.solvers;

import java.util.stream.Stream;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.testing.StrategyContract;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every discovered strategy under the contract that plugins are held to. */
class StrategiesTest {
  @TestFactory
  Stream<DynamicTest> everyStrategyKeepsItsContract() {
    Catalog catalog = Catalog.discover();
    return Stream.of(StepRuleProvider.class, RestartRuleProvider.class, BacktrackerProvider.class)
        .flatMap(kind -> catalog.all(kind).stream())
        .map(
            provider ->
                DynamicTest.dynamicTest(
                    provider.getClass().getName(),
                    new Contract(provider)::keepsTheStrategyContract));
  }

  private static final class Contract extends StrategyContract {
    private final Provider provider;

    Contract(Provider provider) {
      this.provider = provider;
    }

    @Override
    protected Provider provider() {
      return provider;
    }

    @Override
    protected void keepsTheStrategyContract() {
      super.keepsTheStrategyContract();
    }
  }
}
