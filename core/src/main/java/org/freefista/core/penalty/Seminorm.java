package org.freefista.core.penalty;

import java.util.Arrays;
import java.util.Optional;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;

/**
 * A weight times a norm or seminorm of a fixed number of coordinates. Its conjugate is the
 * constraint that the dual norm be at most the weight. Subclasses see finite input only.
 */
abstract class Seminorm implements Penalty, Penalty.Conjugate {
  private final double weight;
  private final int dimension;

  /** The weight must be above 0. */
  Seminorm(double weight, int dimension) {
    this.weight = weight;
    this.dimension = dimension;
  }

  /** Returns the norm, without the weight. */
  abstract double norm(double[] x);

  /** Writes the minimiser of threshold · norm(x) + ‖x − v‖² / 2. */
  abstract void shrink(double[] v, double threshold, double[] out);

  /** Returns the dual norm, or a bound on it where it has no formula. */
  abstract double dualNorm(double[] v);

  /** Returns a bound on the dual norm that is tight for the subgradients at x. */
  double dualNorm(double[] v, double[] x) {
    return dualNorm(v);
  }

  final double weight() {
    return weight;
  }

  @Override
  public final double value(double[] x) {
    return isFinite(x) ? weight * norm(x) : Double.NaN;
  }

  @Override
  public final double value(double[] v, double scale) {
    return 0;
  }

  @Override
  public final void prox(double[] v, double step, double[] out) {
    if (isFinite(v)) {
      shrink(v, step * weight, out);
    } else {
      Arrays.fill(out, Double.NaN);
    }
  }

  @Override
  public final Optional<Conjugate> conjugate() {
    return Optional.of(this);
  }

  @Override
  public final double feasibleScale(double[] v) {
    return isFinite(v) ? weight / Math.max(dualNorm(v), weight) : 0;
  }

  @Override
  public final double feasibleScale(double[] v, double[] x) {
    return isFinite(v) && isFinite(x) ? weight / Math.max(dualNorm(v, x), weight) : 0;
  }

  private boolean isFinite(double[] x) {
    Require.length(dimension, x.length);
    return Double.isFinite(Kernels.best().sumAbs(x));
  }
}
