package org.freefista.solvers.internal.tuned;

import org.freefista.core.linear.Matrix;

/**
 * Minimises a quadratic model along one coordinate after another. On sparse columns, which seldom
 * meet, a sweep costs as much as a trial of the loop and gains as much as several.
 */
final class Sweeps {
  private static final int GAIN = 3;

  /** Columns seldom meet if at most this share of their entries is stored. */
  private static final double THIN = 0.1;

  private final QuadraticModel model;
  private final Metric metric;
  private final Matrix matrix;
  private final double[] weights;
  private final double total;

  /** W B d for the move d along the plain columns B, and its sum. */
  private final double[] pull;

  private double pullSum;

  Sweeps(QuadraticModel model) {
    this.model = model;
    metric = model.metric();
    matrix = metric.columns().matrix(0);
    weights = metric.curvature().weights(0);
    total = metric.curvature().total(0);
    pull = new double[weights.length];
  }

  static boolean suit(Metric metric) {
    return metric.hessian() instanceof ImplicitHessian && suit(metric.columns(), metric.penalty());
  }

  private static boolean suit(Columns columns, BlockPenalty penalty) {
    return columns.outputs() == 1 && !columns.matrix(0).isDense() && penalty.groups().isEmpty();
  }

  /** Returns how many trials a sweep is worth on some columns: one, unless they seldom meet. */
  static int gain(Columns columns, BlockPenalty penalty) {
    Matrix matrix = columns.matrix(0);
    boolean thin = matrix.entries() < THIN * matrix.rows() * matrix.columns();
    return thin && suit(columns, penalty) ? GAIN : 1;
  }

  /** Moves the point that all earlier sweeps have moved, and returns how far. */
  double sweep(double[] z) {
    double[] centres = metric.centring().centres();
    double squares = 0;
    for (int a = 0; a < matrix.columns(); a++) {
      double product = matrix.dotColumn(a, pull) - centres[a] * pullSum;
      double moved = metric.penalty().prox(a, z[a] - model.slope(a, z[a], product));
      double move = moved - z[a];
      if (move != 0) {
        z[a] = moved;
        squares += move * move;
        matrix.addColumn(a, move / metric.scales()[a], weights, pull);
        pullSum += move / metric.scales()[a] * centres[a] * total;
      }
    }
    return Math.sqrt(squares);
  }
}
