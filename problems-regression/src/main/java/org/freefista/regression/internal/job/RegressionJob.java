package org.freefista.regression.internal.job;

import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.freefista.core.Problem;
import org.freefista.core.job.Job;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Outcome;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.engine.Engine;
import org.freefista.regression.internal.rows.Dataset;
import org.jspecify.annotations.Nullable;

/** Rows, and the fit, path or cross-validation that the options ask for. */
public final class RegressionJob implements Job {
  /** Stands for the l1 that cross-validation will choose, where one problem is asked for. */
  private static final double TYPICAL_FRACTION = 0.05;

  private final Request request;
  private final Input input;
  private final Objective objective;

  /** Rows that were built to be examined, which the first solve need not build again. */
  private final AtomicReference<@Nullable Dataset> examined = new AtomicReference<>();

  public RegressionJob(Request request, Input input) {
    this.request = request;
    this.input = input;
    objective = request.objective(input.schema(), input.unpenalized());
    boolean penalised = request.choosesL1() || objective.l2() > 0 || objective.l1(1).orElse(0) > 0;
    if (penalised && !objective.isStandardized() && !request.values().get(Flags.NO_STANDARDIZE)) {
      Dataset data = input.data().get();
      Doubts.warnOfUnevenScales(data);
      examined.set(data);
    }
  }

  @Override
  public Problem problem() {
    Objective typical =
        request.choosesL1() ? objective.withL1Fraction(TYPICAL_FRACTION) : objective;
    return Engine.problem(data(), typical, true);
  }

  @Override
  public Outcome run(JobContext context) {
    Engine engine = new Engine(context).withClockStarted();
    Dataset data = data();
    Study study = null;
    List<Fit> path;
    if (request.validates()) {
      // A ridge alone is scored as it is.
      boolean open = objective.l1(1).isEmpty() && !request.choosesL1();
      study =
          engine.crossValidate(
              data, open ? objective.withL1(0) : objective, request.plan(context.seed()));
      path = study.path();
    } else if (request.values().isGiven(Flags.PATH)) {
      path = engine.path(data, objective, request.values().get(Flags.PATH));
    } else {
      path = List.of(engine.fit(data, objective));
    }
    Findings findings = new Findings(data, objective, path, study);
    if (study != null) {
      Doubts.examine(data, findings, study);
    }
    return new RegressionOutcome(request, input, findings);
  }

  private Dataset data() {
    Dataset data = examined.getAndSet(null);
    return data != null ? data : input.data().get();
  }
}
