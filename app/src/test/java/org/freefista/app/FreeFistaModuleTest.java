package org.freefista.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Module;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.RestartRule;
import org.freefista.core.Result;
import org.freefista.core.Solver;
import org.freefista.core.option.Options;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StrategyContext;
import org.junit.jupiter.api.Test;

class FreeFistaModuleTest {
  /** x²/200 − x + |x|/2, least at 50. */
  private static final Problem PARABOLA =
      Problem.of(
          1, x -> x[0] * x[0] / 200 - x[0], (x, out) -> out[0] = x[0] / 100 - 1, Penalties.l1(0.5));

  @Test
  void bindsOneSolverThatIsAutoByDefault() {
    Injector injector = Guice.createInjector(new FreeFistaModule());
    assertThat(injector.getInstance(Solver.class)).isSameAs(injector.getInstance(Solver.class));
    Result result = injector.getInstance(Solver.class).solve(PARABOLA);
    assertThat(result.solution()[0]).isBetween(49.99, 50.01);
    assertThat(result.settings()).containsEntry("method", "auto");
  }

  @Test
  void choicesChangeOnlyTheCopy() {
    FreeFistaModule base = new FreeFistaModule().withMethod("free-fista");
    assertThat(solve(base.withRestartRule("gradient").withOption("rho", "0.5")).settings())
        .containsEntry("restart", "gradient")
        .containsEntry("rho", 0.5);
    assertThat(solve(base).settings())
        .containsEntry("method", "free-fista")
        .containsEntry("rho", 0.8);
  }

  @Test
  void aBoundStrategyWinsOverANamedOne() {
    Result result =
        solve(
            new FreeFistaModule().withMethod("free-fista").withRestartRule("gradient"),
            binder -> binder.bind(RestartRuleProvider.class).to(Always.class));
    assertThat(result.settings()).containsEntry("restart", "always");
    assertThat(result.work().restarts()).isGreaterThanOrEqualTo(result.work().iterations() - 1);
  }

  @Test
  void anUnknownNameIsRefused() {
    assertThatThrownBy(() -> solve(new FreeFistaModule().withBacktracker("lucky")))
        .hasCauseInstanceOf(InvalidInputException.class);
  }

  private static Result solve(Module... modules) {
    return Guice.createInjector(modules).getInstance(Solver.class).solve(PARABOLA);
  }

  static final class Always implements RestartRuleProvider {
    @Override
    public String name() {
      return "always";
    }

    @Override
    public String description() {
      return "Restarts after every iteration.";
    }

    @Override
    public RestartRule create(Options options, StrategyContext context) {
      return iteration -> RestartRule.Decision.RESTART;
    }
  }
}
