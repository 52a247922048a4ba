package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.internal.Scratch;

/** A squared loss plus ⟨tilt, u⟩. Moving the targets instead would add a constant to F. */
final class TiltedLoss implements Loss {
  private static final Kernels KERNELS = Kernels.best();

  private final Loss loss;
  private final double[] tilt;
  private final Scratch<double[]> scratch;

  TiltedLoss(Loss loss, double[] tilt) {
    this.loss = loss;
    this.tilt = tilt;
    scratch = new Scratch<>(() -> new double[tilt.length]);
  }

  @Override
  public int size() {
    return tilt.length;
  }

  @Override
  public double value(double[] u) {
    return loss.value(u) + KERNELS.dot(tilt, u);
  }

  @Override
  public void slope(double[] u, double[] out) {
    loss.slope(u, out);
    KERNELS.addScaled(out, 1, tilt, out);
  }

  @Override
  public void curvature(double[] u, double[] out) {
    loss.curvature(u, out);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return loss.divergence(u, change);
  }

  @Override
  public double conjugate(double[] slopes) {
    double[] own = scratch.take();
    KERNELS.addScaled(slopes, -1, tilt, own);
    double conjugate = loss.conjugate(own);
    scratch.giveBack(own);
    return conjugate;
  }

  @Override
  public boolean isQuadratic() {
    return true;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return loss.curvatureBound();
  }
}
