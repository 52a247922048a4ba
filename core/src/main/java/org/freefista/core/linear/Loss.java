package org.freefista.core.linear;

import java.util.OptionalDouble;

/**
 * A convex function Σ ℓᵢ(uᵢ) of the predictions u = Ax, each term bounded below.
 *
 * <p>A row may have several outputs, such as one for each class. Output k of row i then lies at the
 * index k · rows + i, and ℓᵢ is a function of all of them.
 *
 * <p>All arrays have the length {@link #size}. Only {@code out} is modified, and it is never an
 * input. Outside the domain a result is not finite. A loss should allocate no arrays.
 */
public interface Loss {
  /** Returns the number of predictions: the rows of A times the {@link #outputs}. */
  int size();

  /** Returns the number of outputs in each row. */
  default int outputs() {
    return 1;
  }

  /** Returns Σ ℓᵢ(uᵢ). */
  double value(double[] u);

  /** Writes the first derivatives ℓᵢ′(uᵢ). */
  void slope(double[] u, double[] out);

  /** Writes the second derivatives ℓᵢ″(uᵢ); at a kink, either side's. */
  void curvature(double[] u, double[] out);

  /**
   * For a loss whose outputs interact: writes c such that the Hessian of row i is diag(curvatureᵢ)
   * − cᵢ cᵢᵀ, and returns true. A loss does so at every point or at none.
   */
  default boolean coupling(double[] u, double[] out) {
    return false;
  }

  /**
   * Returns Σ ℓᵢ(uᵢ + eᵢ) − ℓᵢ(uᵢ) − ℓᵢ′(uᵢ) eᵢ, in a form that stays accurate for a tiny change e.
   */
  double divergence(double[] u, double[] change);

  /**
   * Returns the convex conjugate Σ ℓᵢ*(θᵢ). With one output it is asked only at slopes that the
   * terms take somewhere, each multiplied by a factor from 0 to 1. With several it is asked
   * anywhere, and must be infinite outside its domain.
   */
  double conjugate(double[] slopes);

  /** Returns whether the curvature is the same at every point, as for the squared loss. */
  default boolean isQuadratic() {
    return false;
  }

  /** Returns an upper bound on the eigenvalues of every row's Hessian, if there is one. */
  default OptionalDouble curvatureBound() {
    return OptionalDouble.empty();
  }
}
