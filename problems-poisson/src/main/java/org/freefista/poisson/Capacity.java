package org.freefista.poisson;

import org.freefista.core.InvalidInputException;
import org.freefista.imaging.blur.Grid;

/** How much of the heap frames take while they are solved. */
final class Capacity {
  /** The solver's vectors and the summed image. */
  private static final long BYTES_PER_FINE_PIXEL = 100;

  private static final long BYTES_PER_PIXEL = 100;

  /** The columns and matrices of a crowded tile's working set. */
  private static final long WORKING_SET_BYTES = 24L << 20;

  private static final long MAX_FINE_PIXELS = 1L << 30;

  private Capacity() {}

  /**
   * Returns how many frames of this size fit in the heap at once, at least 1.
   *
   * @throws InvalidInputException if none does
   */
  static int framesAtOnce(Grid grid) {
    long pixels = (long) grid.width() * grid.height();
    long fine = pixels * grid.upsample() * grid.upsample();
    String frame =
        "A frame of "
            + grid.width()
            + "×"
            + grid.height()
            + ", upsampled "
            + grid.upsample()
            + " times,";
    if (fine > MAX_FINE_PIXELS) {
      throw new InvalidInputException(
          frame
              + " is past the limit of "
              + MAX_FINE_PIXELS
              + " fine pixels. Crop it, or lower the upsampling.");
    }
    long needed = BYTES_PER_FINE_PIXEL * fine + BYTES_PER_PIXEL * pixels + WORKING_SET_BYTES;
    long heap = Runtime.getRuntime().maxMemory();
    if (needed > heap) {
      throw new InvalidInputException(
          frame
              + " needs about "
              + (needed >> 20)
              + " MB, but the heap has "
              + (heap >> 20)
              + " MB. Give more with JAVA_OPTS=-Xmx"
              + (needed >> 19)
              + "m, crop the frame, or lower the upsampling.");
    }
    return (int) Math.min(Integer.MAX_VALUE, Math.max(1, heap / 2 / needed));
  }
}
