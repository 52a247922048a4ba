package org.freefista.core.job;

/**
 * A picture for a report. The array is not copied.
 *
 * @param title the caption
 * @param width pixels in a row
 * @param height rows
 * @param argb the pixels row by row from the top, 8 bits each of alpha, red, green and blue
 */
public record Picture(String title, int width, int height, int[] argb) {
  /** Checks that the pixels fill the size. */
  public Picture {
    if (width < 1 || height < 1 || (long) width * height != argb.length) {
      throw new IllegalArgumentException(
          argb.length + " pixels do not make a picture of " + width + "×" + height);
    }
  }
}
