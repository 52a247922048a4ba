package org.freefista.poisson;

/**
 * One molecule, with all that its fit says. Lengths are in camera pixels, from the frame's top-left
 * corner. Light is in photons if the gain was given, and otherwise in counts.
 *
 * @param frame the index of its frame, from 0
 * @param x the distance from the left edge
 * @param y the distance from the top edge
 * @param photons its brightness, including light that fell outside the frame
 * @param sigma the width of its spot
 * @param background the light in a pixel under it, above the offset
 * @param noise the standard deviation of such a pixel
 * @param uncertainty the standard error of its position along one axis
 */
public record Molecule(
    int frame,
    double x,
    double y,
    double photons,
    double sigma,
    double background,
    double noise,
    double uncertainty) {}
