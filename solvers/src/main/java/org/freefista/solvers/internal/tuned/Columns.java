package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;

/** Some coordinates of a problem: their indices, their columns of A and their penalty. */
record Columns(int[] indices, Matrix matrix, SeparablePenalty penalty) {
  static Columns select(ColumnOperator operator, SeparablePenalty penalty, int[] indices) {
    int size = indices.length;
    double[] l1 = new double[size];
    double[] l2 = new double[size];
    double[] lower = new double[size];
    double[] upper = new double[size];
    for (int k = 0; k < size; k++) {
      l1[k] = penalty.l1(indices[k]);
      l2[k] = penalty.l2(indices[k]);
      lower[k] = penalty.lower(indices[k]);
      upper[k] = penalty.upper(indices[k]);
    }
    Matrix matrix =
        size > 0
            ? operator.select(indices)
            : Matrix.sparseColumns(operator.rows(), new int[1], indices, null);
    return new Columns(indices, matrix, Penalties.l1(l1).plusSquares(l2).within(lower, upper));
  }

  /** Returns a new array with these coordinates of a point. */
  double[] gather(double[] point) {
    double[] some = new double[indices.length];
    Arrays.setAll(some, k -> point[indices[k]]);
    return some;
  }

  int size() {
    return indices.length;
  }
}
