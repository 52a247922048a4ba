package org.freefista.benchmarks;

import java.util.function.DoubleFunction;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Workers;
import org.freefista.core.linear.Matrix;
import org.freefista.logistic.LogisticData;
import org.freefista.logistic.LogisticObjective;
import org.freefista.logistic.LogisticRegression;
import org.freefista.solvers.FreeFista;
import org.jspecify.annotations.Nullable;

/**
 * A logistic fit from sparse rows on one thread, which maps a tolerance to the objective. It uses
 * only the released API, so that the release can run it in a class loader of its own.
 */
public final class PortableFit {
  private PortableFit() {}

  /** Returns the fit at a share of l1_max. */
  public static DoubleFunction<Double> of(
      int columns,
      int[] starts,
      int[] indices,
      double @Nullable [] values,
      double[] labels,
      double fraction) {
    Solver solver = FreeFista.solver();
    LogisticObjective objective = LogisticObjective.defaults().withL1Fraction(fraction);
    return tolerance ->
        Workers.serial()
            .call(
                () ->
                    LogisticRegression.of(solver, SolveSettings.defaults().withTolerance(tolerance))
                        .fit(
                            LogisticData.of(
                                Matrix.sparseRows(columns, starts, indices, values), labels),
                            objective)
                        .totals()
                        .objective());
  }
}
