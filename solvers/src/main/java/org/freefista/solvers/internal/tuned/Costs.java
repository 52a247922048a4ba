package org.freefista.solvers.internal.tuned;

import org.freefista.core.linear.Matrix;

/** Rough costs, in multiply-adds on sparse data, that choose between equally correct routes. */
final class Costs {
  /** Dense multiply-adds are vectorised. */
  private static final double DENSE = 0.2;

  private Costs() {}

  static double gram(Matrix matrix) {
    double size = matrix.columns();
    return (matrix.isDense() ? DENSE / 2 : 1) * matrix.gramWork() + 3 * size * size;
  }

  static double gramTrial(int size) {
    return DENSE * size * size + 10.0 * size + 200;
  }

  static double implicitTrial(Matrix matrix) {
    return (matrix.isDense() ? DENSE : 1) * 2 * matrix.entries()
        + 3.0 * matrix.rows()
        + 15.0 * matrix.columns()
        + 200;
  }
}
