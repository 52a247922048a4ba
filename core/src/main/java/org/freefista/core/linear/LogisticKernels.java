package org.freefista.core.linear;

/**
 * The hot loops of {@link LogisticLoss}, each one pass over the rows. Labels are ±1, and σ is the
 * logistic function. Kernels are stateless and pass NaN on.
 */
interface LogisticKernels {
  /** Below this change in a prediction, the Taylor series of D beats its closed form. */
  double SMALL_CHANGE = 1.0 / 64;

  /** Returns Σ w log(1 + exp(−b u)). */
  double value(double[] labels, double[] weights, double[] u);

  /** Writes −w b σ(−b u). */
  void slope(double[] labels, double[] weights, double[] u, double[] out);

  /** Writes w σ(u) σ(−u). */
  void curvature(double[] weights, double[] u, double[] out);

  /** Returns D. It needs no labels, because the two classes' losses differ by a linear term. */
  double divergence(double[] weights, double[] u, double[] change);

  /** Returns Σ w (p log p + (1 − p) log(1 − p)), with p = |slope|/w. */
  double conjugate(double[] weights, double[] slopes);
}
