package org.freefista.poisson;

/**
 * One molecule. Positions are in camera pixels from the frame's top-left corner, so the middle of
 * the first pixel is (0.5, 0.5).
 *
 * @param x the distance from the left edge
 * @param y the distance from the top edge
 * @param photons its brightness, including light that fell outside the frame
 */
public record Localization(double x, double y, double photons) {}
