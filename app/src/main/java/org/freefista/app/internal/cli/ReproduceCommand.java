package org.freefista.app.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.report.Convergence;
import org.freefista.app.internal.report.Report;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.Attempt;
import org.freefista.app.internal.run.Blame;
import org.freefista.app.internal.run.Contest;
import org.freefista.app.internal.run.Contestants;
import org.freefista.app.internal.run.SolveOptions;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Summary;
import org.freefista.core.Solver;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ExperimentProvider;
import org.freefista.core.spi.ExperimentProvider.Comparison;

/** Runs the comparisons that experiments plan, and writes one report of them all. */
final class ReproduceCommand implements Command {
  private static final Option<String> OUT =
      CommonOptions.folder("out", "The folder for the data, the plots, the report and its JSON.")
          .withDefault("free-fista-experiments");
  private static final Option<Double> MAX_SECONDS =
      Option.nonNegative(
          SolveOptions.MAX_SECONDS.name(),
          "Each method's time, instead of the experiment's budget.");

  /** A comparison that is ready to run, with the stem of its plot's name. */
  private record Planned(
      String name, Comparison comparison, Arguments arguments, Map<String, Solver> solvers) {}

  @Override
  public String name() {
    return "reproduce";
  }

  @Override
  public String description() {
    return "Runs the paper's experiments, or one of them.";
  }

  @Override
  public Optional<Operand> operand() {
    return Optional.of(new Operand("experiment", ExperimentProvider.class, false));
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> operand) {
    List<Section> sections = new ArrayList<>(List.of(new Section("All experiments", ownOptions())));
    for (ExperimentProvider experiment : experiments(catalog, operand)) {
      sections.add(new Section("The experiment " + experiment.name(), experiment.options()));
    }
    return sections;
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Path folder = Outputs.folder(Path.of(invocation.arguments().get(OUT)));
    Path page = folder.resolve("report.html");
    OutputFile.open(page).close();
    List<Report.Section> sections = new ArrayList<>();
    List<Map<String, Object>> results = new ArrayList<>();
    Map<String, Object> json = Map.of("comparisons", results);
    boolean allRan = true;
    for (Planned planned : plan(invocation, folder)) {
      Study study = compare(planned, invocation);
      Comparison comparison = planned.comparison();
      allRan &= study.attempts().stream().noneMatch(Attempt.Refusal.class::isInstance);
      sections.add(new Report.Section(comparison.title(), comparison.note(), study));
      results.add(fields(planned, study));
      // Written after each comparison, so that a later failure loses nothing.
      Outputs.write(page, new Report("Experiments", invocation.commandLine(), sections).html());
      Outputs.write(folder.resolve("results.json"), Json.text(json));
      Outputs.write(folder.resolve(planned.name() + ".svg"), new Convergence(study).svg());
      invocation.printPart(
          comparison.title()
              + "\n"
              + comparison.note()
              + "\n\n"
              + Summary.of(study.attempts())
              + "\n");
      if (invocation.interruption().isRequested()) {
        break;
      }
    }
    invocation.print(json, () -> "Open " + page + " for the charts.\n");
    if (invocation.interruption().isRequested()) {
      return ExitCode.CANCELLED;
    }
    return allRan ? ExitCode.SUCCESS : ExitCode.NOT_CONVERGED;
  }

  private static List<Planned> plan(Invocation invocation, Path folder) {
    Catalog catalog = invocation.catalog();
    Arguments overrides = invocation.arguments().only(timingOptions());
    List<Planned> all = new ArrayList<>();
    for (ExperimentProvider experiment : experiments(catalog, invocation.operand())) {
      invocation.console().progress("Preparing " + experiment.name() + "...");
      Options options = invocation.arguments().options(experiment.options());
      Path own = Outputs.folder(folder.resolve(experiment.name()));
      int number = 0;
      for (Comparison comparison :
          new Blame("experiment", experiment).call(() -> experiment.plan(options, own))) {
        Arguments arguments = new Arguments(comparison.options()).overriddenBy(overrides);
        Syntax syntax = Syntax.of(new SolveCommand(), Optional.of(comparison.problem()), catalog);
        List<Option<?>> known = new ArrayList<>(syntax.options());
        known.addAll(Contest.OPTIONS);
        Options.parse(known, arguments.given());
        Map<String, Solver> solvers = Contestants.of(comparison.methods(), arguments, catalog);
        all.add(new Planned(experiment.name() + "-" + ++number, comparison, arguments, solvers));
      }
      own.toFile().delete(); // Only an empty folder goes.
    }
    return all;
  }

  private static Study compare(Planned planned, Invocation invocation) {
    try (Workbench bench = invocation.load(planned.comparison().problem(), planned.arguments())) {
      return new Contest(bench, planned.arguments(), true, null).run(planned.solvers());
    }
  }

  private static Map<String, Object> fields(Planned planned, Study study) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("name", planned.name());
    fields.put("title", planned.comparison().title());
    fields.put("note", planned.comparison().note());
    fields.put("methods", Json.rows(study.attempts()));
    return fields;
  }

  private static List<ExperimentProvider> experiments(Catalog catalog, Optional<String> name) {
    return name.isPresent()
        ? List.of(catalog.get(ExperimentProvider.class, name.get()))
        : catalog.all(ExperimentProvider.class);
  }

  private static List<Option<?>> ownOptions() {
    List<Option<?>> options = new ArrayList<>(List.of(OUT));
    options.addAll(timingOptions());
    return options;
  }

  private static List<Option<?>> timingOptions() {
    List<Option<?>> options = new ArrayList<>(List.of(MAX_SECONDS));
    options.addAll(Contest.OPTIONS);
    return options;
  }
}
