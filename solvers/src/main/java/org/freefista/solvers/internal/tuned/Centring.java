package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;

/**
 * The change of variables that takes a centre off each column and lets the intercept make up for
 * it. The columns themselves stay as they are, and sparse if they were.
 */
record Centring(Columns columns, double[] centres) {
  /** Turns a move along the centred columns into one along the plain ones, in place. */
  void uncentreMove(double[] move) {
    for (int k = 0; k < columns.outputs(); k++) {
      int intercept = columns.intercept(k);
      if (intercept >= 0) {
        move[intercept] -=
            Kernels.best().dot(centres, move, columns.start(k), columns.start(k + 1));
      }
    }
  }

  /** Turns a gradient along the plain columns into one along the centred ones, in place. */
  void centreGradient(double[] gradient) {
    for (int k = 0; k < columns.outputs(); k++) {
      int intercept = columns.intercept(k);
      if (intercept >= 0) {
        Kernels.best()
            .addScaled(
                gradient,
                -gradient[intercept],
                centres,
                gradient,
                columns.start(k),
                columns.start(k + 1));
      }
    }
  }
}
