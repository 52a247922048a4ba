package org.freefista.logistic;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;

/** Solves one formulation at falling values of l1, with warm starts. It is not thread-safe. */
final class PathFollower {
  private final Formulation formulation;
  private final Solver solver;
  private final SolveSettings settings;
  private final List<LogisticFit> fits = new ArrayList<>();
  private double[] current;
  private double[] previous;

  PathFollower(Formulation formulation, Solver solver, SolveSettings settings) {
    this.formulation = formulation;
    this.solver = solver;
    this.settings = settings;
    current = formulation.nullPoint();
    previous = current;
  }

  /** Solves at the next point of a geometric grid. */
  void advance(double l1) {
    Result result = formulation.solve(solver, l1, settings.withStart(guess()));
    previous = fits.isEmpty() ? result.solution() : current;
    current = result.solution();
    fits.add(formulation.fit(l1, result));
  }

  /**
   * Continues the last move, as the solution is nearly linear in log l1; no coefficient changes its
   * sign.
   */
  private double[] guess() {
    double[] guess = new double[current.length];
    int features = formulation.data().matrix().columns();
    for (int j = 0; j < guess.length; j++) {
      double ahead = 2 * current[j] - previous[j];
      guess[j] = j >= features || ahead * current[j] > 0 ? ahead : 0;
    }
    return guess;
  }

  /**
   * Returns whether the last solve met a budget, was cancelled or failed, so that going on is
   * pointless.
   */
  boolean isInterrupted() {
    Status status = fits.isEmpty() ? Status.CONVERGED : fit(fits.size() - 1).totals().status();
    return status != Status.CONVERGED && status != Status.STALLED;
  }

  LogisticFit fit(int point) {
    return fits.get(point);
  }

  List<LogisticFit> fits() {
    return List.copyOf(fits);
  }
}
