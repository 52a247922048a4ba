package org.freefista.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.freefista.core.Backtracker;
import org.freefista.core.Iteration;
import org.freefista.core.RestartRule;
import org.freefista.core.StepRule;
import org.freefista.core.option.Options;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;
import org.freefista.core.testing.StrategyContract;
import org.junit.jupiter.api.Test;

/** Sound strategies pass, and each check catches a deliberately wrong one. */
class StrategyChecksTest extends StrategyContract {
  private static final Predicate<Backtracker.Trial> DESCENT =
      trial -> trial.divergence() <= trial.squaredDistance() / (2 * trial.step());

  @Override
  protected Provider provider() {
    return new Steps("counting", Counting::new);
  }

  @Test
  void soundRestartRulesAndBacktrackersPass() {
    assertFails(new Restarts(Rising::new));
    assertFails(new Searches(step -> step, DESCENT, step -> step / 2));
  }

  @Test
  void aBadName() {
    assertFails(new Steps("My Rule", Counting::new), "provider");
  }

  @Test
  void faultyStepRules() {
    Counting shared = new Counting();
    assertThat(Checks.strategy(new Steps("shared", () -> shared)).failures())
        .extracting(Check::name)
        .contains("independence");
    assertFails(new Steps("hasty", Hasty::new), "trials");
    assertFails(new Steps("stubborn", Stubborn::new), "reset");
    assertFails(new Steps("undefined", Undefined::new), "momentum");
  }

  @Test
  void faultyRestartRules() {
    assertFails(new Restarts(() -> iteration -> null), "decisions", "stopping", "independence");
    assertFails(new Restarts(Endless::new), "stopping");
    assertFails(new Restarts(Dividing::new), "decisions");
    Rising shared = new Rising();
    assertFails(new Restarts(() -> shared), "independence");
  }

  @Test
  void faultyBacktrackers() {
    DoubleUnaryOperator same = step -> step;
    DoubleUnaryOperator half = step -> step / 2;
    assertFails(new Searches(same, trial -> false, half), "standstill", "search");
    assertFails(new Searches(same, trial -> true, half), "search");
    assertFails(new Searches(same, DESCENT, same), "search");
    assertFails(new Searches(same, DESCENT, step -> 2 * step), "search");
    assertFails(new Searches(same, DESCENT, step -> Double.NaN), "search");
    assertFails(new Searches(same, DESCENT, step -> step / 100), "search");
    assertFails(new Searches(step -> 1.1 * step, DESCENT, half), "search");
    assertFails(
        new Searches(same, t -> t.divergence() < t.squaredDistance() / (2 * t.step()), half),
        "standstill");
  }

  private static void assertFails(Provider provider, String... checks) {
    CheckReport report = Checks.strategy(provider);
    assertThat(report.failures()).as("%s", report).extracting(Check::name).containsExactly(checks);
  }

  private static class Counting implements StepRule {
    double count;

    @Override
    public double momentum(double stepRatio) {
      return count / (count + 3);
    }

    @Override
    public void accept(double stepRatio) {
      count++;
    }

    @Override
    public void reset() {
      count = 0;
    }
  }

  private static final class Hasty extends Counting {
    @Override
    public double momentum(double stepRatio) {
      count++;
      return super.momentum(stepRatio);
    }
  }

  private static final class Stubborn extends Counting {
    @Override
    public void reset() {}
  }

  private static final class Undefined extends Counting {
    @Override
    public double momentum(double stepRatio) {
      return (count - 1) / count;
    }
  }

  private static class Rising implements RestartRule {
    double first;
    double last;

    @Override
    public void start(Iteration start) {
      first = start.objective();
      last = first;
    }

    @Override
    public Decision after(Iteration iteration) {
      double before = last;
      last = iteration.objective();
      return last > before ? Decision.RESTART : Decision.CONTINUE;
    }
  }

  private static final class Endless extends Rising {
    @Override
    public boolean allowsStop() {
      return false;
    }
  }

  private static final class Dividing extends Rising {
    @Override
    public OptionalDouble conditionEstimate() {
      return OptionalDouble.of(Math.abs(last / (first - last)));
    }
  }

  private interface Described extends Provider {
    @Override
    default String name() {
      return "subject";
    }

    @Override
    default String description() {
      return "A strategy under test.";
    }
  }

  private record Steps(String name, Supplier<StepRule> rules)
      implements StepRuleProvider, Described {
    @Override
    public StepRule create(Options options, StrategyContext context) {
      return rules.get();
    }
  }

  private record Restarts(Supplier<RestartRule> rules) implements RestartRuleProvider, Described {
    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return rules.get();
    }
  }

  private record Searches(
      DoubleUnaryOperator first, Predicate<Backtracker.Trial> test, DoubleUnaryOperator next)
      implements BacktrackerProvider, Backtracker, Described {
    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return this;
    }

    @Override
    public double initialStep() {
      return 1;
    }

    @Override
    public double firstTrial(double lastStep) {
      return first.applyAsDouble(lastStep);
    }

    @Override
    public boolean accepts(Trial trial) {
      return test.test(trial);
    }

    @Override
    public double nextTrial(double rejectedStep) {
      return next.applyAsDouble(rejectedStep);
    }

    @Override
    public boolean grows() {
      return false;
    }

    @Override
    public double shrinkFactor() {
      return 0.5;
    }
  }
}
