package org.freefista.core.linear;

import static jdk.incubator.vector.DoubleVector.fromArray;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;
import org.freefista.core.kernel.Kernels;

/** The kernels on the Vector API, with the formulas of {@link PlainLogisticKernels}. */
final class VectorLogisticKernels implements LogisticKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final LogisticKernels PLAIN = new PlainLogisticKernels();

  /** Of the interface's type, so that verifying a caller does not load this class. */
  static final LogisticKernels INSTANCE = new VectorLogisticKernels();

  private VectorLogisticKernels() {}

  @Override
  public double value(double[] labels, double[] weights, double[] u) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(u.length); i < end; i += LANES) {
      DoubleVector margin = fromArray(SPECIES, u, i).mul(fromArray(SPECIES, labels, i));
      DoubleVector size = margin.abs();
      DoubleVector tail = size.neg().lanewise(VectorOperators.EXP).lanewise(VectorOperators.LOG1P);
      sums = sums.add(tail.sub(margin.min(0)).mul(fromArray(SPECIES, weights, i)));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < u.length; i++) {
      sum += weights[i] * PlainLogisticKernels.softplus(-labels[i] * u[i]);
    }
    return sum;
  }

  @Override
  public void slope(double[] labels, double[] weights, double[] u, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(u.length); i < end; i += LANES) {
      DoubleVector odds =
          fromArray(SPECIES, u, i).mul(fromArray(SPECIES, labels, i)).lanewise(VectorOperators.EXP);
      fromArray(SPECIES, weights, i)
          .mul(fromArray(SPECIES, labels, i))
          .div(odds.add(1))
          .neg()
          .intoArray(out, i);
    }
    for (; i < u.length; i++) {
      out[i] = -weights[i] * labels[i] * PlainLogisticKernels.sigmoid(-labels[i] * u[i]);
    }
  }

  @Override
  public void curvature(double[] weights, double[] u, double[] out) {
    int i = 0;
    for (int end = SPECIES.loopBound(u.length); i < end; i += LANES) {
      DoubleVector odds = fromArray(SPECIES, u, i).abs().neg().lanewise(VectorOperators.EXP);
      DoubleVector total = odds.add(1);
      odds.div(total.mul(total)).mul(fromArray(SPECIES, weights, i)).intoArray(out, i);
    }
    for (; i < u.length; i++) {
      out[i] = weights[i] * PlainLogisticKernels.variance(u[i]);
    }
  }

  @Override
  public double divergence(double[] weights, double[] u, double[] change) {
    // Near the optimum every change is small, and the series spares two of three costly functions.
    double largest = Kernels.best().maxAbs(change);
    double sum =
        largest < SMALL_CHANGE ? series(weights, u, change) : closedForm(weights, u, change);
    for (int i = SPECIES.loopBound(u.length); i < u.length; i++) {
      sum += weights[i] * PlainLogisticKernels.divergence(u[i], change[i]);
    }
    // The closed form overflows at huge changes, and loses its digits if only tiny ones carry
    // weight.
    boolean sound =
        largest < SMALL_CHANGE
            || (Double.isFinite(sum) && sum > 1e-9 * Kernels.best().maxAbs(weights));
    return sound ? sum : PLAIN.divergence(weights, u, change);
  }

  private static double series(double[] weights, double[] u, double[] change) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    for (int i = 0, end = SPECIES.loopBound(u.length); i < end; i += LANES) {
      DoubleVector odds = fromArray(SPECIES, u, i).abs().neg().lanewise(VectorOperators.EXP);
      DoubleVector p = odds.div(odds.add(1));
      DoubleVector e = fromArray(SPECIES, change, i);
      e = e.blend(e.neg(), fromArray(SPECIES, u, i).compare(VectorOperators.GT, 0.0));
      DoubleVector v = p.sub(p.mul(p));
      DoubleVector skew = p.mul(-2).add(1);
      DoubleVector series = v.mul(1.0 / 6).sub(1.0 / 24).mul(v).add(1.0 / 720);
      series = series.mul(e).add(v.mul(-0.1).add(1.0 / 120).mul(skew));
      series = series.mul(e).add(v.mul(-0.25).add(1.0 / 24));
      series = series.mul(e).add(skew.mul(1.0 / 6));
      sums =
          sums.add(series.mul(e).add(0.5).mul(e).mul(e).mul(v).mul(fromArray(SPECIES, weights, i)));
    }
    return sums.reduceLanes(VectorOperators.ADD);
  }

  private static double closedForm(double[] weights, double[] u, double[] change) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    for (int i = 0, end = SPECIES.loopBound(u.length); i < end; i += LANES) {
      DoubleVector odds = fromArray(SPECIES, u, i).abs().neg().lanewise(VectorOperators.EXP);
      DoubleVector p = odds.div(odds.add(1));
      DoubleVector e = fromArray(SPECIES, change, i);
      e = e.blend(e.neg(), fromArray(SPECIES, u, i).compare(VectorOperators.GT, 0.0));
      DoubleVector rise = e.lanewise(VectorOperators.EXPM1).mul(p).lanewise(VectorOperators.LOG1P);
      sums = sums.add(rise.sub(p.mul(e)).mul(fromArray(SPECIES, weights, i)));
    }
    return sums.reduceLanes(VectorOperators.ADD);
  }

  @Override
  public double conjugate(double[] weights, double[] slopes) {
    DoubleVector sums = DoubleVector.zero(SPECIES);
    int i = 0;
    for (int end = SPECIES.loopBound(slopes.length); i < end; i += LANES) {
      DoubleVector p =
          fromArray(SPECIES, slopes, i)
              .abs()
              .div(fromArray(SPECIES, weights, i).max(Double.MIN_NORMAL))
              .min(1);
      // Each logarithm is held finite where its factor is 0.
      DoubleVector own = p.max(Double.MIN_NORMAL).lanewise(VectorOperators.LOG).mul(p);
      DoubleVector other =
          p.min(1 - 0x1p-53).neg().lanewise(VectorOperators.LOG1P).mul(p.neg().add(1));
      sums = sums.add(own.add(other).mul(fromArray(SPECIES, weights, i)));
    }
    double sum = sums.reduceLanes(VectorOperators.ADD);
    for (; i < slopes.length; i++) {
      sum += PlainLogisticKernels.conjugate(weights[i], slopes[i]);
    }
    return sum;
  }
}
