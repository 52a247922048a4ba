package org.freefista.regression.internal.engine;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.job.Totals;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Coefficients;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Formulation;
import org.jspecify.annotations.Nullable;

/**
 * Solves one setup at falling values of l1, with warm starts. Between solves it may be closed, and
 * then holds only its sparse solutions. It is not thread-safe.
 */
final class Follower implements AutoCloseable {
  private final Setup setup;
  private final Solver solver;
  private final List<Step> steps = new ArrayList<>();
  private Backend.@Nullable Session session;

  /** A solution in the solver's variables. */
  record Step(double l1, Coefficients solution, Totals totals) {}

  Follower(Setup setup, Solver solver) {
    this.setup = setup;
    this.solver = solver;
  }

  /** Solves at the next point of a geometric grid. The rows are the setup's at every call. */
  Step advance(Dataset data, double l1, SolveSettings settings) {
    return solve(data, l1, l1 >= setup.l1Max() ? settings : settings.withStart(guess()));
  }

  /** Solves from the start of the settings. */
  Step solve(Dataset data, double l1, SolveSettings settings) {
    Formulation formulation = setup.formulation();
    if (session == null) {
      session = data.rows().open(formulation);
    }
    // Starting at the solution keeps its zeros exact; another start would only approach them.
    SolveSettings started =
        l1 >= setup.l1Max()
            ? settings.withStart(setup.nullModel().point(formulation.hasIntercept()))
            : settings;
    Result result = Separation.solve(data, formulation, session, solver, l1, started);
    Coefficients solution =
        Coefficients.of(result.solution(), formulation.features(), formulation.outputs());
    steps.add(new Step(l1, solution, Totals.of(result)));
    return steps.get(steps.size() - 1);
  }

  /**
   * Continues the last move, as the solution is nearly linear in log l1; no penalised coefficient
   * changes its sign.
   */
  private double[] guess() {
    Formulation formulation = setup.formulation();
    int size = steps.size();
    Coefficients current = size == 0 ? setup.nullModel() : steps.get(size - 1).solution();
    Coefficients previous = size < 2 ? current : steps.get(size - 2).solution();
    double[] guess = current.point(formulation.hasIntercept());
    int width = formulation.features();
    for (int k = 0; k < current.outputs(); k++) {
      for (int j : current.support()) {
        double now = guess[k * width + j];
        double ahead = 2 * now - previous.at(k, j);
        boolean kinked = formulation.scale(j) > 0 && !formulation.isGrouped();
        guess[k * width + j] = !kinked || ahead * now > 0 ? ahead : 0;
      }
      if (formulation.hasIntercept()) {
        guess[current.outputs() * width + k] += current.intercepts()[k] - previous.intercepts()[k];
      }
    }
    return guess;
  }

  /**
   * Returns whether the last solve met a budget, was cancelled or failed, so that the path ends.
   */
  boolean isInterrupted() {
    Status status =
        steps.isEmpty() ? Status.CONVERGED : steps.get(steps.size() - 1).totals().status();
    return status != Status.CONVERGED && status != Status.STALLED;
  }

  /** Returns the solves so far. The list is shared. */
  List<Step> steps() {
    return steps;
  }

  @Override
  public void close() {
    if (session != null) {
      session.close();
      session = null;
    }
  }
}
