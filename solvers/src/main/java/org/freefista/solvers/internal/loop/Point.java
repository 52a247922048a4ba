package org.freefista.solvers.internal.loop;

import org.freefista.core.kernel.Kernels;

/** A vector, with what is known about it: its image under the problem's linear map, and values. */
public final class Point {
  public final double[] values;

  /** Ax for a linear problem, else empty. A combination of points has that combination here. */
  public final double[] image;

  /** f and F here, or NaN until they are computed. */
  double smoothValue = Double.NaN;

  double objective = Double.NaN;

  Point(int dimension, int imageLength) {
    values = new double[dimension];
    image = new double[imageLength];
  }

  /** Becomes x + momentum · (x − previous), with no product with A. */
  void extrapolate(Point x, double momentum, Point previous) {
    Kernels.best().extrapolate(x.values, momentum, previous.values, values);
    Kernels.best().extrapolate(x.image, momentum, previous.image, image);
    forgetValues();
  }

  void forgetValues() {
    smoothValue = Double.NaN;
    objective = Double.NaN;
  }
}
