package org.freefista.poisson;

/**
 * Defaults that follow from the PSF and from the photon noise of the background b.
 *
 * <p>A molecule's image a, which sums to 1, covers about 1/‖a‖² camera pixels. For a Gaussian
 * blurred by a square pixel that area is 4π(σ² + 1/12).
 *
 * @param sigma the width of the PSF in camera pixels
 * @param upsample q
 */
record Defaults(double sigma, int upsample) {
  /** Noise splits off companions of up to about this share of a molecule's photons. */
  static final double FRAGMENT_RATIO = 0.2;

  /** Two spots closer than so many σ cannot be told from one. */
  private static final double MERGE_SIGMAS = 0.7;

  /** Fine pixels that touch, diagonally too, are always merged. */
  private static final double MERGE_FINE_PIXELS = 1.5;

  /** Evidence of so many standard deviations lights a pixel; more would bias the positions. */
  private static final double LAMBDA_DEVIATIONS = 2;

  /** And so many make a molecule. */
  private static final double FLOOR_DEVIATIONS = 4;

  /** A pixel lights up where ⟨a, z/b − 1⟩ > λ; on noise alone that sum has variance ‖a‖²/b. */
  double lambda(double background) {
    return LAMBDA_DEVIATIONS / Math.sqrt(area() * Math.max(background, 1));
  }

  /** The k-sigma point of the n background photons under a spot: k√n + (k² − 1)/6 above n. */
  double minPhotons(double background) {
    double skew = (FLOOR_DEVIATIONS * FLOOR_DEVIATIONS - 1) / 6;
    return FLOOR_DEVIATIONS * Math.sqrt(area() * background) + skew;
  }

  double mergeRadius() {
    return Math.max(MERGE_SIGMAS * sigma, MERGE_FINE_PIXELS / upsample);
  }

  private double area() {
    return 4 * Math.PI * (sigma * sigma + 1.0 / 12);
  }
}
