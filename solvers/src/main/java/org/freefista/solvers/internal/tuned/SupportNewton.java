package org.freefista.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.solvers.internal.loop.Iterate;

/**
 * Minimises a quadratic model over its free coordinates, with their signs held. A coordinate that
 * reaches zero or a bound on the way stays there, and the rest go on from the same factorisation.
 */
final class SupportNewton {
  private static final Kernels KERNELS = Kernels.best();

  /** The cost of the last factorisation and its solves, over the cube of its size. */
  private double density = 0.1;

  /** Returns the expected cost of a step from the model's iterate. */
  double cost(QuadraticModel model) {
    double size = free(model).length;
    if (size > Metric.MAX_GRAM) {
      return Double.POSITIVE_INFINITY;
    }
    return model.hessian().blockCost(size / model.iterate().values().length)
        + density * size * size * size
        + 3 * size * size;
  }

  /** Moves the model's iterate, unless that fails to lower its objective. */
  void step(QuadraticModel model) {
    int[] free = free(model);
    Cholesky factor = free.length == 0 ? null : Cholesky.of(model.hessian().block(free));
    if (factor == null) {
      return;
    }
    Iterate iterate = model.iterate();
    double[] before = iterate.values().clone();
    double objective = iterate.objective();
    double[] gradient = iterate.gradient();
    double[] direction = new double[free.length];
    Arrays.setAll(
        direction,
        k -> -gradient[free[k]] - model.penalty().l1(free[k]) * Math.signum(before[free[k]]));
    factor.solve(direction);
    double[] z = before.clone();
    walk(z, free, direction, factor, model.penalty());
    density = factor.cost() / Math.pow(free.length, 3);
    iterate.moveTo(z);
    if (!(iterate.objective() <= objective)) {
      iterate.moveTo(before);
    }
  }

  /** Follows the Newton direction, bending it at each coordinate that comes to rest. */
  private static void walk(
      double[] z, int[] free, double[] direction, Cholesky factor, SeparablePenalty penalty) {
    // Holding coordinate k turns the inverse Hessian P into P − p pᵀ, with p = P eₖ/√Pₖₖ.
    List<double[]> corrections = new ArrayList<>();
    boolean[] held = new boolean[free.length];
    while (true) {
      double length = 1;
      int blocked = -1;
      for (int k = 0; k < free.length; k++) {
        double reach =
            held[k] || direction[k] == 0
                ? 1
                : (limit(penalty, free[k], z[free[k]], direction[k]) - z[free[k]]) / direction[k];
        if (reach < length) {
          length = reach;
          blocked = k;
        }
      }
      for (int k = 0; k < free.length; k++) {
        if (!held[k]) {
          double limit = limit(penalty, free[k], z[free[k]], direction[k]);
          double moved = z[free[k]] + length * direction[k];
          z[free[k]] = k == blocked || (moved - limit) * direction[k] > 0 ? limit : moved;
        }
        direction[k] *= 1 - length;
      }
      if (blocked < 0) {
        return;
      }
      double[] column = new double[free.length];
      column[blocked] = 1;
      factor.solve(column);
      for (double[] correction : corrections) {
        KERNELS.addScaled(column, -correction[blocked], correction, column);
      }
      double pivot = column[blocked];
      if (!(pivot > 0)) {
        return;
      }
      KERNELS.addScaled(direction, -direction[blocked] / pivot, column, direction);
      KERNELS.addScaled(column, 1 / Math.sqrt(pivot) - 1, column, column);
      corrections.add(column);
      held[blocked] = true;
    }
  }

  /** Returns where a coordinate that moves in a direction meets a kink or a bound. */
  private static double limit(SeparablePenalty penalty, int j, double value, double direction) {
    boolean kink = penalty.l1(j) > 0 && value * direction <= 0;
    return direction > 0
        ? Math.min(penalty.upper(j), kink ? 0 : Double.POSITIVE_INFINITY)
        : Math.max(penalty.lower(j), kink ? 0 : Double.NEGATIVE_INFINITY);
  }

  private static int[] free(QuadraticModel model) {
    SeparablePenalty penalty = model.penalty();
    double[] z = model.iterate().values();
    int[] free = new int[z.length];
    int count = 0;
    for (int j = 0; j < z.length; j++) {
      if ((z[j] != 0 || penalty.l1(j) == 0) && z[j] > penalty.lower(j) && z[j] < penalty.upper(j)) {
        free[count++] = j;
      }
    }
    return Arrays.copyOf(free, count);
  }
}
