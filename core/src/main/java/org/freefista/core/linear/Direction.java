package org.freefista.core.linear;

import java.util.List;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * A direction in the space of the coefficients: an axis, or one of a penalty's flat directions.
 *
 * @param index the coordinate, or the place in the list
 * @param among the flat directions, which may make their arrays on demand; null for an axis
 */
record Direction(int index, @Nullable List<double[]> among) {
  static Direction axis(int coordinate) {
    return new Direction(coordinate, null);
  }

  /** Returns the direction as an array, which must not be modified. */
  double[] vector(int dimension) {
    if (among != null) {
      return among.get(index);
    }
    double[] axis = new double[dimension];
    axis[index] = 1;
    return axis;
  }

  /** Returns ⟨d, v⟩, over the first {@code dimension} entries of v. */
  double dot(double[] v, int dimension) {
    return among == null ? v[index] : Kernels.best().dot(among.get(index), v, 0, dimension);
  }

  /** Returns Σ |dⱼ vⱼ|, the size of the terms in {@link #dot}. */
  double dotOfMagnitudes(double[] v) {
    if (among == null) {
      return Math.abs(v[index]);
    }
    double[] direction = among.get(index);
    double sum = 0;
    for (int j = 0; j < direction.length; j++) {
      sum += Math.abs(direction[j] * v[j]);
    }
    return sum;
  }

  /** Returns how many times x contains this direction, ⟨d, x⟩/⟨d, d⟩. */
  double shareOf(double[] x, int dimension) {
    return among == null ? x[index] : dot(x, dimension) / dot(among.get(index), dimension);
  }
}
