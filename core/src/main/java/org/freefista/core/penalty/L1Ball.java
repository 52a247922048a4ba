package org.freefista.core.penalty;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** The constraint ‖x‖₁ ≤ radius. */
final class L1Ball extends BoundedSet {
  private final double radius;

  L1Ball(double radius) {
    this.radius = Require.weight("radius of a ball", radius);
  }

  @Override
  boolean contains(double[] x) {
    return Kernels.best().sumAbs(x) - radius <= slack(x) * radius;
  }

  @Override
  double support(double[] v) {
    return radius * Kernels.best().maxAbs(v);
  }

  /** From outside, the magnitudes go to the simplex and the signs stay. */
  @Override
  public void prox(double[] v, double step, double[] out) {
    if (Kernels.best().sumAbs(v) <= radius) {
      System.arraycopy(v, 0, out, 0, v.length);
    } else if (radius == 0) {
      Arrays.fill(out, 0);
    } else {
      for (int j = 0; j < v.length; j++) {
        out[j] = Math.abs(v[j]);
      }
      SimplexPenalty.project(out, radius, out);
      for (int j = 0; j < v.length; j++) {
        out[j] = v[j] < 0 ? 0 - out[j] : out[j];
      }
    }
  }
}
