package org.freefista.poisson;

import java.util.Locale;
import org.freefista.core.InvalidInputException;

/** Checks shared by the images that callers hand in. */
final class Images {
  private Images() {}

  /** Refuses pixels that do not fill the size or are not finite. */
  static void check(String what, int width, int height, double[] pixels) {
    if (width < 1 || height < 1 || (long) width * height != pixels.length) {
      throw new InvalidInputException(
          String.format(
              Locale.ROOT,
              "%d values do not make a %s of %d×%d.",
              pixels.length,
              what,
              width,
              height));
    }
    for (int i = 0; i < pixels.length; i++) {
      if (!Double.isFinite(pixels[i])) {
        throw new InvalidInputException(
            String.format(
                Locale.ROOT,
                "The %s's pixel at x = %d, y = %d is %s. Replace it by a number.",
                what,
                i % width,
                i / width,
                pixels[i]));
      }
    }
  }
}
