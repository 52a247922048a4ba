package org.freefista.poisson.internal.blur;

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

  public int fineWidth() {
    return width * upsample;
  }

  public int fineHeight() {
    return height * upsample;
  }

  public int pixels() {
    return width * height;
  }

  public int finePixels() {
    return fineWidth() * fineHeight();
  }

  /** Returns where a position on the endless line falls on an axis, or {@link #OUTSIDE}. */
  public int place(int position, int length) {
    if (position >= 0 && position < length) {
      return position;
    }
    return periodic ? Math.floorMod(position, length) : OUTSIDE;
  }
}
