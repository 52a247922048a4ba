package org.freefista.app.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.PluginException;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.option.Option;
import org.jspecify.annotations.Nullable;

/** Times several methods on one job. An instance serves one comparison. */
public final class Contest {
  private static final Option<Integer> REPEAT =
      Option.integer(
          "repeat",
          "Timed runs of each method, of which the fastest counts. By default up to 5, while they"
              + " have taken less than a second.",
          1,
          1_000_000);
  private static final Option<Double> WARM_UP =
      Option.nonNegative("warm-up", "Seconds of untimed runs of each method, for the JIT compiler.")
          .withDefault(0.5);

  /** The options of the timing. */
  public static final List<Option<?>> OPTIONS = List.of(REPEAT, WARM_UP);

  private static final int USUAL_REPEATS = 5;
  private static final double USUAL_SECONDS = 1;

  private final Map<String, Attempt> attempts = new LinkedHashMap<>();
  private final Map<String, Curve> curves = new LinkedHashMap<>();
  private final Workbench bench;
  private final Arguments arguments;
  private final boolean illustrated;
  private final @Nullable Trace trace;
  private Study.@Nullable Exhibit exhibit;
  private boolean ofTypicalSolve;

  /** Prepares a comparison; an illustrated one also collects curves and pictures. */
  public Contest(Workbench bench, Arguments arguments, boolean illustrated, @Nullable Trace trace) {
    this.bench = bench;
    this.arguments = arguments;
    this.illustrated = illustrated;
    this.trace = trace;
  }

  /** Runs the solvers. After Ctrl-C, the study has those that had begun. */
  public Study run(Map<String, Solver> solvers) {
    // All warm up before any is timed, so that the first does not get code compiled for it alone.
    double warmUp = arguments.get(WARM_UP);
    solvers.forEach((method, solver) -> attempt(method, () -> bench.warmUp(solver, warmUp)));
    solvers.forEach((method, solver) -> attempt(method, () -> measure(method, solver)));
    List<Attempt> inOrder = new ArrayList<>();
    for (String method : solvers.keySet()) {
      Optional.ofNullable(attempts.get(method)).ifPresent(inOrder::add);
    }
    return new Study(inOrder, curves, ofTypicalSolve, Optional.ofNullable(exhibit));
  }

  private void attempt(String method, Runnable work) {
    if (bench.isCancelled() || attempts.containsKey(method)) {
      return;
    }
    try {
      work.run();
    } catch (InvalidInputException | PluginException reason) {
      boolean failed = reason instanceof PluginException;
      attempts.put(
          method, new Attempt.Refusal(method, failed, String.valueOf(reason.getMessage())));
    }
  }

  private void measure(String method, Solver solver) {
    Curve curve = new Curve();
    List<Recorder> recorders = new ArrayList<>(illustrated ? List.of(curve) : List.of());
    if (trace != null) {
      recorders.add(trace.recorder(method));
    }
    Workbench.Finished first = bench.run(method, solver, recorders);
    if (illustrated) {
      if (exhibit == null || isBetter(first.run(), exhibit.run())) {
        exhibit = first.exhibit();
      }
      curves.put(method, bench.comparable(curve, solver, first.run()));
      ofTypicalSolve |= curve.solves() > 1;
    }
    attempts.put(method, fastestRepeat(first.run(), solver));
  }

  private Run fastestRepeat(Run first, Solver solver) {
    Optional<Integer> asked = arguments.find(REPEAT);
    double budget = arguments.find(SolveOptions.MAX_SECONDS).orElse(Double.POSITIVE_INFINITY);
    double best = first.seconds();
    double spent = best;
    for (int done = 1; done < asked.orElse(USUAL_REPEATS); done++) {
      if (bench.isCancelled() || best >= budget || (asked.isEmpty() && spent >= USUAL_SECONDS)) {
        break;
      }
      Run again = bench.run(first.method(), solver, List.of()).run();
      spent += again.seconds();
      // A run that was cut short sooner did less work, and its time does not count.
      if (again.status() == first.status()
          && again.totals().work().iterations() == first.totals().work().iterations()) {
        best = Math.min(best, again.seconds());
      }
    }
    return first.withSeconds(best);
  }

  private static boolean isBetter(Run run, Run other) {
    return other.status() != Status.CONVERGED
        && (run.status() == Status.CONVERGED
            || run.totals().objective() < other.totals().objective());
  }
}
