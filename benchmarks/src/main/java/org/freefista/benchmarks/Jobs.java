package org.freefista.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.core.option.Options;
import org.freefista.core.spi.Catalog;
import org.freefista.core.spi.ProblemProvider;
import org.freefista.solvers.FreeFista;

/** Loads and runs problems by name, as the command line does. */
final class Jobs {
  private static final Solver AUTO = FreeFista.solver();

  private Jobs() {}

  /** Parses the input that the options name, given as name, value, name, value and so on. */
  static Job load(String problem, Object... options) {
    Map<String, String> given = new LinkedHashMap<>();
    for (int k = 0; k < options.length; k += 2) {
      given.put(options[k].toString(), options[k + 1].toString());
    }
    ProblemProvider provider = Catalog.discover().get(ProblemProvider.class, problem);
    return provider.load(Options.parse(provider.options(), given));
  }

  /** Solves with the default method, which must converge. */
  static Totals solve(Job job, double tolerance, Workers workers) {
    return solve(job, SolveSettings.defaults().withTolerance(tolerance).withWorkers(workers));
  }

  static Totals solve(Job job, SolveSettings settings) {
    Totals totals = settings.workers().call(() -> job.run(JobContext.of(AUTO, settings))).totals();
    if (totals.status() != Status.CONVERGED) {
      throw new IllegalStateException(totals.message());
    }
    return totals;
  }
}
