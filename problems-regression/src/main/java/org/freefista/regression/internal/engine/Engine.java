package org.freefista.regression.internal.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.core.linear.LinearProblem;
import org.freefista.regression.fit.Fit;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Formulation;
import org.freefista.regression.internal.rows.LocalRows;

/**
 * Fits models: at one penalty, along a path of penalties, or at the one that cross-validation
 * chooses. A path that meets a budget or is cancelled ends there, and returns what it has.
 */
public record Engine(JobContext context) {
  /** Returns this engine with a limit on time that starts now, and that all its solves share. */
  public Engine withClockStarted() {
    SolveSettings started = context.settings().withClockStarted();
    return new Engine(
        new JobContext() {
          @Override
          public Solver solver() {
            return context.solver();
          }

          @Override
          public SolveSettings settings() {
            return started;
          }

          @Override
          public Progress progress(String label, long total) {
            return context.progress(label, total);
          }
        });
  }

  public Fit fit(Dataset data, Objective objective) {
    return onWorkers(
        data,
        objective,
        whole -> {
          try (Follower follower = new Follower(whole.setup(), context.solver())) {
            SolveSettings settings = whole.recoded(context.settings());
            return whole.fit(follower.solve(whole.data(), whole.l1().orElse(0), settings));
          }
        });
  }

  public List<Fit> path(Dataset data, Objective objective, int points) {
    return onWorkers(
        data,
        objective,
        whole -> {
          Grid grid = whole.grid(points);
          List<Fit> fits = new ArrayList<>();
          try (Follower follower = new Follower(whole.setup(), context.solver());
              JobContext.Progress progress = context.progress("Path", points)) {
            while (fits.size() < points && !follower.isInterrupted()) {
              double l1 = grid.l1(fits.size());
              fits.add(whole.fit(follower.advance(whole.data(), l1, context.settings())));
              progress.step();
            }
          }
          return List.copyOf(fits);
        });
  }

  public Study crossValidate(Dataset data, Objective objective, Plan plan) {
    return onWorkers(
        data,
        objective,
        whole -> {
          try (Validator validator = new Validator(whole, plan, context)) {
            return validator.run();
          }
        });
  }

  /** Returns rows with the weights that an objective gives them. */
  public static Dataset weighted(Dataset data, Objective objective) {
    return Whole.weighted(data, Census.of(data), objective);
  }

  /**
   * Returns the problem on rows in this JVM. Nothing is solved, so l1_max leaves any unpenalised
   * features unfitted.
   *
   * @param recode whether awkward features are centred and scaled, as for a fit
   */
  public static LinearProblem problem(Dataset data, Objective objective, boolean recode) {
    Whole whole = Whole.of(data, objective, recode, null);
    if (!(whole.data().rows() instanceof LocalRows local)) {
      throw new IllegalArgumentException("Only rows in this JVM make one problem.");
    }
    Formulation formulation = whole.setup().formulation();
    LinearProblem base = formulation.base(formulation.loss(local.block()), local.block().matrix());
    return formulation.at(base, whole.l1().orElse(0));
  }

  /** Returns one fit's objective and gap, with the worst status and the work of a sum of solves. */
  public static Totals totals(Fit chosen, Totals sum) {
    Totals own = chosen.totals();
    String message = sum.status() == own.status() ? own.message() : sum.message();
    return new Totals(sum.status(), message, own.objective(), own.gap(), sum.work());
  }

  private <T> T onWorkers(Dataset data, Objective objective, Function<Whole, T> work) {
    return context
        .settings()
        .workers()
        .call(() -> work.apply(Whole.of(data, objective, true, context)));
  }
}
