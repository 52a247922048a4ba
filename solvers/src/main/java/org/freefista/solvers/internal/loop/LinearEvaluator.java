package org.freefista.solvers.internal.loop;

import java.util.OptionalDouble;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;

/** Keeps Ax beside x, so that a trial costs one product with A and one with its adjoint. */
final class LinearEvaluator implements Evaluator {
  /** When ‖Ax − Ay‖² is below this share of ‖Ay‖², too few of its digits are right. */
  private static final double RELIABLE = 1e-22;

  private final Kernels kernels = Kernels.best();
  private final Loss loss;
  private final LinearWorkspace workspace;
  private final LinearDual dual;
  private final double[] change;
  private final double[] imageChange;

  LinearEvaluator(LinearProblem problem) {
    loss = problem.loss();
    workspace = problem.newWorkspace();
    dual = problem.newDual();
    change = new double[problem.dimension()];
    imageChange = new double[loss.size()];
  }

  @Override
  public int imageLength() {
    return imageChange.length;
  }

  @Override
  public void map(Point x) {
    workspace.predict(x.values, x.image);
  }

  @Override
  public void gradient(Point y, double[] out) {
    workspace.gradient(y.values, y.image, out);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    workspace.prox(v, step, out);
  }

  @Override
  public double divergence(Point x, Point y, double[] gradient) {
    kernels.addScaled(x.values, -1, y.values, change);
    kernels.addScaled(x.image, -1, y.image, imageChange);
    if (kernels.dot(imageChange, imageChange) < RELIABLE * kernels.dot(y.image, y.image)) {
      workspace.predict(change, imageChange);
    }
    return loss.divergence(y.image, imageChange) + workspace.ridgeValue(change);
  }

  @Override
  public double objective(Point x) {
    return workspace.smoothValue(x.values, x.image) + workspace.penaltyValue(x.values);
  }

  @Override
  public OptionalDouble gap(Point x, double objective, boolean thorough) {
    return dual.exists()
        ? OptionalDouble.of(objective - dual.lowerBound(x.values, x.image, thorough))
        : OptionalDouble.empty();
  }

  @Override
  public double rounding() {
    return dual.rounding();
  }
}
