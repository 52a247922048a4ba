package org.freefista.app.internal.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.app.internal.run.Answer;
import org.freefista.app.internal.run.Curve;
import org.freefista.app.internal.run.Recorder;
import org.freefista.app.internal.run.Run;
import org.freefista.app.internal.run.SolveOptions;
import org.freefista.app.internal.run.Variant;
import org.freefista.app.internal.run.Workbench;
import org.freefista.app.internal.text.Json;
import org.freefista.app.internal.text.Summary;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.option.Option;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;

/** Solves one problem with one method. */
final class SolveCommand implements Command {
  private record Solved(Run run, Answer answer) {}

  @Override
  public String name() {
    return "solve";
  }

  @Override
  public String description() {
    return "Solves a problem, and writes its solution.";
  }

  @Override
  public Optional<Operand> operand() {
    return Optional.of(new Operand("problem", ProblemProvider.class, true));
  }

  @Override
  public List<Section> sections(Catalog catalog, Optional<String> problem) {
    List<Option<?>> method = new ArrayList<>(List.of(Variant.METHOD));
    method.addAll(Variant.options(catalog));
    return List.of(
        ProblemSections.all(catalog, problem),
        new Section("Starting and stopping", SolveOptions.ALL),
        new Section("The method", method),
        CommonOptions.RECORDS);
  }

  @Override
  public ExitCode run(Invocation invocation) throws IOException {
    Solved solved = solve(invocation);
    Run run = solved.run;
    boolean verbose = invocation.arguments().get(CommonOptions.VERBOSE);
    invocation
        .console()
        .print(
            invocation.wantsJson()
                ? Json.text(Json.fields(run))
                : Summary.of(run, solved.answer, verbose));
    if (invocation.wantsJson() && run.status() != Status.CONVERGED) {
      invocation.console().note("warning: " + run.totals().message());
    }
    return ExitCode.of(run.status());
  }

  /** Files are written before anything is printed, so that a closed pipe costs none of them. */
  private static Solved solve(Invocation invocation) {
    Variant variant = Variant.of(invocation.methodArguments(), invocation.catalog());
    Solver solver = variant.solver(invocation.catalog());
    try (Workbench bench = invocation.load();
        Records records = new Records(invocation, false)) {
      Curve curve = new Curve();
      List<Recorder> recorders = new ArrayList<>(records.needCurves() ? List.of(curve) : List.of());
      Optional.ofNullable(records.trace())
          .ifPresent(trace -> recorders.add(trace.recorder(variant.label())));
      Workbench.Finished finished = bench.run(variant.label(), solver, recorders);
      Run run = finished.run();
      String note = invocation.catalog().get(ProblemProvider.class, run.problem()).description();
      Outputs.writeAll(
          List.of(
              finished::save,
              () ->
                  records.write(run.problem(), note, () -> bench.study(finished, curve, solver))));
      return new Solved(run, invocation.wantsJson() ? Answer.NONE : finished.answer());
    }
  }
}
