package probes;

import java.util.Arrays;
import java.util.Locale;
import org.freefista.core.Backtracker;
import org.freefista.core.Problem;
import org.freefista.core.RestartRule;
import org.freefista.core.StepRule;
import org.freefista.core.job.Job;
import org.freefista.core.option.Options;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.core.spi.StrategyContext;

/** Plugins that misbehave on purpose, each named after its class. */
public abstract class Faulty implements Provider {
  @Override
  public String name() {
    return getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  @Override
  public String description() {
    return "Misbehaves.";
  }

  /** A restart rule that throws. */
  public static final class Throwing extends Faulty implements RestartRuleProvider {
    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return iteration -> {
        throw new IllegalStateException("out of order");
      };
    }
  }

  /** A step rule whose momentum is NaN. */
  public static final class Undefined extends Faulty implements StepRuleProvider, StepRule {
    @Override
    public StepRule create(Options options, StrategyContext context) {
      return this;
    }

    @Override
    public double momentum(double stepRatio) {
      return Double.NaN;
    }

    @Override
    public void accept(double stepRatio) {}

    @Override
    public void reset() {}

    @Override
    public boolean allowsGrowingStep() {
      return true;
    }
  }

  /** A backtracker that never accepts. */
  public static final class Refusing extends Faulty implements BacktrackerProvider, Backtracker {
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
      return lastStep;
    }

    @Override
    public boolean accepts(Trial trial) {
      return false;
    }

    @Override
    public double nextTrial(double rejectedStep) {
      return rejectedStep / 2;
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

  /** A problem whose gradient is NaN. */
  public static final class Unsound extends Faulty implements ProblemProvider {
    @Override
    public Job load(Options options) {
      return () ->
          Problem.of(1, x -> x[0], (x, out) -> Arrays.fill(out, Double.NaN), Penalties.l1(2));
    }
  }

  /** A problem whose gradient throws. */
  public static final class Overrunning extends Faulty implements ProblemProvider {
    @Override
    public Job load(Options options) {
      return () -> Problem.of(1, x -> x[0], (x, out) -> out[1] = 1, Penalties.l1(2));
    }
  }

  /** A problem whose gradient lacks a factor of 2. */
  public static final class Halved extends Faulty implements ProblemProvider {
    @Override
    public Job load(Options options) {
      return () ->
          Problem.of(1, x -> Math.pow(x[0] - 3, 2), (x, out) -> out[0] = x[0] - 3, Penalties.l1(1));
    }
  }
}
