package org.freefista.logistic.internal;

import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.penalty.Penalties;
import org.freefista.logistic.LogisticObjective;
import org.jspecify.annotations.Nullable;

/**
 * The unit in which each coefficient is penalised. Dividing a column by d is the same as penalising
 * d times its coefficient, so standardising needs no copy of the data, wherever those are held.
 */
public final class PenaltyScales {
  /** Penalises the coefficients as they are. */
  public static final PenaltyScales NONE = new PenaltyScales(null);

  private final double @Nullable [] scales;

  private PenaltyScales(double @Nullable [] scales) {
    this.scales = scales;
  }

  /** Returns the scales for these standard deviations. A constant column keeps its unit. */
  public static PenaltyScales of(double[] deviations) {
    double[] scales = new double[deviations.length];
    for (int j = 0; j < scales.length; j++) {
      scales[j] = deviations[j] > 0 ? deviations[j] : 1;
    }
    return new PenaltyScales(scales);
  }

  /** Returns the unit of one coefficient. */
  public double at(int feature) {
    return scales == null ? 1 : scales[feature];
  }

  /** Returns l1_max, from the loss's gradient at zero coefficients and their best intercept. */
  public double l1Max(double[] gradient) {
    double max = 0;
    for (int j = 0; j < gradient.length; j++) {
      max = Math.max(max, Math.abs(gradient[j] / at(j)));
    }
    return max;
  }

  /** Returns the problem with this l1, and with the objective's l2 and intercept. */
  public LinearProblem problem(
      Loss loss, LinearOperator features, double l1, LogisticObjective objective) {
    LinearProblem problem =
        LinearProblem.of(
            loss, features, scales == null ? Penalties.l1(l1) : Penalties.l1(times(l1, scales)));
    if (objective.l2() > 0) {
      problem =
          scales == null
              ? problem.withRidge(objective.l2())
              : problem.withRidge(times(objective.l2(), squares(scales)));
    }
    return objective.hasIntercept() ? problem.withIntercept() : problem;
  }

  private static double[] times(double factor, double[] values) {
    double[] products = new double[values.length];
    for (int j = 0; j < values.length; j++) {
      products[j] = factor * values[j];
    }
    return products;
  }

  private static double[] squares(double[] values) {
    double[] squares = new double[values.length];
    Kernels.best().multiply(values, values, squares);
    return squares;
  }
}
