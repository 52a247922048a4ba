package org.freefista.core;

import java.util.function.ToDoubleFunction;

/** A problem whose four functions are lambdas. */
record LambdaProblem(
    int dimension,
    ToDoubleFunction<double[]> f,
    Gradient gradientOfF,
    ToDoubleFunction<double[]> h,
    Prox proxOfH)
    implements Problem {
  LambdaProblem {
    if (dimension < 0) {
      throw new InvalidInputException("A problem's dimension cannot be " + dimension + ".");
    }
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
    return h.applyAsDouble(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    proxOfH.apply(v, step, out);
  }
}
