package org.freefista.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Makes the loss's slope orthogonal to the intercepts and to the columns of free directions: θ =
 * ∇loss − W Q Qᵀ ∇loss, where W is the loss's curvature and Q a W-orthonormal basis of those
 * columns. That is the slope which a Newton step in these directions predicts. The basis comes from
 * Gram-Schmidt, repeated until it holds, since a Gram matrix would lose half of the digits.
 *
 * <p>A ridge that stays in f counts as more rows, which follow those of the loss.
 */
final class Projection {
  /** The share of ‖column‖ ‖θ‖ up to which a column counts as orthogonal to θ. */
  static final double RESIDUAL = 1e-12;

  private static final Kernels KERNELS = Kernels.best();

  private final LinearProblem problem;
  private final double[] x;
  private final double[] u;
  private final double[] ridge;
  private final RowCurvature curvature;
  private final int length;
  private final int dimension;

  /** A column whose remainder is below this share of it depends on the earlier ones. */
  private final double dependent;

  /** The slope, and the Newton step's change of the predictions. */
  private final double[] slope;

  private final double[] move;
  private final double[] weighted;
  private final List<Direction> directions = new ArrayList<>();
  private final List<Double> columnNorms = new ArrayList<>();
  private double[][] basis = new double[0][];

  Projection(LinearProblem problem, double[] x, double[] u, double @Nullable [] ridge) {
    this.problem = problem;
    this.x = x;
    this.u = u;
    this.ridge = ridge == null ? new double[0] : ridge;
    curvature = new RowCurvature(problem.loss(), u);
    dependent = curvature.isCoupled() ? 1e-6 : 1e-13;
    dimension = problem.operator().columns();
    length = u.length + this.ridge.length;
    double[] slopes = new double[u.length];
    problem.loss().slope(u, slopes);
    slope = Arrays.copyOf(slopes, length);
    for (int j = 0; j < this.ridge.length; j++) {
      slope[u.length + j] = this.ridge[j] * x[j];
    }
    move = new double[length];
    weighted = new double[length];
  }

  /** Returns the relative error to expect of a sum of this many terms. */
  static double rounding(int terms) {
    return (2 + Math.sqrt(terms) / 16) * Math.ulp(1.0);
  }

  /** Returns the number of directions so far. */
  int size() {
    return directions.size();
  }

  /** Adds directions to those that θ is to be orthogonal to. */
  void remove(List<Direction> more) {
    int rows = problem.design().rows();
    for (int k = 0; directions.isEmpty() && k < problem.intercepts(); k++) {
      double[] ones = new double[length];
      Arrays.fill(ones, k * rows, (k + 1) * rows, 1);
      extendBasis(ones);
    }
    DirectionColumns columns = new DirectionColumns(problem, more);
    for (Direction direction : more) {
      double[] column = Arrays.copyOf(columns.of(direction), length);
      if (ridge.length > 0) {
        System.arraycopy(direction.vector(dimension), 0, column, u.length, dimension);
      }
      directions.add(direction);
      columnNorms.add(Math.sqrt(KERNELS.dot(column, column)));
      extendBasis(column);
    }
  }

  /** Writes θ, and the point at which the ridge has the slope that goes with it. */
  void write(double[] theta, double[] ridgePoint) {
    double[] projected = slope.clone();
    Arrays.fill(move, 0);
    for (int pass = 0; pass < 2; pass++) {
      double[] step = new double[length];
      subtractComponents(projected, step);
      multiply(step);
      KERNELS.addScaled(projected, 1, weighted, projected);
      KERNELS.addScaled(move, 1, step, move);
    }
    System.arraycopy(projected, 0, theta, 0, u.length);
    for (int j = 0; j < ridge.length; j++) {
      ridgePoint[j] = x[j] + move[u.length + j];
    }
    if (problem.outputs() == 1) {
      keepAmongSlopes(theta);
    }
  }

  /**
   * Returns how far a bound may be off because θ is orthogonal only to rounding, or infinity if it
   * is not even that. Sets v to zero on the axes.
   *
   * @param v −Aᵀθ, less the ridge's slope
   */
  double residualError(double[] theta, double[] v) {
    double size = Math.sqrt(KERNELS.dot(slope, slope));
    double error = 0;
    for (int k = 0; k < directions.size(); k++) {
      Direction direction = directions.get(k);
      double residual = direction.dot(v, dimension);
      // Where A maps a direction to zero, as differences do constants, only ⟨d, v⟩ itself rounds.
      double terms = columnNorms.get(k) * size + direction.dotOfMagnitudes(v);
      error += error(residual, terms, direction.shareOf(x, dimension));
      if (direction.among() == null) {
        v[direction.index()] = 0;
      }
    }
    int rows = problem.design().rows();
    for (int k = 0; k < problem.intercepts(); k++) {
      double residual = KERNELS.sum(Arrays.copyOfRange(theta, k * rows, (k + 1) * rows));
      error += error(residual, Math.sqrt(rows) * size, x[dimension + k]);
    }
    return error;
  }

  private double error(double residual, double terms, double coefficient) {
    return Math.abs(residual) <= RESIDUAL * terms
        ? Math.abs(coefficient) * (Math.abs(residual) + rounding(length) * terms)
        : Double.POSITIVE_INFINITY;
  }

  /** Every number between two slopes of a term, or zero, lies in the domain of its conjugate. */
  private void keepAmongSlopes(double[] theta) {
    double[] beyond = new double[u.length];
    for (int i = 0; i < u.length; i++) {
      beyond[i] = u[i] + 4 * move[i] + Math.signum(move[i]) * 1e-8 * Math.abs(u[i]);
    }
    double[] far = new double[u.length];
    problem.loss().slope(beyond, far);
    for (int i = 0; i < u.length; i++) {
      double end = Double.isFinite(far[i]) ? far[i] : 0;
      double least = Math.min(Math.min(end, slope[i]), 0);
      double most = Math.max(Math.max(end, slope[i]), 0);
      theta[i] = Math.max(least, Math.min(theta[i], most));
    }
  }

  private void extendBasis(double[] column) {
    double squares = multiply(column);
    double floor = dependent * dependent * Math.max(squares, curvature.size(column));
    for (int pass = 0; pass < 4 && squares > floor && basis.length < length; pass++) {
      double before = squares;
      subtractComponents(weighted, column);
      squares = multiply(column);
      if (squares > before / 2 && squares > floor) {
        double scale = 1 / Math.sqrt(squares);
        for (int i = 0; i < length; i++) {
          column[i] *= scale;
        }
        basis = Arrays.copyOf(basis, basis.length + 1);
        basis[basis.length - 1] = column;
        return;
      }
    }
  }

  /** Subtracts Q Qᵀ r from {@code out}. */
  private void subtractComponents(double[] r, double[] out) {
    double[] components = new double[basis.length];
    KERNELS.addDots(basis, 0, basis.length, r, 0, length, components);
    KERNELS.addScaled(components, -2, components, components);
    KERNELS.addCombination(basis, components, 0, length, out);
  }

  /** Sets {@code weighted} to Wv, and returns ⟨v, Wv⟩. */
  private double multiply(double[] v) {
    curvature.multiply(v, weighted);
    for (int j = 0; j < ridge.length; j++) {
      weighted[u.length + j] = ridge[j] * v[u.length + j];
    }
    return KERNELS.dot(v, weighted);
  }
}
