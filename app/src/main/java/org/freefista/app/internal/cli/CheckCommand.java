package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.SolveOptions;
import org.freefista.app.internal.run.Variant;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Table;
import org.freefista.core.InvalidInputException;
import org.freefista.core.check.Check;
import org.freefista.core.check.CheckReport;
import org.freefista.core.check.Checks;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.PluginContext;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.core.spi.Provider;

/** Tests a problem's mathematics, and the contracts of any strategies named, numerically. */
final class CheckCommand implements Command {
  @Override
  public String name() {
    return "check";
  }

  @Override
  public String description() {
    return "Tests a problem's gradient, prox, adjoint, D and gap, or a strategy.";
  }

  @Override
  public Optional<Operand> operand() {
    return Optional.of(new Operand("problem", ProblemProvider.class, false));
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> problem) {
    return List.of(
        ProblemSections.withoutOutputs(catalog, problem),
        new Section("The points tested", List.of(SolveOptions.SEED)),
        new Section("Strategies to test", Variant.options(catalog)));
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Arguments arguments = invocation.methodArguments();
    Map<String, CheckReport> reports = new LinkedHashMap<>();
    Variant.strategies(arguments, invocation.catalog())
        .forEach(
            (option, strategy) ->
                reports.put(option + " " + strategy.name(), check(strategy, arguments)));
    if (invocation.operand().isPresent()) {
      try (Workbench bench = invocation.load()) {
        invocation.console().progress("Checking...");
        reports.put(invocation.operand().get(), bench.check(arguments.get(SolveOptions.SEED)));
      }
    }
    if (reports.isEmpty()) {
      throw new InvalidInputException(
          "Name a problem right after 'check', or a strategy with --step-rule, --restart or"
              + " --backtracker.");
    }
    return print(reports, invocation);
  }

  private static CheckReport check(Provider strategy, Arguments arguments) {
    arguments.options(strategy.options());
    try (PluginContext context = PluginContext.of(strategy)) {
      return Checks.strategy(strategy, arguments.only(strategy.options()).given());
    }
  }

  private static ExitCode print(Map<String, CheckReport> reports, Invocation invocation)
      throws IOException {
    List<Map<String, Object>> checks = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    reports.forEach(
        (subject, report) -> {
          List<List<String>> rows = new ArrayList<>();
          for (Check check : report.checks()) {
            rows.add(List.of(check.verdict().label(), check.name(), check.detail()));
            checks.add(fields(subject, check));
          }
          text.append(subject).append('\n').append(new Table(List.of(), rows).text("  "));
        });
    boolean passed = reports.values().stream().allMatch(CheckReport::passed);
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("passed", passed);
    json.put("checks", checks);
    invocation.print(json, text::toString);
    return passed ? ExitCode.SUCCESS : ExitCode.BUG;
  }

  private static Map<String, Object> fields(String subject, Check check) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("subject", subject);
    fields.put("name", check.name());
    fields.put("verdict", check.verdict().label());
    fields.put("detail", check.detail());
    return fields;
  }
}
