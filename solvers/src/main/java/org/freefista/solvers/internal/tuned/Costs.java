package org.freefista.solvers.internal.tuned;

import org.freefista.core.linear.Matrix;

/** Rough costs, in multiply-adds on sparse data, that choose between equally correct routes. */
final class Costs {
  /** A dense multiply-add is vectorised. */
  static final double DENSE = 0.2;

  /** In a product of two dense matrices it also finds its operands in registers. */
  static final double TILED = 0.08;

  /** In a product of two sparse matrices it is scattered over the result. */
  static final double SCATTERED = 1.5;

  /** Making, centring and mirroring one cell of a Gram matrix. */
  private static final double CELL = 4;

  /** A square matrix of this size, 26 MB, is always allowed. */
  private static final int SMALL_SQUARE = 1800;

  private Costs() {}

  /** Returns whether a square matrix is small beside the heap, or no larger than the columns. */
  static boolean mayStore(Columns columns, int size) {
    double cells = (double) size * size;
    return size <= SMALL_SQUARE
        || cells <= Runtime.getRuntime().maxMemory() / 16.0 / Double.BYTES
        || cells <= columns.matrix(0).entries();
  }

  /** Returns the cost of so many rows of the Gram matrix of {@code size} of the columns. */
  static double products(Columns columns, int rows, int size) {
    if (rows == 0) {
      return 0;
    }
    double whole = 0;
    for (int k = 0; k < columns.outputs(); k++) {
      Matrix matrix = columns.matrix(k);
      whole += Math.sqrt((matrix.isDense() ? TILED : SCATTERED) * matrix.gramWork());
    }
    double cells = (double) Math.min(2 * rows, size) * size;
    double passes = (columns.matrix(0).isDense() ? 2 : 4) * columns.outputs();
    return cells * (Math.pow(whole / columns.size(), 2) + CELL)
        + passes * pass(columns) * size / columns.size();
  }

  static double gramTrial(int size) {
    return DENSE * size * size + 10.0 * size + 300;
  }

  static double implicitTrial(Columns columns) {
    double perRow = columns.outputs() == 1 ? 2 : 6 * columns.outputs();
    return 2 * pass(columns) + perRow * columns.rows() + 25.0 * columns.size() + 300;
  }

  /** Returns the cost of a Newton step apart from its model: two products, and the loss. */
  static double step(Columns columns) {
    return 2 * pass(columns) + 20.0 * columns.rows() * columns.outputs() + 50.0 * columns.size();
  }

  private static double pass(Columns columns) {
    double cost = 0;
    for (int k = 0; k < columns.outputs(); k++) {
      cost += (columns.matrix(k).isDense() ? DENSE : 1) * columns.matrix(k).entries();
    }
    return cost;
  }
}
