package org.freefista.imaging.internal.model;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.Workers;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;

/** The many small solves that fill one picture: their settings, their one clock and their sum. */
public final class Solves {
  private final JobContext context;
  private final SolveSettings settings;
  private Totals all = Totals.NONE;

  /** The sum over the last rounds; until one is reached, that over all solves. */
  private double objective = Double.NaN;

  public Solves(JobContext context) {
    this.context = context;
    SolveSettings given = context.settings().withClockStarted();
    settings = given.withCriterion(given.criterion().orElse(StopCriterion.GRADIENT_MAPPING));
  }

  public Workers workers() {
    return settings.workers();
  }

  public JobContext.Progress progress(String label, long total) {
    return context.progress(label, total);
  }

  /**
   * Solves from the problem's own start, on the calling thread, which may be any.
   *
   * @param slack the multiple of the tolerance that the RMS of the gradient must reach
   */
  public Result solve(Problem problem, double slack) {
    return context
        .solver()
        .solve(
            problem,
            settings
                .withStart(problem.start())
                .withTolerance(settings.tolerance() * Math.sqrt(problem.dimension()) * slack)
                .withWorkers(Workers.serial()));
  }

  /** Adds a result to the sum. One thread does that, in a fixed order. */
  public void count(Result result, boolean lastRound) {
    all = all.plus(Totals.of(result));
    if (lastRound) {
      objective = (Double.isNaN(objective) ? 0 : objective) + result.objective();
    }
  }

  /** Work is left out only once a solve has reported why, so that the status tells the truth. */
  public boolean isCutShort() {
    return all.status() != Status.CONVERGED
        && (settings.isCancelled() || settings.maxSeconds() == 0);
  }

  public Totals totals() {
    String message =
        all.status() == Status.CONVERGED
            ? "In every tile, the RMS of the gradient over the missing pixels is within the"
                + " tolerance."
            : all.message();
    return new Totals(
        all.status(),
        message,
        Double.isNaN(objective) ? all.objective() : objective,
        OptionalDouble.empty(),
        all.work());
  }
}
