package org.freefista.poisson;

import org.freefista.core.InvalidInputException;

/**
 * One camera image. The array is neither copied nor modified.
 *
 * @param width pixels in a row
 * @param height rows
 * @param counts the pixels as the camera stored them, row by row from the top
 */
public record Frame(int width, int height, double[] counts) {
  /**
   * Checks the pixels.
   *
   * @throws InvalidInputException if they do not fill the size, or one is not finite
   */
  public Frame {
    Images.check("frame", width, height, counts);
  }
}
