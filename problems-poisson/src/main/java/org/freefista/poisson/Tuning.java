package org.freefista.poisson;

/**
 * The values with which one frame is solved, whether they were given or derived.
 *
 * @param sigma the width of the PSF in camera pixels: σ of the Gaussian that is equally sharp
 * @param background photons in a pixel that no molecule lights
 * @param lambda the weight of the penalty, λ
 * @param mergeRadius lit pixels this close, in camera pixels, are one molecule
 * @param minPhotons fainter molecules are dropped
 * @param fragmentRatio so is one with less than this share of the photons of another within 4σ
 */
public record Tuning(
    double sigma,
    double background,
    double lambda,
    double mergeRadius,
    double minPhotons,
    double fragmentRatio) {}
