package org.freefista.app.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.report.Report;
import org.freefista.app.internal.run.Answer;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.Blame;
import org.freefista.app.internal.run.Curve;
import org.freefista.app.internal.run.Run;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.run.Variant;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Summary;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/** Solves every problem that can generate its own data, and writes one report of them all. */
final class DemoCommand implements Command {
  private static final Option<String> OUT =
      CommonOptions.folder("out", "The folder for the data, the results and the report.")
          .withDefault("free-fista-demo");

  @Override
  public String name() {
    return "demo";
  }

  @Override
  public String description() {
    return "Solves each problem on generated data; writes pictures and a report.";
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> operand) {
    return List.of(new Section("The demo", List.of(OUT)));
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Path folder = Outputs.folder(Path.of(invocation.arguments().get(OUT)));
    Path page = folder.resolve("report.html");
    OutputFile.open(page).close();
    List<Report.Section> sections = new ArrayList<>();
    List<Run> runs = new ArrayList<>();
    for (ProblemProvider problem : invocation.catalog().all(ProblemProvider.class)) {
      Optional<Arguments> arguments =
          invocation.interruption().isRequested()
              ? Optional.empty()
              : generate(problem, folder, invocation);
      if (arguments.isPresent()) {
        Study study = solve(problem.name(), arguments.get(), invocation);
        Run run = study.runs().get(0);
        Answer answer = study.exhibit().orElseThrow().answer();
        runs.add(run);
        sections.add(new Report.Section(problem.name(), problem.description(), study));
        invocation.printPart(
            command(problem, arguments.get()) + "\n\n" + Summary.of(run, answer, false) + "\n");
      }
    }
    Outputs.write(page, new Report("Demo", invocation.commandLine(), sections).html());
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("report", page.toString());
    json.put("problems", runs.stream().map(Json::fields).toList());
    invocation.print(json, () -> "Open " + page + " for the pictures and charts.\n");
    return invocation.interruption().isRequested()
        ? ExitCode.CANCELLED
        : ExitCode.of(
            runs.stream().map(Run::status).max(Status::compareTo).orElse(Status.CONVERGED));
  }

  private static Optional<Arguments> generate(
      ProblemProvider problem, Path folder, Invocation invocation) {
    invocation.console().progress("Generating data for " + problem.name() + "...");
    Path own = Outputs.folder(folder.resolve(problem.name()));
    Optional<Map<String, String>> options =
        new Blame("problem", problem).call(() -> problem.demo(own));
    if (options.isEmpty()) {
      own.toFile().delete(); // Only an empty folder goes.
    }
    return options.map(Arguments::new);
  }

  private static Study solve(String problem, Arguments arguments, Invocation invocation) {
    Variant variant = Variant.of(arguments, invocation.catalog());
    Solver solver = variant.solver(invocation.catalog());
    try (Workbench bench = invocation.load(problem, arguments)) {
      Curve curve = new Curve();
      Workbench.Finished finished = bench.run(variant.label(), solver, List.of(curve));
      finished.save();
      return bench.study(finished, curve, solver);
    }
  }

  /** Returns the command that repeats one problem's demo. */
  private static String command(ProblemProvider problem, Arguments arguments) {
    List<String> flags =
        problem.options().stream()
            .filter(option -> option.kind() == Option.Kind.FLAG)
            .map(Option::name)
            .toList();
    List<String> words = new ArrayList<>(List.of("solve", problem.name()));
    arguments
        .given()
        .forEach(
            (name, value) -> {
              if (!flags.contains(name)) {
                words.addAll(List.of("--" + name, value));
              } else if (value.equals("true")) {
                words.add("--" + name);
              }
            });
    return "$ " + Words.quoted(words);
  }
}
