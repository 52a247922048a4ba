package org.freefista.solvers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.option.Option;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.solvers.internal.Recipe;
import org.freefista.solvers.internal.Solve;
import org.jspecify.annotations.Nullable;

/**
 * Minimises f + h with no step size or restart period to tune. {@link #solver()} is the method
 * {@code auto}; a {@link Builder} picks another, or swaps one of its strategies. A solver is
 * immutable, and may serve many threads at once.
 */
public final class FreeFista implements Solver {
  private final Recipe recipe;

  private FreeFista(Recipe recipe) {
    this.recipe = recipe;
  }

  /** Returns the default solver. */
  public static FreeFista solver() {
    return builder().build();
  }

  /** Returns a builder that starts from the default solver. */
  public static Builder builder() {
    return new Builder();
  }

  @Override
  public Result solve(Problem problem, SolveSettings settings) {
    return settings.workers().call(() -> new Solve(recipe, problem, settings).result());
  }

  /** Chooses a method, its strategies and their options, in any order. It is not thread-safe. */
  public static final class Builder {
    private final Map<String, String> values = new LinkedHashMap<>();
    private @Nullable Catalog catalog;
    private String method = "auto";
    private @Nullable Function<Catalog, StepRuleProvider> stepRule;
    private @Nullable Function<Catalog, RestartRuleProvider> restartRule;
    private @Nullable Function<Catalog, BacktrackerProvider> backtracker;

    private Builder() {}

    /** Looks names up in this catalog instead of {@link Catalog#discover()}. */
    public Builder catalog(Catalog value) {
      catalog = value;
      return this;
    }

    /** Chooses the method by name, such as {@code free-fista}. */
    public Builder method(String name) {
      method = name;
      return this;
    }

    /** Swaps the method's step rule for the one with this name. */
    public Builder stepRule(String name) {
      stepRule = known -> known.get(StepRuleProvider.class, name);
      return this;
    }

    /** Swaps the method's step rule for the caller's own. */
    public Builder stepRule(StepRuleProvider provider) {
      stepRule = known -> provider;
      return this;
    }

    /** Swaps the method's restart rule for the one with this name. */
    public Builder restartRule(String name) {
      restartRule = known -> known.get(RestartRuleProvider.class, name);
      return this;
    }

    /** Swaps the method's restart rule for the caller's own. */
    public Builder restartRule(RestartRuleProvider provider) {
      restartRule = known -> provider;
      return this;
    }

    /** Swaps the method's backtracker for the one with this name. */
    public Builder backtracker(String name) {
      backtracker = known -> known.get(BacktrackerProvider.class, name);
      return this;
    }

    /** Swaps the method's backtracker for the caller's own. */
    public Builder backtracker(BacktrackerProvider provider) {
      backtracker = known -> provider;
      return this;
    }

    /** Sets one of the {@link #options}, by its name and value as on the command line. */
    public Builder option(String name, String value) {
      values.put(name, value);
      return this;
    }

    /** Sets one of the {@link #options} to a number. */
    public Builder option(String name, double value) {
      return option(name, Double.toString(value));
    }

    /**
     * Returns the options that apply: {@code lipschitz}, {@code mu} and the chosen strategies' own.
     *
     * @throws InvalidInputException if a name is unknown
     */
    public List<Option<?>> options() {
      return parts().options();
    }

    /**
     * Returns the solver.
     *
     * @throws InvalidInputException if a name is unknown, or an option is invalid or does not apply
     */
    public FreeFista build() {
      return new FreeFista(new Recipe(parts(), values));
    }

    private Recipe.Parts parts() {
      if (catalog == null) {
        catalog = Catalog.discover(FreeFista.class.getClassLoader());
      }
      MethodProvider preset = catalog.get(MethodProvider.class, method);
      return new Recipe.Parts(
          preset,
          stepRule == null
              ? catalog.get(StepRuleProvider.class, preset.stepRule())
              : stepRule.apply(catalog),
          restartRule == null
              ? catalog.get(RestartRuleProvider.class, preset.restartRule())
              : restartRule.apply(catalog),
          backtracker == null
              ? catalog.get(BacktrackerProvider.class, preset.backtracker())
              : backtracker.apply(catalog));
    }
  }
}
