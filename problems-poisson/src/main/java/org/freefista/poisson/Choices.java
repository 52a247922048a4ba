package org.freefista.poisson;

import java.util.OptionalDouble;

/**
 * How a user wants frames solved; what is empty is derived.
 *
 * @param literal whether the objective is given in full, and so is solved as it is
 * @param lambda the weight of the penalty
 * @param mergeRadius in camera pixels
 * @param minPhotons the brightness floor
 * @param fragmentRatio the share of a neighbour's light below which a spot is its fragment
 * @param tileSide in camera pixels; 0 for no tiles
 */
record Choices(
    boolean literal,
    OptionalDouble lambda,
    OptionalDouble mergeRadius,
    OptionalDouble minPhotons,
    double fragmentRatio,
    int tileSide) {}
