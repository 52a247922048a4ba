package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;

/**
 * The curvature of the loss on some columns, in the variables z = scale · x that give its Hessian a
 * unit diagonal. With an intercept the columns are centred, which takes it out of the model.
 *
 * @param centres the curvature-weighted means of the columns, or zeros with no intercept
 * @param interceptCurvature the sum of the curvatures, or infinity with no intercept
 */
record Metric(
    Columns columns,
    double[] centres,
    double interceptCurvature,
    double[] scales,
    Hessian hessian) {
  /** The most columns whose Gram matrix is formed; it then takes 26 MB. */
  static final int MAX_GRAM = 1800;

  /** A column whose centred squares are below this share of its squares is constant. */
  private static final double CONSTANT = 1e-13;

  static Metric of(
      Columns columns, double[] curvatures, boolean hasIntercept, double expectedTrials) {
    Matrix matrix = columns.matrix();
    int size = columns.size();
    double total = Kernels.best().sum(curvatures);
    double[] centres = new double[size];
    if (hasIntercept) {
      matrix.applyAdjoint(curvatures, centres);
      Arrays.setAll(centres, k -> centres[k] / total);
    }
    double[][] gram =
        prefersGram(matrix, expectedTrials) ? matrix.weightedGram(curvatures, centres) : null;
    double[] squares = new double[size];
    if (gram == null) {
      matrix.weightedSquares(curvatures, centres, squares);
    } else {
      Arrays.setAll(squares, k -> gram[k][k]);
    }
    double[] scales = new double[size];
    double[] ridge = new double[size];
    for (int k = 0; k < size; k++) {
      double floor = CONSTANT * total * centres[k] * centres[k];
      double diagonal = Math.max(squares[k], floor) + columns.penalty().l2(k);
      diagonal = diagonal > Double.MIN_NORMAL ? diagonal : Math.max(total, Double.MIN_NORMAL);
      scales[k] = Math.sqrt(diagonal);
      ridge[k] = (diagonal - squares[k]) / diagonal;
    }
    Hessian hessian =
        gram == null
            ? new ImplicitHessian(matrix, curvatures, centres, scales, ridge)
            : new GramHessian(gram, scales);
    return new Metric(
        columns, centres, hasIntercept ? total : Double.POSITIVE_INFINITY, scales, hessian);
  }

  /** Returns the gradient along z_k when the intercept follows at its best. */
  double slope(int k, double[] gradient, double interceptSlope) {
    return gradient[k] - centres[k] * interceptSlope;
  }

  /** Returns the length of the shortest subgradient in this metric, which has no units of A. */
  double violation(double[] x, double[] gradient, double interceptSlope) {
    double sum = interceptSlope * interceptSlope / interceptCurvature;
    for (int k = 0; k < x.length; k++) {
      double violation =
          Optimality.violation(columns.penalty(), k, x[k], slope(k, gradient, interceptSlope))
              / scales[k];
      sum += violation * violation;
    }
    return Math.sqrt(sum);
  }

  private static boolean prefersGram(Matrix matrix, double trials) {
    int size = matrix.columns();
    return size <= MAX_GRAM
        && Costs.gram(matrix) + trials * Costs.gramTrial(size)
            < trials * Costs.implicitTrial(matrix);
  }
}
