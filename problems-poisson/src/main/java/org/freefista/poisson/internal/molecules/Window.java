package org.freefista.poisson.internal.molecules;

import org.freefista.poisson.internal.optics.Box;

/**
 * The pixels on which rival explanations of a few spots are compared.
 *
 * @param box where they lie; in a periodic frame it may run past the edges
 * @param quanta what they hold
 * @param seen 1 for a measurement, and 0 for any other pixel
 * @param rest what the background and all other spots put there, above 0
 */
record Window(Box box, double[] quanta, double[] seen, double[] rest) {}
