package org.freefista.core.internal;

/**
 * The mathematics of loss(Ax) + penalty given the predictions u = Ax + c, with the scratch space of
 * one solve. Points include the intercepts.
 */
public interface LinearWorkspace {
  double[] predict(double[] x);

  void predict(double[] x, double[] u);

  double smoothValue(double[] x, double[] u);

  double ridgeValue(double[] x);

  void gradient(double[] x, double[] u, double[] out);

  double penaltyValue(double[] x);

  void prox(double[] v, double step, double[] out);

  /** Returns ‖A‖₂², the intercept's column included, by power iteration. */
  double squaredNorm();
}
