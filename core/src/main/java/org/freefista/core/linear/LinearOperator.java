package org.freefista.core.linear;

/** A linear map A. Only {@code out} is modified; it is overwritten, and is never the input. */
public interface LinearOperator {
  /** Returns the length of Ax. */
  int rows();

  /** Returns the length of x. */
  int columns();

  /** Writes Ax. */
  void apply(double[] x, double[] out);

  /** Writes Ax for each of several vectors x, which lie end to end, as do the results. */
  default void apply(double[] x, int vectors, double[] out) {
    if (vectors == 1) {
      apply(x, out);
      return;
    }
    double[] one = new double[columns()];
    double[] image = new double[rows()];
    for (int k = 0; k < vectors; k++) {
      System.arraycopy(x, k * one.length, one, 0, one.length);
      apply(one, image);
      System.arraycopy(image, 0, out, k * image.length, image.length);
    }
  }

  /** Writes Aᵀr. */
  void applyAdjoint(double[] r, double[] out);

  /** Writes Aᵀr for each of several vectors r, which lie end to end, as do the results. */
  default void applyAdjoint(double[] r, int vectors, double[] out) {
    if (vectors == 1) {
      applyAdjoint(r, out);
      return;
    }
    double[] one = new double[rows()];
    double[] image = new double[columns()];
    for (int k = 0; k < vectors; k++) {
      System.arraycopy(r, k * one.length, one, 0, one.length);
      applyAdjoint(one, image);
      System.arraycopy(image, 0, out, k * image.length, image.length);
    }
  }
}
