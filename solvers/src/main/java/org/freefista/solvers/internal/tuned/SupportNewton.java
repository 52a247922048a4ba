package org.freefista.solvers.internal.tuned;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.internal.loop.Iterate;

/**
 * Takes Newton steps on the free coordinates of a quadratic model, with their signs held. A
 * coordinate that reaches zero or a bound on the way stays there, and the rest go on from the same
 * factorisation.
 */
final class SupportNewton {
  private static final Kernels KERNELS = Kernels.best();

  /** The norm of a group is not quadratic, so a step is halved up to this often. */
  private static final int HALVINGS = 5;

  private final SupportFactor factor = new SupportFactor();

  /** The share of the free coordinates that came to rest in recent steps. Each takes a solve. */
  private double resting = 0.05;

  /** Returns the expected cost of a step from a point. */
  double cost(Metric metric, double[] z) {
    int[] free = metric.penalty().free(z);
    double size = free.length;
    double solve = factor.fill() * Costs.DENSE * size * size + 50 * size;
    return Costs.mayStore(metric.columns(), free.length)
        ? factor.cost(metric, free) + (1 + resting * size) * solve + metric.hessian().trialCost()
        : Double.POSITIVE_INFINITY;
  }

  /** Moves an iterate, unless that fails to lower its objective. Returns the cost of factoring. */
  double step(Metric metric, Iterate iterate) {
    BlockPenalty penalty = metric.penalty();
    double[] before = iterate.values().clone();
    int[] free = penalty.free(before);
    double cost = factor.cost(metric, free);
    int[] order = free.length == 0 ? free : factor.fit(metric, free, before);
    if (order.length == 0) {
      return 0;
    }
    double objective = iterate.objective();
    double[] gradient = iterate.gradient();
    for (GroupNorm group : penalty.groups()) {
      if (group.norm(before) > 0) {
        group.addGradient(before, gradient);
      }
    }
    double[] direction = new double[order.length];
    for (int k = 0; k < order.length; k++) {
      direction[k] = -gradient[order[k]] - penalty.l1(order[k]) * Math.signum(before[order[k]]);
    }
    factor.cholesky().solve(direction);
    double[] z = before.clone();
    int rested = walk(z, order, direction, penalty);
    resting = (resting + (double) rested / order.length) / 2;
    for (int halving = 0; halving <= (penalty.groups().isEmpty() ? 0 : HALVINGS); halving++) {
      iterate.moveTo(withoutReversedGroups(before, z, penalty));
      if (iterate.objective() <= objective) {
        return cost;
      }
      KERNELS.extrapolate(z, -0.5, before, z);
    }
    iterate.moveTo(before);
    return cost;
  }

  /** A group that a step carries past zero belongs there. */
  private static double[] withoutReversedGroups(double[] before, double[] z, BlockPenalty penalty) {
    double[] result = z.clone();
    for (GroupNorm group : penalty.groups()) {
      if (group.dot(before, z) <= 0) {
        for (int a : group.members()) {
          result[a] = 0;
        }
      }
    }
    return result;
  }

  /**
   * Follows a direction, bending it at each coordinate that comes to rest; returns how many did.
   */
  private int walk(double[] z, int[] order, double[] direction, BlockPenalty penalty) {
    // Holding coordinate k turns the inverse Hessian P into P − p pᵀ, with p = P eₖ/√Pₖₖ.
    List<double[]> corrections = new ArrayList<>();
    boolean[] held = new boolean[order.length];
    while (true) {
      int blocked = advance(z, order, direction, held, penalty);
      if (blocked < 0) {
        return corrections.size();
      }
      double[] column = new double[order.length];
      column[blocked] = 1;
      factor.cholesky().solve(column);
      for (double[] correction : corrections) {
        KERNELS.addScaled(column, -correction[blocked], correction, column);
      }
      double pivot = column[blocked];
      if (!(pivot > 0)) {
        return corrections.size();
      }
      KERNELS.addScaled(direction, -direction[blocked] / pivot, column, direction);
      KERNELS.addScaled(column, 1 / Math.sqrt(pivot) - 1, column, column);
      corrections.add(column);
      held[blocked] = true;
    }
  }

  /** Moves up to the first kink or bound, and returns whose it is; −1 if the whole way was free. */
  private static int advance(
      double[] z, int[] order, double[] direction, boolean[] held, BlockPenalty penalty) {
    double length = 1;
    int blocked = -1;
    for (int k = 0; k < order.length; k++) {
      if (!held[k] && direction[k] != 0) {
        int a = order[k];
        double reach = (penalty.limit(a, z[a], direction[k]) - z[a]) / direction[k];
        if (reach < length) {
          length = reach;
          blocked = k;
        }
      }
    }
    for (int k = 0; k < order.length; k++) {
      if (!held[k]) {
        int a = order[k];
        double limit = penalty.limit(a, z[a], direction[k]);
        double moved = z[a] + length * direction[k];
        z[a] = k == blocked || (moved - limit) * direction[k] > 0 ? limit : moved;
      }
      direction[k] *= 1 - length;
    }
    return blocked;
  }
}
