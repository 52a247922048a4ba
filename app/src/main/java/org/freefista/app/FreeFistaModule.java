package org.freefista.app;

import com.google.inject.AbstractModule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.freefista.app.internal.wiring.SolverModule;
import org.freefista.core.Solver;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.solvers.FreeFista;

/**
 * Binds {@link Solver} to a thread-safe singleton built from discovered strategies, and {@link
 * Catalog} to where they were found. The method is {@code auto} unless another is named.
 *
 * <p>To swap one strategy, either name it here or, in any module of the same injector, bind {@link
 * StepRuleProvider}, {@link RestartRuleProvider} or {@link BacktrackerProvider}. A binding wins
 * over a name, and may have dependencies of its own.
 *
 * <pre>{@code
 * install(new FreeFistaModule().withMethod("free-fista").withOption("rho", "0.7"));
 * bind(RestartRuleProvider.class).to(MyRestart.class);
 * }</pre>
 *
 * <p>Instances are immutable: each {@code with} method returns a changed copy. Names and options
 * are validated when the solver is first needed.
 */
public final class FreeFistaModule extends AbstractModule {
  private final Catalog catalog;
  private final List<Consumer<FreeFista.Builder>> choices;

  /** Makes a module for the providers that lie beside this library. */
  public FreeFistaModule() {
    this(Catalog.discover());
  }

  /** Makes a module for the providers of a catalog, which the caller closes if need be. */
  public FreeFistaModule(Catalog catalog) {
    this(catalog, List.of());
  }

  private FreeFistaModule(Catalog catalog, List<Consumer<FreeFista.Builder>> choices) {
    this.catalog = catalog;
    this.choices = List.copyOf(choices);
  }

  /** Chooses the method, such as {@code free-fista}. */
  public FreeFistaModule withMethod(String name) {
    return with(builder -> builder.method(name));
  }

  /** Replaces the method's step rule with a discovered one. */
  public FreeFistaModule withStepRule(String name) {
    return with(builder -> builder.stepRule(name));
  }

  /** Replaces the method's restart rule with a discovered one. */
  public FreeFistaModule withRestartRule(String name) {
    return with(builder -> builder.restartRule(name));
  }

  /** Replaces the method's backtracker with a discovered one. */
  public FreeFistaModule withBacktracker(String name) {
    return with(builder -> builder.backtracker(name));
  }

  /** Sets an option of one of the strategies, named as on the command line but without dashes. */
  public FreeFistaModule withOption(String name, String value) {
    return with(builder -> builder.option(name, value));
  }

  @Override
  protected void configure() {
    install(new SolverModule(catalog, builder -> choices.forEach(one -> one.accept(builder))));
  }

  private FreeFistaModule with(Consumer<FreeFista.Builder> choice) {
    List<Consumer<FreeFista.Builder>> all = new ArrayList<>(choices);
    all.add(choice);
    return new FreeFistaModule(catalog, all);
  }
}
