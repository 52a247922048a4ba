package org.freefista.regression.internal.rows;

import java.io.Serializable;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.penalty.Penalties;
import org.freefista.regression.family.Family;
import org.freefista.regression.family.Targets;
import org.jspecify.annotations.Nullable;

/**
 * An objective with every number settled but l1, from which any holder of rows builds its problems.
 * Dividing a column by d is the same as penalising d times its coefficient, so standardising needs
 * no copy of the data.
 *
 * @param classes the number of classes, or 0
 * @param lossWeight the factor W on the summed loss
 * @param scales the factor on each feature's coefficients in the penalties, 0 if it has none; null
 *     if all are 1
 * @param isGrouped whether l1 weighs the 2-norm of each feature's coefficients
 * @param fixedL2 the part of l2 that does not follow l1
 * @param l2PerL1 the part that does
 */
public record Formulation(
    Family family,
    int classes,
    int features,
    boolean hasIntercept,
    double lossWeight,
    double @Nullable [] scales,
    boolean isGrouped,
    double fixedL2,
    double l2PerL1)
    implements Serializable {
  /** An l1 that leaves only the intercepts and the unpenalised features to be fitted. */
  public static final double PROHIBITIVE = 1e100;

  public int outputs() {
    return family.label() == Family.Label.CLASSES ? classes : 1;
  }

  public double scale(int feature) {
    return scales == null ? 1 : scales[feature];
  }

  public double l2(double l1) {
    return l1 == PROHIBITIVE ? 0 : fixedL2 + l2PerL1 * l1;
  }

  public Targets targets(Block block) {
    return new Targets(block.targets(), block.weights(), block.exposures(), classes);
  }

  public Loss loss(Block block) {
    return loss(targets(block));
  }

  /** Returns the loss of some rows, times W. */
  public Loss loss(Targets rows) {
    double[] weights = new double[rows.weights().length];
    Kernels.plain().addScaled(weights, lossWeight, rows.weights(), weights);
    return family.loss(new Targets(rows.values(), weights, rows.exposures(), classes));
  }

  /** Returns the problem without its penalties, which the problems of one path share. */
  public LinearProblem base(Loss loss, LinearOperator operator) {
    LinearProblem problem = LinearProblem.of(loss, operator, Penalties.none());
    return hasIntercept ? problem.withIntercept() : problem;
  }

  public LinearProblem at(LinearProblem base, double l1) {
    LinearProblem problem = base.withPenalty(penalty(l1));
    return l2(l1) > 0 ? problem.withRidge(ridge(l1)) : problem;
  }

  /** Returns the L1 or group penalty on all coefficients. */
  public Penalty penalty(double l1) {
    if (!isGrouped) {
      return scales == null ? Penalties.l1(l1) : Penalties.l1(weights(l1, false, outputs()));
    }
    int[] groupOf = new int[outputs() * features];
    for (int at = 0; at < groupOf.length; at++) {
      groupOf[at] = at % features;
    }
    return Penalties.groupL1(weights(l1, false, 1), groupOf);
  }

  /** Returns the weight of x²/2 for each coefficient. */
  public double[] ridge(double l1) {
    return weights(l2(l1), true, outputs());
  }

  private double[] weights(double factor, boolean squared, int copies) {
    double[] weights = new double[copies * features];
    for (int j = 0; j < features; j++) {
      weights[j] = factor * scale(j) * (squared ? scale(j) : 1);
    }
    for (int k = 1; k < copies; k++) {
      System.arraycopy(weights, 0, weights, k * features, features);
    }
    return weights;
  }
}
