package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.Status;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Matrix;
import org.freefista.solvers.internal.loop.Run;
import org.jspecify.annotations.Nullable;

/**
 * Improves a point on some columns: minimises the loss's quadratic model plus the penalty, then
 * searches along the result. The inner iterations therefore need no exp or log.
 */
final class ProximalNewton {
  private static final Kernels KERNELS = Kernels.best();
  private static final int MAX_STEPS = 12;

  /** A model is solved until its violation has fallen by at least this factor. */
  private static final double FORCING = 0.1;

  /** A Hessian whose step cut the violation by this factor serves for the next step too. */
  private static final double KEEP_HESSIAN = 0.12;

  private final Loss loss;
  private final LinearOperator operator;
  private final boolean hasIntercept;
  private final double[] point;
  private final double[] predictions;
  private final double[] slopes;
  private final double[] curvatures;
  private final ModelSolver solver;
  private final LineSearch search;
  private final Run run;

  /** Added to every curvature, as a share of their mean, after the model has proved too flat. */
  private double damping;

  /** F at the point, or NaN until a listener asks. */
  private double objective = Double.NaN;

  /** Works in place on a point and its predictions. */
  ProximalNewton(
      LinearProblem problem, double[] point, double[] predictions, ModelSolver solver, Run run) {
    loss = problem.loss();
    operator = problem.operator();
    hasIntercept = problem.hasIntercept();
    this.point = point;
    this.predictions = predictions;
    this.solver = solver;
    this.run = run;
    slopes = new double[predictions.length];
    curvatures = new double[predictions.length];
    search = new LineSearch(loss, predictions, slopes, run);
  }

  /**
   * Takes steps until the violation on the columns, which include the support, has fallen by a
   * factor. Returns null, or why the solve must end.
   */
  @Nullable Status improve(Columns columns, double reduction) {
    double[] x = columns.gather(point);
    run.observe(() -> objective(columns, x));
    Status end = descend(columns, x, reduction);
    for (int k = 0; k < x.length; k++) {
      point[columns.indices()[k]] = x[k];
    }
    // The certificate must rest on the point itself, not on predictions updated step by step.
    predict(columns);
    return end;
  }

  /** Computes the predictions from columns that include the support. */
  void predict(Columns columns) {
    if (operator instanceof Matrix) {
      columns.matrix().apply(columns.gather(point), predictions);
    } else {
      // Another operator's columns may leave out negligible entries, which a proof may not.
      operator.apply(Arrays.copyOf(point, operator.columns()), predictions);
    }
    addConstant(hasIntercept ? point[point.length - 1] : 0, predictions);
  }

  private @Nullable Status descend(Columns columns, double[] x, double reduction) {
    double[] gradient = new double[x.length];
    Metric metric = null;
    double first = 0;
    double violation = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      loss.slope(predictions, slopes);
      columns.matrix().applyAdjoint(slopes, gradient);
      double interceptSlope = hasIntercept ? KERNELS.sum(slopes) : 0;
      double last = violation;
      violation = metric == null ? Double.NaN : metric.violation(x, gradient, interceptSlope);
      if (violation <= reduction * first) {
        return null;
      }
      if (metric == null || !(violation <= KEEP_HESSIAN * last)) {
        metric = Metric.of(columns, dampedCurvatures(), hasIntercept, solver.expectedTrials());
        violation = metric.violation(x, gradient, interceptSlope);
      }
      first = step == 0 ? violation : first;
      if (!(violation > 0 && Double.isFinite(violation))) {
        return null;
      }
      // Asking more of each model as the violation falls makes the convergence superlinear.
      double forcing =
          Math.min(FORCING, Math.max(violation / first, 0.3 * reduction * first / violation));
      QuadraticModel model = new QuadraticModel(metric, x, gradient, interceptSlope);
      Status end = solver.solve(model, forcing * violation);
      end = end == null ? run.interruption() : end;
      boolean moved = move(columns, x, model);
      if (end != null) {
        return end;
      }
      run.iterated(solver.lipschitz(), search.trials(), false, null);
      if (!moved) {
        return null;
      }
    }
    return null;
  }

  /** Goes towards the model's solution as far as pays, and returns whether that was anywhere. */
  private boolean move(Columns columns, double[] x, QuadraticModel model) {
    double[] target = model.solution();
    double[] change = new double[x.length];
    KERNELS.addScaled(target, -1, x, change);
    double interceptChange = model.interceptChange(change);
    columns.matrix().apply(change, search.direction());
    addConstant(interceptChange, search.direction());
    double length = search.move(columns.penalty(), x, target);
    if (hasIntercept) {
      point[point.length - 1] += length * interceptChange;
    }
    damping = length < 0.2 ? Math.max(10 * damping, 1e-4) : length >= 1 ? damping / 10 : damping;
    objective = Double.NaN;
    return length > 0;
  }

  private double[] dampedCurvatures() {
    loss.curvature(predictions, curvatures);
    double mean = KERNELS.sum(curvatures) / curvatures.length;
    addConstant(mean > 0 ? damping * mean : 1, curvatures);
    return curvatures;
  }

  private double objective(Columns columns, double[] x) {
    if (Double.isNaN(objective)) {
      objective = loss.value(predictions) + columns.penalty().value(x);
    }
    return objective;
  }

  private static void addConstant(double constant, double[] values) {
    for (int i = 0; constant != 0 && i < values.length; i++) {
      values[i] += constant;
    }
  }
}
