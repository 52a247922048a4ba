package org.freefista.app.internal.wiring;

import com.google.inject.AbstractModule;
import com.google.inject.Binding;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.Provider;
import com.google.inject.ProvisionException;
import com.google.inject.Scopes;
import java.util.function.Consumer;
import org.freefista.core.Solver;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.solvers.FreeFista;

/** Binds a catalog, and the solver of some choices. A strategy that is bound wins over those. */
public final class SolverModule extends AbstractModule {
  private final Catalog catalog;
  private final Consumer<FreeFista.Builder> choices;

  public SolverModule(Catalog catalog, Consumer<FreeFista.Builder> choices) {
    this.catalog = catalog;
    this.choices = choices;
  }

  /** Returns the solver of an injector that has only this module. */
  public Solver inject() {
    try {
      return Guice.createInjector(this).getInstance(Solver.class);
    } catch (ProvisionException wrapped) {
      throw wrapped.getCause() instanceof RuntimeException cause ? cause : wrapped;
    }
  }

  @Override
  protected void configure() {
    Provider<Injector> injector = getProvider(Injector.class);
    Provider<Solver> solver = () -> solver(injector.get());
    bind(Catalog.class).toInstance(catalog);
    bind(Solver.class).toProvider(solver).in(Scopes.SINGLETON);
  }

  private Solver solver(Injector injector) {
    FreeFista.Builder builder = FreeFista.builder().catalog(catalog);
    choices.accept(builder);
    ifBound(injector, StepRuleProvider.class, builder::stepRule);
    ifBound(injector, RestartRuleProvider.class, builder::restartRule);
    ifBound(injector, BacktrackerProvider.class, builder::backtracker);
    return builder.build();
  }

  private static <T> void ifBound(Injector injector, Class<T> type, Consumer<T> use) {
    Binding<T> binding = injector.getExistingBinding(Key.get(type));
    if (binding != null) {
      use.accept(binding.getProvider().get());
    }
  }
}
