package org.freefista.imaging.blur;

import org.freefista.core.InvalidInputException;

/**
 * The camera's pixels and the finer grid over them. Both are stored row by row from the top.
 *
 * @param width camera pixels in a row
 * @param height rows of camera pixels
 * @param upsample fine pixels along one side of a camera pixel, q
 * @param periodic whether light that leaves on one side comes back on the other
 */
public record Grid(int width, int height, int upsample, boolean periodic) {
  /** The largest upsampling factor. */
  public static final int MAX_UPSAMPLE = 32;

  /** Stands for a position beyond a zero boundary. */
  static final int OUTSIDE = -1;

  /**
   * Checks the sizes.
   *
   * @throws InvalidInputException if one is below 1, or the upsampling is above the largest
   */
  public Grid {
    if (width < 1 || height < 1 || upsample < 1 || upsample > MAX_UPSAMPLE) {
      throw new InvalidInputException(
          "A grid needs at least one pixel and an upsampling from 1 to "
              + MAX_UPSAMPLE
              + ", not "
              + width
              + "×"
              + height
              + " and "
              + upsample
              + ".");
    }
  }

  /** Returns the fine pixels in a row. */
  public int fineWidth() {
    return width * upsample;
  }

  /** Returns the rows of fine pixels. */
  public int fineHeight() {
    return height * upsample;
  }

  /** Returns the number of camera pixels. */
  public int pixels() {
    return width * height;
  }

  /** Returns the number of fine pixels. */
  public int finePixels() {
    return fineWidth() * fineHeight();
  }

  /** Returns where a position on the endless line falls on an axis, or −1 if outside. */
  public int place(int position, int length) {
    if (position >= 0 && position < length) {
      return position;
    }
    return periodic ? Math.floorMod(position, length) : OUTSIDE;
  }
}
