package org.freefista.core.linear;

/** A linear map A. Only {@code out} is modified; it is overwritten, and is never the input. */
public interface LinearOperator {
  /** Returns the length of Ax. */
  int rows();

  /** Returns the length of x. */
  int columns();

  /** Writes Ax. */
  void apply(double[] x, double[] out);

  /** Writes Aᵀr. */
  void applyAdjoint(double[] r, double[] out);
}
