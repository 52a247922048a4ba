package org.freefista.app.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.app.internal.wiring.SolverModule;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Solver;
import org.freefista.core.option.Option;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;
import org.freefista.solvers.FreeFista;

/**
 * A method with some of its strategies or their options changed.
 *
 * @param label what the user calls it, such as {@code free-fista:delta=0.99:restart=gradient}
 * @param method the name of the method
 * @param changes strategies and their options
 */
public record Variant(String label, String method, Arguments changes) {
  private static final String AUTO = "auto";

  /** The method of {@code solve}. */
  public static final Option<String> METHOD =
      name("method", "The method; `free-fista list` shows them all.").withDefault(AUTO);

  private static final Option<String> STEP_RULE =
      name("step-rule", "Replaces the method's momentum.");
  private static final Option<String> RESTART =
      name("restart", "Replaces the method's restart rule.");
  private static final Option<String> BACKTRACKER =
      name("backtracker", "Replaces the method's choice of step.");
  private static final List<Option<?>> STRATEGIES = List.of(STEP_RULE, RESTART, BACKTRACKER);
  private static final List<Slot> SLOTS =
      List.of(
          new Slot(STEP_RULE, StepRuleProvider.class),
          new Slot(RESTART, RestartRuleProvider.class),
          new Slot(BACKTRACKER, BacktrackerProvider.class));

  /** A part of a method, and the option that fills it. */
  private record Slot(Option<String> option, Class<? extends Provider> kind) {}

  /** Returns the options that swap a strategy, and those that any discovered strategy declares. */
  public static List<Option<?>> options(Catalog catalog) {
    List<Option<?>> all = new ArrayList<>(STRATEGIES);
    all.addAll(FreeFista.builder().catalog(catalog).options());
    for (Provider strategy : allStrategies(catalog)) {
      all.addAll(strategy.options());
    }
    return all;
  }

  /** Returns every step rule, restart rule and backtracker. */
  public static List<Provider> allStrategies(Catalog catalog) {
    List<Provider> all = new ArrayList<>();
    for (Slot slot : SLOTS) {
      all.addAll(catalog.all(slot.kind));
    }
    return all;
  }

  /** Returns the strategies that some arguments name, by option. */
  public static Map<String, Provider> strategies(Arguments arguments, Catalog catalog) {
    Map<String, Provider> named = new LinkedHashMap<>();
    for (Slot slot : SLOTS) {
      arguments
          .find(slot.option)
          .ifPresent(name -> named.put(slot.option.name(), catalog.get(slot.kind, name)));
    }
    return named;
  }

  /** Returns the names that {@code --method} and the strategy options accept, by option. */
  public static Map<String, List<String>> choices(Catalog catalog) {
    Map<String, List<String>> choices = new LinkedHashMap<>();
    choices.put(METHOD.name(), names(catalog.all(MethodProvider.class)));
    SLOTS.forEach(slot -> choices.put(slot.option.name(), names(catalog.all(slot.kind))));
    return choices;
  }

  /** Returns the variant that {@code --method} and the options beside it describe. */
  public static Variant of(Arguments arguments, Catalog catalog) {
    String method = arguments.get(METHOD);
    return new Variant(method, method, arguments.only(options(catalog)));
  }

  /** Reads {@code method:name=value:name=value}. A name alone turns a flag on. */
  public static Variant parse(String text) {
    String[] parts = text.split(":", -1);
    Map<String, String> changes = new LinkedHashMap<>();
    for (int i = 1; i < parts.length; i++) {
      String[] pair = parts[i].split("=", 2);
      if (pair[0].isEmpty() || changes.put(pair[0], pair.length == 2 ? pair[1] : "true") != null) {
        throw new InvalidInputException(
            "'"
                + text
                + "' is no variant of a method. Name each option once, as in"
                + " free-fista:delta=0.99:restart=gradient.");
      }
    }
    return new Variant(text, parts[0], new Arguments(changes));
  }

  /** Returns this variant with those shared arguments that its strategies declare. */
  public Variant sharing(Arguments shared, Catalog catalog) {
    Arguments strategies = shared.only(STRATEGIES).overriddenBy(changes);
    FreeFista.Builder builder = FreeFista.builder().catalog(catalog);
    new Variant(label, method, strategies).choose(builder);
    return new Variant(label, method, shared.only(builder.options()).overriddenBy(strategies));
  }

  /**
   * Has Guice wire the solver. The default one has nothing to wire, and is spared an injector,
   * which takes as long to start as the JVM.
   */
  public Solver solver(Catalog catalog) {
    boolean isDefault = method.equals(AUTO) && changes.given().isEmpty();
    return isDefault
        ? FreeFista.builder().catalog(catalog).build()
        : new SolverModule(catalog, this::choose).inject();
  }

  private void choose(FreeFista.Builder builder) {
    builder.method(method);
    for (Map.Entry<String, String> change : changes.given().entrySet()) {
      switch (change.getKey()) {
        case "step-rule" -> builder.stepRule(change.getValue());
        case "restart" -> builder.restartRule(change.getValue());
        case "backtracker" -> builder.backtracker(change.getValue());
        default -> builder.option(change.getKey(), change.getValue());
      }
    }
  }

  private static List<String> names(List<? extends Provider> providers) {
    return providers.stream().map(Provider::name).toList();
  }

  private static Option<String> name(String option, String description) {
    return Option.text(option, description).withLabel("NAME");
  }
}
