package org.freefista.regression.family;

import java.io.Serializable;

/**
 * What a loss needs to know of some rows. The arrays are shared, and must not be modified.
 *
 * @param values each row's number, or its class counted from 0; of two, 1 is the positive one
 * @param weights each row's factor in the loss, at least 0
 * @param exposures each row's exposure, above 0; 1 if the data have none
 * @param classes the number of classes, some of which may be absent here; 0 for numbers
 */
public record Targets(double[] values, double[] weights, double[] exposures, int classes)
    implements Serializable {}
