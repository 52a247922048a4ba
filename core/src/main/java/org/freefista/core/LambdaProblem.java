package org.freefista.core;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A problem whose f and ∇f are lambdas. */
final class LambdaProblem implements Problem {
  private final int dimension;
  private final ToDoubleFunction<double[]> f;
  private final Gradient gradientOfF;
  private final Penalty penalty;

  /** The conjugate of h if it is finite everywhere, or null until a gap is first asked for. */
  private volatile @Nullable Optional<Penalty.Conjugate> finiteConjugate;

  /** A penalty whose two functions are lambdas. */
  record LambdaPenalty(ToDoubleFunction<double[]> h, Prox proxOfH) implements Penalty {
    @Override
    public double value(double[] x) {
      return h.applyAsDouble(x);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
      proxOfH.apply(v, step, out);
    }
  }

  LambdaProblem(int dimension, ToDoubleFunction<double[]> f, Gradient gradient, Penalty penalty) {
    if (dimension < 0) {
      throw new InvalidInputException("A problem's dimension cannot be " + dimension + ".");
    }
    this.dimension = dimension;
    this.f = f;
    gradientOfF = gradient;
    this.penalty = penalty;
  }

  @Override
  public int dimension() {
    return dimension;
  }

  @Override
  public double smoothValue(double[] x) {
    return f.applyAsDouble(x);
  }

  @Override
  public void gradient(double[] x, double[] out) {
    gradientOfF.apply(x, out);
  }

  @Override
  public double penaltyValue(double[] x) {
    return penalty.value(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    penalty.prox(v, step, out);
  }

  /**
   * Returns h(x) + h*(−∇f(x)) + ⟨∇f(x), x⟩, since f lies above its tangent. On a set that is the
   * maximum of ⟨∇f(x), x − s⟩ over its points s.
   */
  @Override
  public OptionalDouble gap(double[] x) {
    Optional<Penalty.Conjugate> conjugate = finiteConjugate;
    if (conjugate == null) {
      conjugate = penalty.conjugate().filter(this::isFiniteFarOut);
      finiteConjugate = conjugate;
    }
    if (conjugate.isEmpty()) {
      return OptionalDouble.empty();
    }
    double[] descent = new double[dimension];
    gradient(x, descent);
    double gap = penalty.value(x);
    double terms = Math.abs(gap);
    for (int j = 0; j < dimension; j++) {
      descent[j] = -descent[j];
      gap -= descent[j] * x[j];
      terms += Math.abs(descent[j] * x[j]);
    }
    if (!Double.isFinite(terms) || conjugate.get().feasibleScale(descent) < 1) {
      return OptionalDouble.of(Double.POSITIVE_INFINITY);
    }
    gap += conjugate.get().value(descent, 1);
    return OptionalDouble.of(Math.max(gap, 0) + 4 * Math.ulp(1.0) * terms);
  }

  /** Tries a huge vector and its opposite: with no conjugate of f, none can be shrunk to fit. */
  private boolean isFiniteFarOut(Penalty.Conjugate conjugate) {
    if (!conjugate.flatDirections(dimension).isEmpty()) {
      return false;
    }
    double[] far = new double[dimension];
    double[] opposite = new double[dimension];
    Random random = new Random(0);
    for (int j = 0; j < dimension; j++) {
      far[j] = 1e100 * random.nextGaussian();
      opposite[j] = -far[j];
    }
    return conjugate.feasibleScale(far) == 1 && conjugate.feasibleScale(opposite) == 1;
  }
}
