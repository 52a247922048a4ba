package org.freefista.core;

import java.util.List;
import java.util.Optional;

/**
 * The term h of a problem: convex, with an easy prox. The class {@code Penalties} makes the common
 * ones. Only {@code out} is modified, and it is never the input.
 */
public interface Penalty {
  /** Returns h(x), or positive infinity where x breaks a constraint. */
  double value(double[] x);

  /** Writes the minimiser of h(x) + ‖x − v‖² / (2 step) to {@code out}. */
  void prox(double[] v, double step, double[] out);

  /**
   * Returns the convex conjugate of h, if it is finite around zero but for its {@linkplain
   * Conjugate#flatDirections flat directions}. A duality gap needs it.
   */
  default Optional<Conjugate> conjugate() {
    return Optional.empty();
  }

  /**
   * The convex conjugate h*(v) = sup ⟨v, x⟩ − h(x). That of a bounded set is its support function,
   * which is finite everywhere.
   */
  interface Conjugate {
    /** Returns an s in [0, 1] at which h*(s v) is finite: the largest, or a safe guess at it. */
    double feasibleScale(double[] v);

    /**
     * Returns an s in [0, 1] at which h*(s v) is finite, and which tends to 1 as v nears a
     * subgradient of h at x. A gap asks this, so override it where x saves a search.
     */
    default double feasibleScale(double[] v, double[] x) {
      return feasibleScale(v);
    }

    /** Returns h*(scale · v), for a scale no larger than a feasible one. */
    double value(double[] v, double scale);

    /**
     * Returns a basis of the directions along which h is constant, as total variation is along (1,
     * …, 1). The conjugate is finite only at a v that is orthogonal to them. The caller sees to
     * that, and the other methods ignore what rounding leaves of v in these directions.
     *
     * @param dimension the length of x
     */
    default List<double[]> flatDirections(int dimension) {
      return List.of();
    }
  }
}
