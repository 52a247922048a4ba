package org.freefista.app.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.app.internal.console.Console;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.internal.console.Logging;
import org.freefista.app.internal.console.ProgressLine;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.check.CheckReport;
import org.freefista.core.check.Checks;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Options;
import org.freefista.core.spi.ProblemProvider;

/** A problem's parsed input and the user's settings, ready to be run with any solver. */
public final class Workbench implements AutoCloseable {
  private final Console console;
  private final Interruption interruption;
  private final String name;
  private final Blame blame;
  private final Options problemOptions;
  private final Options solveOptions;
  private final int earlierWarnings;
  private final Job job;
  private final SolveSettings settings;

  /** Validates the arguments, and reads the problem's input. */
  public Workbench(
      ProblemProvider problem, Arguments arguments, Console console, Interruption interruption) {
    this.console = console;
    this.interruption = interruption;
    name = problem.name();
    earlierWarnings = Logging.warnings().size();
    problemOptions = arguments.options(new Blame("problem", problem).call(problem::options));
    blame = Blame.of("problem", problem, problemOptions);
    solveOptions = arguments.options(SolveOptions.ALL);
    console.progress("Reading the input...");
    job = blame.call(() -> problem.load(problemOptions));
    settings =
        SolveOptions.settings(solveOptions, blame.call(job::defaultTolerance))
            .withCancellation(interruption::isRequested);
  }

  /** Runs the job, starting from the parsed input. */
  public Finished run(String method, Solver solver, List<Recorder> recorders) {
    ProgressLine progress = new ProgressLine(console, method);
    List<Recorder> all = new ArrayList<>(recorders);
    if (console.showsProgress()) {
      all.add(solve -> solve.apply(progress));
    }
    interruption.solveBegins();
    LentSolver lent = new LentSolver(solver, solveOptions, settings.maxSeconds(), all);
    JobContext context = new Context(lent, settings, solveOptions.get(SolveOptions.SEED), progress);
    Outcome outcome = blame.call(() -> job.run(context));
    double seconds = lent.seconds();

    Map<String, Object> used = new LinkedHashMap<>(lent.settings());
    used.putAll(solveOptions.values());
    used.put(SolveOptions.TOLERANCE.name(), settings.tolerance());
    used.putAll(problemOptions.values());
    Totals totals = explained(blame.call(outcome::totals));
    List<Figure> figures = blame.call(outcome::figures);
    List<String> warnings = Logging.warnings();
    warnings = warnings.subList(earlierWarnings, warnings.size());
    Run run = new Run(name, method, totals, seconds, used, figures, warnings);
    return new Finished(run, outcome, blame);
  }

  /** Runs the job for a limited time and forgets the result, so that the JIT compiles its path. */
  void warmUp(Solver solver, double seconds) {
    console.progress("Warming up...");
    interruption.solveBegins();
    long end = System.nanoTime() + (long) (seconds * 1e9);
    SolveSettings brief =
        settings.withCancellation(() -> interruption.isRequested() || System.nanoTime() > end);
    while (!brief.isCancelled()) {
      Solver lent = new LentSolver(solver, solveOptions, settings.maxSeconds(), List.of());
      Logging.silently(() -> blame.run(() -> job.run(JobContext.of(lent, brief))));
    }
  }

  /**
   * Returns a curve that can be held against those of other methods. Which of many solves comes
   * first depends on the threads, so such a job's typical problem is solved once more instead.
   */
  Curve comparable(Curve recorded, Solver solver, Run run) {
    if (recorded.solves() <= 1 || interruption.isRequested()) {
      return recorded;
    }
    Curve typical = new Curve();
    Problem problem = blame.call(job::problem);
    // A pause of the JVM must not cut short the curve of a job that took a millisecond.
    double budget = Math.max(1, run.seconds());
    Solver lent = new LentSolver(solver, solveOptions, budget, List.of(typical));
    blame.call(() -> lent.solve(problem, settings));
    return typical;
  }

  /** Returns the study of a single run, whose solves a curve has recorded. */
  public Study study(Finished finished, Curve recorded, Solver solver) {
    Run run = finished.run();
    Study.Exhibit exhibit = finished.exhibit();
    Map<String, Curve> curves = Map.of(run.method(), comparable(recorded, solver, run));
    return new Study(List.of(run), curves, recorded.solves() > 1, Optional.of(exhibit));
  }

  /** Tests the job's problem numerically. */
  public CheckReport check(long seed) {
    return blame.call(() -> Checks.problem(job.problem(), seed));
  }

  boolean isCancelled() {
    return interruption.isRequested();
  }

  @Override
  public void close() {
    blame.run(job::close);
  }

  private Totals explained(Totals totals) {
    if (totals.status() != Status.NON_FINITE) {
      return totals;
    }
    String message = blame.subject() + " could not be solved. " + totals.message();
    return new Totals(totals.status(), message, totals.objective(), totals.gap(), totals.work());
  }

  /** A run, with what the problem can still show and write of it until the job runs again. */
  public record Finished(Run run, Outcome outcome, Blame blame) {
    public void save() {
      blame.run(outcome::save);
    }

    public Answer answer() {
      return blame.call(() -> Answer.of(outcome));
    }

    Study.Exhibit exhibit() {
      return new Study.Exhibit(
          run, answer(), blame.call(outcome::pictures), blame.call(outcome::charts));
    }
  }

  private record Context(Solver solver, SolveSettings settings, long seed, ProgressLine line)
      implements JobContext {
    @Override
    public Progress progress(String label, long total) {
      return line.bar(label, total);
    }
  }
}
