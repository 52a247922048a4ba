package org.freefista.poisson.internal.optics;

/**
 * What the spots of a stack look like.
 *
 * @param shape their shape
 * @param width their σ, in camera pixels
 * @param light their quanta; known only for a crowd, where it helps to tell one molecule from two
 * @param elongation the mean square of e = (σ₁² − σ₂²)/(σ₁² + σ₂²), for lone molecules
 * @param crowding the share of them that overlap another
 */
public record Optics(Shape shape, Prior width, Prior light, double elongation, double crowding) {
  /** Returns the usual σ. */
  public double sigma() {
    return width.usual();
  }

  public Optics withWidth(double sigma, double spread) {
    return new Optics(shape, new Prior(sigma, spread), light, elongation, crowding);
  }

  public Optics withLight(double quanta, double spread) {
    return new Optics(shape, width, new Prior(quanta, spread), elongation, crowding);
  }

  /** Returns what the priors add to the deviance for a spot. */
  public double penalty(Spot spot) {
    return width.penalty(spot.sigma()) + light.penalty(spot.light());
  }
}
