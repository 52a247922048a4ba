package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.Status;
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
  private static final int MAX_STEPS = 12;

  /** A model is solved until its violation has fallen by at least this factor. */
  private static final double FORCING = 0.1;

  /** After a step that cut the violation by less than this, the curvature is computed anew. */
  private static final double SLOW = 0.3;

  private final LinearProblem problem;
  private final Loss loss;
  private final double[] point;
  private final double[] predictions;
  private final double[] slopes;
  private final Metrics metrics;
  private final ModelSolver solver;
  private final LineSearch search;
  private final Run run;

  /** Added to every curvature, as a share of their mean, after the model has proved too flat. */
  private double damping;

  /** F at the point, or NaN until a listener asks. */
  private double objective = Double.NaN;

  /** Works in place on a point and its predictions. */
  ProximalNewton(
      LinearProblem problem,
      double[] point,
      double[] predictions,
      Metrics metrics,
      ModelSolver solver,
      Run run) {
    this.problem = problem;
    loss = problem.loss();
    this.point = point;
    this.predictions = predictions;
    this.metrics = metrics;
    this.solver = solver;
    this.run = run;
    slopes = new double[predictions.length];
    search = new LineSearch(loss, predictions, slopes, run);
  }

  /**
   * Takes steps until the violation on the columns, which include the support, has fallen by a
   * factor. Returns null, or why the solve must end.
   */
  @Nullable Status improve(Columns columns, BlockPenalty penalty, double reduction) {
    double[] x = Indices.gather(point, columns.indices());
    run.observe(() -> objective(penalty, x));
    Status end = descend(columns, penalty, x, reduction);
    for (int a = 0; a < x.length; a++) {
      point[columns.indices()[a]] = x[a];
    }
    // The certificate must rest on the point itself, not on predictions updated step by step.
    predict(columns);
    return end;
  }

  /** Computes the predictions from columns that include the support. */
  void predict(Columns columns) {
    if (problem.design() instanceof Matrix) {
      columns.products().apply(Indices.gather(point, columns.indices()), predictions);
      return;
    }
    // Another operator's columns may leave out negligible entries, which a proof may not.
    int coefficients = problem.operator().columns();
    problem.operator().apply(Arrays.copyOf(point, coefficients), predictions);
    for (int k = 0, rows = columns.rows(); k < problem.intercepts(); k++) {
      for (int i = k * rows; i < (k + 1) * rows; i++) {
        predictions[i] += point[coefficients + k];
      }
    }
  }

  private @Nullable Status descend(
      Columns columns, BlockPenalty penalty, double[] x, double reduction) {
    Columns.Products products = columns.products();
    double[] gradient = new double[x.length];
    Metric metric = null;
    double first = 0;
    double violation = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      loss.slope(predictions, slopes);
      products.applyAdjoint(slopes, gradient);
      if (metric != null) {
        double left = new QuadraticModel(metric, penalty, x, gradient).violation();
        if (!(left <= SLOW * violation)) {
          metrics.distrust();
        }
        if (left <= reduction * first) {
          return null;
        }
      }
      metric = metrics.at(columns, penalty, predictions, damping);
      QuadraticModel model = new QuadraticModel(metric, penalty, x, gradient);
      violation = model.violation();
      first = step == 0 ? violation : first;
      if (!(violation > 0 && Double.isFinite(violation))) {
        return null;
      }
      ModelSolver.Solution solution = solver.solve(model, tolerance(violation, first, reduction));
      Status end = solution.end() == null ? run.interruption() : solution.end();
      double length = move(products, penalty, x, solution.point());
      if (end != null) {
        return end;
      }
      run.iterated(solver.lipschitz(), search.trials(), false, null);
      boolean done = solution.converged() && loss.isQuadratic();
      if (length == 0 || (done && length == 1)) {
        return null;
      }
    }
    return null;
  }

  /** Asking more of each model as the violation falls makes the convergence superlinear. */
  private double tolerance(double violation, double first, double reduction) {
    double goal = reduction * first;
    return loss.isQuadratic()
        ? Math.min(goal, violation / 2)
        : Math.min(FORCING * violation, Math.max(violation * violation / first, 0.3 * goal));
  }

  /** Goes towards a target as far as pays, and returns the share of the way. */
  private double move(
      Columns.Products products, BlockPenalty penalty, double[] x, double[] target) {
    double length = search.move(products, penalty, x, target);
    if (length < 0.2) {
      metrics.distrust();
      damping = loss.isQuadratic() ? 0 : Math.max(10 * damping, 1e-4);
    } else if (length >= 1) {
      damping /= 10;
    }
    objective = Double.NaN;
    return length;
  }

  private double objective(BlockPenalty penalty, double[] x) {
    if (Double.isNaN(objective)) {
      objective = loss.value(predictions) + penalty.value(x);
    }
    return objective;
  }
}
