package acme;

import java.util.List;
import org.freefista.core.Problem;
import org.freefista.core.RestartRule;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;

/**
 * A stranger's problem and restart rule, whose name and flags Free-FISTA has since taken too. Each
 * call requires its own class loader as the context.
 */
public final class Older implements ProblemProvider, RestartRuleProvider {
  private static final Option<String> FLATNESS = Option.text("flatness", "Any word.");
  private static final Option<String> PATIENCE = Option.text("patience", "Any word.");

  @Override
  public String name() {
    return "regression";
  }

  @Override
  public String description() {
    return "The least of (x - 3)^2 / 2 + |x|, which is 2.5.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(FLATNESS, PATIENCE);
  }

  @Override
  public Job load(Options options) {
    double centre = inContext(3);
    Problem problem =
        Problem.of(
            1,
            x -> (x[0] - centre) * (x[0] - centre) / 2,
            (x, slope) -> slope[0] = x[0] - inContext(3),
            Penalties.l1(1));
    Figure own = new Figure("proven", "Patience", options.find(PATIENCE).orElse("none"));
    return Job.of(() -> problem, result -> List.of(own));
  }

  @Override
  public RestartRule create(Options options, StrategyContext context) {
    if (!options.get(FLATNESS).equals("utter")) {
      throw new IllegalStateException("the flag went astray");
    }
    return iteration -> inContext(RestartRule.Decision.CONTINUE);
  }

  private static <T> T inContext(T value) {
    if (Thread.currentThread().getContextClassLoader() != Older.class.getClassLoader()) {
      throw new IllegalStateException("the context class loader is not the plugin's");
    }
    return value;
  }
}
