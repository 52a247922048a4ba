package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.text.Table;
import org.freefista.core.option.Option;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.CommandProvider;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.core.spi.Extensible;
import org.freefista.core.spi.MethodProvider;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.spi.Provider;
import org.freefista.core.spi.RestartRuleProvider;
import org.freefista.core.spi.StepRuleProvider;

/** Shows everything that was discovered, and where. */
final class ListCommand implements Command {
  private record Kind(String key, String heading, Class<? extends Provider> type) {
    static Kind of(Extensible extended) {
      String noun = Catalog.noun(extended.extensionKind());
      String plural = noun.replaceFirst("(?<![aeiou])y$", "ie") + "s";
      String heading = Character.toUpperCase(plural.charAt(0)) + plural.substring(1);
      return new Kind(plural.replace(' ', '_'), heading, extended.extensionKind());
    }
  }

  @Override
  public String name() {
    return "list";
  }

  @Override
  public String description() {
    return "Lists the problems, methods and strategies, with their jars.";
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> operand) {
    return List.of();
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Map<String, Object> json = new LinkedHashMap<>();
    List<String> parts = new ArrayList<>();
    List<Kind> kinds =
        new ArrayList<>(
            List.of(
                new Kind("problems", "Problems", ProblemProvider.class),
                new Kind("methods", "Methods (--method)", MethodProvider.class),
                new Kind("step_rules", "Step rules (--step-rule)", StepRuleProvider.class),
                new Kind("restart_rules", "Restart rules (--restart)", RestartRuleProvider.class),
                new Kind("backtrackers", "Backtrackers (--backtracker)", BacktrackerProvider.class),
                new Kind("experiments", "Experiments (reproduce)", ExperimentProvider.class),
                new Kind("commands", "Commands", CommandProvider.class)));
    for (int i = 0; i < kinds.size(); i++) {
      Kind kind = kinds.get(i);
      List<? extends Provider> providers = invocation.catalog().all(kind.type());
      for (Provider provider : providers) {
        if (provider instanceof Extensible open && !kinds.contains(Kind.of(open))) {
          kinds.add(Kind.of(open));
        }
      }
      json.put(kind.key(), providers.stream().map(ListCommand::fields).toList());
      if (!providers.isEmpty()) {
        parts.add(kind.heading() + "\n" + byJar(providers));
      }
    }
    invocation.print(json, () -> String.join("\n", parts));
    return ExitCode.SUCCESS;
  }

  private static String byJar(List<? extends Provider> providers) {
    Map<String, List<List<String>>> rows = new LinkedHashMap<>();
    for (Provider provider : providers) {
      rows.computeIfAbsent(Catalog.origin(provider), jar -> new ArrayList<>())
          .add(List.of(provider.name(), provider.description()));
    }
    StringBuilder text = new StringBuilder();
    rows.forEach(
        (jar, cells) ->
            text.append("  from " + jar + "\n" + new Table(List.of(), cells).text("    ")));
    return text.toString();
  }

  private static Map<String, Object> fields(Provider provider) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", provider.name());
    fields.put("description", provider.description());
    fields.put("jar", Catalog.origin(provider));
    fields.put("options", provider.options().stream().map(Option::name).toList());
    if (provider instanceof MethodProvider method) {
      fields.put("step_rule", method.stepRule());
      fields.put("restart_rule", method.restartRule());
      fields.put("backtracker", method.backtracker());
    }
    return fields;
  }
}
