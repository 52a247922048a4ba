package org.freefista.core.linear;

import java.util.OptionalDouble;

/**
 * A convex function Σ ℓᵢ(uᵢ) of the predictions u = Ax, each term bounded below.
 *
 * <p>All arrays have the length {@link #size}. Only {@code out} is modified, and it is never an
 * input. Outside the domain a result is not finite. A loss should allocate no arrays.
 */
public interface Loss {
  /** Returns the number of terms, which is the number of rows of A. */
  int size();

  /** Returns Σ ℓᵢ(uᵢ). */
  double value(double[] u);

  /** Writes the first derivatives ℓᵢ′(uᵢ). */
  void slope(double[] u, double[] out);

  /** Writes the second derivatives ℓᵢ″(uᵢ); at a kink, either side's. */
  void curvature(double[] u, double[] out);

  /**
   * Returns Σ ℓᵢ(uᵢ + eᵢ) − ℓᵢ(uᵢ) − ℓᵢ′(uᵢ) eᵢ, in a form that stays accurate for a tiny change e.
   */
  double divergence(double[] u, double[] change);

  /**
   * Returns the convex conjugate Σ ℓᵢ*(θᵢ). It is asked only at slopes of this loss, each
   * multiplied by a factor from 0 to 1.
   */
  double conjugate(double[] slopes);

  /** Returns an upper bound on every second derivative, if there is one. */
  default OptionalDouble curvatureBound() {
    return OptionalDouble.empty();
  }
}
