package org.freefista.solvers.internal.tuned;

/**
 * The variables z = scale · x, on centred columns, in which the Hessian of the loss and the ridge
 * has a unit diagonal.
 *
 * @param ridge what is added to the diagonal of the scaled Hessian
 * @param penalty the rest of the penalty, as a function of z
 */
record Metric(
    Centring centring,
    Curvature curvature,
    Hessian hessian,
    double[] scales,
    double[] ridge,
    BlockPenalty penalty) {
  /** A column whose centred squares are below this share of its squares is constant. */
  static final double CONSTANT = 1e-22;

  /** The share of its squares that a constant column gets, so that rounding cannot move it far. */
  private static final double STIFFNESS = 1e-13;

  static Metric of(Centring centring, Curvature curvature, Hessian hessian, BlockPenalty penalty) {
    Columns columns = centring.columns();
    double[] squares = hessian.diagonal();
    double[] scales = new double[squares.length];
    double[] ridge = new double[squares.length];
    double total = 0;
    for (int k = 0; k < columns.outputs(); k++) {
      total += curvature.total(k) / columns.outputs();
    }
    for (int a = 0; a < scales.length; a++) {
      double uncentred = total * centring.centres()[a] * centring.centres()[a];
      double diagonal =
          (squares[a] > CONSTANT * uncentred ? squares[a] : STIFFNESS * uncentred) + penalty.l2(a);
      diagonal = diagonal > Double.MIN_NORMAL ? diagonal : Math.max(total, Double.MIN_NORMAL);
      scales[a] = Math.sqrt(diagonal);
      ridge[a] = (diagonal - squares[a]) / diagonal;
    }
    return new Metric(centring, curvature, hessian, scales, ridge, penalty.scaled(scales));
  }

  Columns columns() {
    return centring.columns();
  }
}
