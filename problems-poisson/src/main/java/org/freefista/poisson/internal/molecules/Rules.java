package org.freefista.poisson.internal.molecules;

/**
 * What a user may ask of the molecules.
 *
 * @param mergeRadius spots this close, in camera pixels, are one molecule
 * @param leastLight fainter molecules, in quanta, are dropped
 * @param fragmentRatio so is one with less than this share of the light of another within 4σ
 */
public record Rules(double mergeRadius, double leastLight, double fragmentRatio) {}
