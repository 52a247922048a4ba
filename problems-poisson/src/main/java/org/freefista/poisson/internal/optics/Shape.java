package org.freefista.poisson.internal.optics;

/** A PSF at any place and width, summed over camera pixels. Implementations are immutable. */
public interface Shape {
  /** {@link #draw} writes so many numbers for each pixel. */
  int TERMS = 4;

  /** The derivative by x. */
  int BY_X = 0;

  /** The derivative by y. */
  int BY_Y = 1;

  /** The light itself, which is also its derivative by the logarithm of the spot's light. */
  int LIGHT = 2;

  /** The derivative by the logarithm of σ. */
  int BY_WIDTH = 3;

  /**
   * Returns the distance along either axis beyond which a spot, in quanta, is lost in any noise.
   */
  double reach(Spot spot);

  /** Writes the terms of each pixel of a box, row by row. */
  void draw(Spot spot, Box box, double[] out);

  /** Returns the pixels that a spot lights. */
  default Box box(Spot spot) {
    return Box.around(spot.x(), spot.y(), reach(spot));
  }

  /** Returns how many camera pixels a spot covers: 1/‖a‖², for its image a of sum 1. */
  static double area(double sigma) {
    return 4 * Math.PI * (sigma * sigma + 1.0 / 12);
  }
}
