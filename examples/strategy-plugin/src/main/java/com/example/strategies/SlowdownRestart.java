package com.example.strategies;

import java.util.List;
import org.freefista.core.Iteration;
import org.freefista.core.RestartRule;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** Restarts when F falls much more slowly than it did at best since the last restart. */
public final class SlowdownRestart implements RestartRuleProvider {
  private static final Option<Double> SHARE =
      Option.positive("slowdown", "Restart below this share of the fastest fall.")
          .where(share -> share < 1, "above 0 and below 1")
          .withDefault(0.01);

  @Override
  public String name() {
    return "slowdown";
  }

  @Override
  public String description() {
    return "Restarts when the objective falls much more slowly than before.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(SHARE);
  }

  @Override
  public RestartRule create(Options options, StrategyContext context) {
    double share = options.get(SHARE);
    return new RestartRule() {
      private double objective;
      private double fastest;

      @Override
      public void start(Iteration start) {
        objective = start.objective();
      }

      @Override
      public Decision after(Iteration iteration) {
        double fall = objective - iteration.objective();
        objective = iteration.objective();
        fastest = iteration.sinceRestart() == 1 ? fall : Math.max(fastest, fall);
        return fall < share * fastest ? Decision.RESTART : Decision.CONTINUE;
      }
    };
  }
}
