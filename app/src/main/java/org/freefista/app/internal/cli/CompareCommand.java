package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.run.Arguments;
import org.freefista.app.internal.run.Attempt;
import org.freefista.app.internal.run.Contest;
import org.freefista.app.internal.run.Contestants;
import org.freefista.app.internal.run.SolveOptions;
import org.freefista.app.internal.run.Study;
import org.freefista.app.internal.run.Variant;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Summary;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/** Runs several methods, or variants of one, on the same input from the same start. */
final class CompareCommand implements Command {
  private static final Option<String> METHODS =
      Option.text(
              "methods",
              "Methods, or variants such as free-fista:delta=0.99:restart=gradient, with commas"
                  + " between.")
          .withLabel("A,B,...")
          .withDefault("auto,free-fista,fista-adabt");

  @Override
  public String name() {
    return "compare";
  }

  @Override
  public String description() {
    return "Times several methods on one problem.";
  }

  @Override
  public Optional<Operand> operand() {
    return Optional.of(new Operand("problem", ProblemProvider.class, true));
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> problem) {
    List<Option<?>> contest = new ArrayList<>(List.of(METHODS));
    contest.addAll(Contest.OPTIONS);
    return List.of(
        new Section("The comparison", contest),
        ProblemSections.withoutOutputs(catalog, problem),
        new Section("Starting and stopping", SolveOptions.ALL),
        new Section("For every method that has them", Variant.options(catalog)),
        CommonOptions.RECORDS);
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Arguments arguments = invocation.arguments();
    String problem = invocation.operand().orElseThrow();
    List<String> methods = List.of(arguments.get(METHODS).split(",", -1));
    Map<String, Solver> solvers =
        Contestants.of(methods, invocation.methodArguments(), invocation.catalog());
    Study study;
    try (Workbench bench = invocation.load();
        Records records = new Records(invocation, true)) {
      study = new Contest(bench, arguments, records.needCurves(), records.trace()).run(solvers);
      if (!study.runs().isEmpty()) {
        String note = invocation.catalog().get(ProblemProvider.class, problem).description();
        records.write("Methods compared on " + problem, note, () -> study);
      }
    }
    invocation.print(
        Map.of("methods", Json.rows(study.attempts())), () -> Summary.of(study.attempts()));
    return invocation.interruption().isRequested() ? ExitCode.CANCELLED : exitCode(study);
  }

  private static ExitCode exitCode(Study study) {
    for (Attempt attempt : study.attempts()) {
      if (attempt instanceof Attempt.Refusal refusal && refusal.failed()) {
        return ExitCode.BUG;
      }
    }
    if (study.runs().isEmpty()) {
      return ExitCode.BAD_INPUT;
    }
    long converged = study.runs().stream().filter(run -> run.status() == Status.CONVERGED).count();
    return converged == study.attempts().size() ? ExitCode.SUCCESS : ExitCode.NOT_CONVERGED;
  }
}
