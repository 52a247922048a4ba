package org.freefista.app.internal.run;

import java.util.List;
import java.util.Map;
import org.freefista.core.Status;
import org.freefista.core.job.Figure;
import org.freefista.core.job.Totals;

/**
 * What one method made of one job.
 *
 * @param problem the problem's name
 * @param method the label of the method or variant
 * @param totals the job's solves, summed
 * @param seconds the time from the parsed input to the solution
 * @param settings the values of the problem's, the solver's and the strategies' options
 * @param figures the problem's own figures
 * @param warnings what was logged as a warning, from reading the input on
 */
public record Run(
    String problem,
    String method,
    Totals totals,
    double seconds,
    Map<String, Object> settings,
    List<Figure> figures,
    List<String> warnings)
    implements Attempt {

  public Status status() {
    return totals.status();
  }

  /** Returns whether a gap proves the tolerance, which otherwise is met only by an estimate. */
  public boolean isProven() {
    return status() == Status.CONVERGED
        && totals.gap().isPresent()
        && !"gradient-mapping".equals(settings.get(SolveOptions.STOP.name()));
  }

  /** Returns whether the run was cut short, so that converging would have cost more. */
  public boolean isLowerBound() {
    return status() == Status.BUDGET || status() == Status.CANCELLED;
  }

  Run withSeconds(double value) {
    return new Run(problem, method, totals, value, settings, figures, warnings);
  }
}
