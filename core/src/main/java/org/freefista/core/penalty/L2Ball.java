package org.freefista.core.penalty;

import org.freefista.core.kernel.Kernels;

/** The constraint ‖x‖₂ ≤ radius. */
final class L2Ball extends BoundedSet {
  private final double radius;

  L2Ball(double radius) {
    this.radius = Require.weight("radius of a ball", radius);
  }

  @Override
  boolean contains(double[] x) {
    return norm(x) - radius <= slack(x) * radius;
  }

  @Override
  double support(double[] v) {
    return radius * norm(v);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    double norm = norm(v);
    for (int j = 0; j < v.length; j++) {
      out[j] = norm <= radius ? v[j] : v[j] / norm * radius;
    }
  }

  /** In units of the largest entry, the squares neither overflow nor all vanish. */
  private static double norm(double[] x) {
    double unit = Math.max(Kernels.best().maxAbs(x), Double.MIN_NORMAL);
    double inverse = 1 / unit;
    double sum = 0;
    for (double value : x) {
      sum += (value * inverse) * (value * inverse);
    }
    return unit * Math.sqrt(sum);
  }
}
