package org.freefista.core.check;

import static org.freefista.core.check.Vectors.EPSILON;

import java.util.SplittableRandom;

/**
 * A point at which F is finite.
 *
 * @param noise a generous bound on the rounding error in values of f near the point
 */
record Sample(double[] x, double value, double[] gradient, double noise) {
  private static final int PROBES = 7;

  static Sample at(Subject subject, double[] x, double radius, SplittableRandom random) {
    double value = subject.smoothValue(x);
    double[] gradient = subject.gradient(x);
    double expected = EPSILON * (Math.abs(value) + Vectors.absoluteDot(gradient, x));
    double measured = jitter(subject, x, radius, Vectors.direction(x.length, random));
    return new Sample(x, value, gradient, 32 * Math.max(expected, measured));
  }

  /** Returns f(z) − f(x) − ⟨∇f(x), z − x⟩, given f(z). */
  double aboveTangent(double[] z, double valueAtZ) {
    return valueAtZ - value - Vectors.dot(gradient, Vectors.minus(z, x));
  }

  /** Returns a bound on the rounding error in {@link #aboveTangent}. */
  double roundingAt(double[] z, double valueAtZ) {
    double change = Math.abs(valueAtZ - value) + Vectors.absoluteDot(gradient, Vectors.minus(z, x));
    return noise + 1e-10 * change;
  }

  /**
   * Measures rounding inside f, which its value does not reveal when large terms cancel. Over a
   * tiny stretch a smooth function has no third differences, so what remains of them is noise.
   */
  private static double jitter(Subject subject, double[] x, double radius, double[] direction) {
    double largest = 0;
    for (double spacing = 1e-11 * radius; largest == 0 && spacing < 1e-4 * radius; spacing *= 100) {
      double[] f = new double[PROBES];
      for (int k = 0; k < PROBES; k++) {
        f[k] = subject.smoothValue(Vectors.along(x, k * spacing, direction));
      }
      for (int k = 3; k < PROBES; k++) {
        double third = (f[k] - f[k - 3]) - 3 * (f[k - 1] - f[k - 2]);
        largest = Double.isFinite(third) ? Math.max(largest, Math.abs(third)) : largest;
      }
    }
    return largest;
  }
}
