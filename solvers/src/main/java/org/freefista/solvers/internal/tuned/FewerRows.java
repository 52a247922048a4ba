package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.jspecify.annotations.Nullable;

/**
 * Tall data of a squared loss, replaced by two rows for each column. That loss sees only the means
 * and the covariance L Lᵀ of the columns and the targets, and the rows mean ± √n · (column of L)
 * have the same. So one Gram matrix serves a whole path, its duality gaps included.
 */
final class FewerRows {
  private static final Kernels KERNELS = Kernels.best();

  /** The share of each variance that is added, so that dependent columns give a factor. */
  private static final double JITTER = 1e-13;

  /** The Gram matrix may cost this many passes over the data; a path takes several hundred. */
  private static final double PASSES = 300;

  private final LinearProblem base;

  /** The root of each column's weighted squares about its mean, and last the targets'. */
  private final double[] spreads;

  /** The least value of the loss. */
  private final double residual;

  /** A bound on the relative error of each entry of the covariance. */
  private final double error;

  private FewerRows(LinearProblem base, double[] spreads, double residual, double error) {
    this.base = base;
    this.spreads = spreads;
    this.residual = residual;
    this.error = error;
  }

  /** Returns the data on fewer rows, or null if that is impossible or would not pay. */
  static @Nullable FewerRows of(LinearProblem problem) {
    Loss loss = problem.loss();
    if (!(loss.isQuadratic() && loss.outputs() == 1 && problem.design() instanceof Matrix matrix)
        || !pays(matrix)) {
      return null;
    }
    double[] weights = new double[matrix.rows()];
    double[] targets = new double[matrix.rows()];
    loss.curvature(targets, weights);
    loss.slope(new double[matrix.rows()], targets);
    for (int i = 0; i < targets.length; i++) {
      if (weights[i] == 0 && targets[i] != 0) {
        return null;
      }
      targets[i] = weights[i] == 0 ? 0 : -targets[i] / weights[i];
    }
    double total = KERNELS.sum(weights);
    int last = matrix.columns();
    double[] means = new double[last];
    matrix.applyAdjoint(weights, means);
    for (int j = 0; j < last; j++) {
      means[j] /= total;
    }
    double[][] gram = Arrays.copyOf(matrix.weightedGram(weights, means), last + 1);
    means = Arrays.copyOf(means, last + 1);
    means[last] = KERNELS.dot(weights, targets) / total;
    gram[last] = targetProducts(matrix, weights, targets, means);
    // A constant or a linear term in the loss would not be carried over.
    boolean plain = Math.abs(loss.value(targets)) <= JITTER * gram[last][last];
    return plain ? of(gram, means, total, problem.hasIntercept()) : null;
  }

  private static boolean pays(Matrix matrix) {
    double size = matrix.columns() + 1;
    double pass = (matrix.isDense() ? Costs.DENSE : 1) * matrix.entries();
    return 8 * size * size <= matrix.entries()
        && (matrix.isDense() ? Costs.TILED : 1) * matrix.gramWork() <= PASSES * pass;
  }

  /** Returns the centred products of the targets with each column, and last with themselves. */
  private static double[] targetProducts(
      Matrix matrix, double[] weights, double[] targets, double[] means) {
    int last = matrix.columns();
    double[] weighted = new double[weights.length];
    double squares = 0;
    for (int i = 0; i < weights.length; i++) {
      weighted[i] = weights[i] * (targets[i] - means[last]);
      squares += weighted[i] * (targets[i] - means[last]);
    }
    double[] products = new double[last];
    matrix.applyAdjoint(weighted, products);
    KERNELS.addScaled(products, -KERNELS.sum(weighted), means, products, 0, last);
    products = Arrays.copyOf(products, last + 1);
    products[last] = squares;
    return products;
  }

  private static @Nullable FewerRows of(
      double[][] gram, double[] means, double total, boolean hasIntercept) {
    int size = gram.length;
    double[] spreads = new double[size];
    double offset = 0;
    for (int j = 0; j < size; j++) {
      double uncentred = total * means[j] * means[j];
      spreads[j] = gram[j][j] > Metric.CONSTANT * uncentred ? Math.sqrt(gram[j][j]) : 0;
      offset = spreads[j] > 0 ? Math.max(offset, Math.sqrt(uncentred) / spreads[j]) : offset;
      for (int k = 0; k < j; k++) {
        gram[j][k] = spreads[j] * spreads[k] > 0 ? gram[j][k] / (spreads[j] * spreads[k]) : 0;
      }
      gram[j][j] = 1;
    }
    Cholesky factor = new Cholesky(JITTER);
    if (Double.isNaN(factor.append(gram))) {
      return null;
    }
    double[][] columns = new double[size][2 * size];
    for (int j = 0; j < size; j++) {
      Arrays.fill(columns[j], means[j]);
      for (int k = 0; k <= j; k++) {
        double deviation = factor.entry(j, k) * spreads[j] * Math.sqrt(size / total);
        columns[j][2 * k] += deviation;
        columns[j][2 * k + 1] -= deviation;
      }
    }
    double[] weights = new double[2 * size];
    Arrays.fill(weights, total / weights.length);
    LinearProblem base =
        LinearProblem.of(
            Losses.squared(columns[size - 1], weights),
            Matrix.denseColumns(Arrays.copyOf(columns, size - 1)),
            Penalties.none());
    return new FewerRows(
        hasIntercept ? base.withIntercept() : base,
        spreads,
        Math.pow(factor.entry(size - 1, size - 1) * spreads[size - 1], 2) / 2,
        2 * JITTER + 16 * Math.ulp(1.0) * offset);
  }

  /** Returns a problem's penalty and ridge on these rows. */
  LinearProblem standIn(LinearProblem problem) {
    LinearProblem penalised = base.withPenalty(problem.penalty());
    double[] ridge = problem.ridge().orElse(null);
    return ridge == null ? penalised : penalised.withRidge(ridge);
  }

  /**
   * Returns how far F may differ between the two sets of rows, at any point that is as good as one
   * with this objective. There the penalty is at most the objective less the residual, which bounds
   * Σ spreadⱼ |xⱼ|. Without a weight on every column that varies, nothing is known.
   */
  double uncertainty(WholePenalty penalty, double objective) {
    double reach = 0;
    for (int j = 0; j < spreads.length - 1; j++) {
      reach = spreads[j] > 0 ? Math.max(reach, spreads[j] / penalty.leastSlope(j)) : reach;
    }
    double size = spreads[spreads.length - 1] + reach * Math.max(objective - residual, 0);
    return error * size * size;
  }

  double residual() {
    return residual;
  }
}
