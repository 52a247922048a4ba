package org.freefista.poisson.internal.molecules;

/**
 * What a round spot leaves unexplained of an elongated one, or of a close pair.
 *
 * @param size e = (σ₁² − σ₂²)/(σ₁² + σ₂²); a pair at ±a has a²/2σ²
 * @param angle the direction of the long axis
 * @param information 1/variance of each of e's two components
 */
record Elongation(double size, double angle, double information) {
  /** Returns the squared score, which for a round spot is χ² with two degrees of freedom. */
  double evidence() {
    return size * size * information;
  }
}
