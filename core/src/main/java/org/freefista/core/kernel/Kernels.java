package org.freefista.core.kernel;

/**
 * The hot loops. Kernels are stateless and thread-safe, allocate nothing and pass NaN on.
 *
 * <p>The arrays of one call have one length. Only {@code out} is modified; in an element-wise
 * kernel it may be one of the inputs.
 */
public sealed interface Kernels permits PlainKernels {
  /**
   * Returns the fastest kernels. They start as the plain ones and, if the JVM has {@code
   * jdk.incubator.vector}, change to the Vector API when a {@link VectorGate} opens.
   */
  static Kernels best() {
    return GatedKernels.INSTANCE;
  }

  /** Returns the kernels in plain Java. */
  static Kernels plain() {
    return PlainKernels.INSTANCE;
  }

  /** Returns whether the Vector API is available to these kernels. */
  boolean isVector();

  /** Returns Σ a. */
  double sum(double[] a);

  /** Returns Σ |a|. */
  double sumAbs(double[] a);

  /** Returns max |a|, or 0 for an empty array. */
  double maxAbs(double[] a);

  /** Returns ⟨a, b⟩. */
  default double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  /** Returns ⟨a, b⟩ over the indices from {@code from} up to but without {@code to}. */
  double dot(double[] a, double[] b, int from, int to);

  /** Returns ⟨a − b, c − d⟩. */
  double dotOfDifferences(double[] a, double[] b, double[] c, double[] d);

  /** Returns ‖a − b‖². */
  double squaredDistance(double[] a, double[] b);

  /** Writes a + factor · b. */
  default void addScaled(double[] a, double factor, double[] b, double[] out) {
    addScaled(a, factor, b, out, 0, a.length);
  }

  /** Writes a + factor · b at the indices from {@code from} up to but without {@code to}. */
  void addScaled(double[] a, double factor, double[] b, double[] out, int from, int to);

  /** Writes y − step · gradient, and returns whether all of it is finite. */
  boolean descend(double[] y, double step, double[] gradient, double[] out);

  /** Writes x + momentum · (x − previous). */
  void extrapolate(double[] x, double momentum, double[] previous, double[] out);

  /** Writes the products of the elements of a and b. */
  void multiply(double[] a, double[] b, double[] out);

  /** Writes v moved towards zero by {@code threshold}, and no further. */
  void softThreshold(double[] v, double threshold, double[] out);

  /** Writes v moved towards zero by {@code factor · thresholds}, and no further. */
  void softThreshold(double[] v, double factor, double[] thresholds, double[] out);

  /** Writes the exponentials of a. */
  void exp(double[] a, double[] out);

  /** Writes the natural logarithms of a. */
  void log(double[] a, double[] out);

  /**
   * Adds ⟨columns[j], r⟩, over the rows from {@code from} to {@code to}, to {@code out[j]} for j
   * from {@code first} to {@code last}. Both ranges leave out their end.
   */
  void addDots(double[][] columns, int first, int last, double[] r, int from, int to, double[] out);

  /**
   * Does the same for several vectors at once, adding to {@code out[m][j]} for vector m. A vector
   * holds row i at the index i − shift.
   */
  default void addDots(
      double[][] columns,
      int first,
      int last,
      double[][] vectors,
      int shift,
      int from,
      int to,
      double[][] out) {
    for (int m = 0; m < vectors.length; m++) {
      for (int j = first; j < last; j += 4) {
        PlainKernels.addUpToFour(columns, j, last, vectors[m], shift, from, to, out[m]);
      }
    }
  }

  /**
   * Adds Σ x[j] · columns[j] to {@code out}, in the rows from {@code from} up to but without {@code
   * to}. Columns with x[j] = 0 are not read.
   */
  void addCombination(double[][] columns, double[] x, int from, int to, double[] out);
}
