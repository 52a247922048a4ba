package org.freefista.imaging.io;

import java.util.BitSet;
import org.freefista.core.InvalidInputException;

/** Says which pixels of an image are missing. Instances are immutable. */
public final class Mask {
  private final int width;
  private final int height;
  private final BitSet missing;

  private Mask(int width, int height, BitSet missing) {
    this.width = width;
    this.height = height;
    this.missing = missing;
  }

  /**
   * Returns a copy of flags, row by row from the top, that are true where a pixel is missing.
   *
   * @throws InvalidInputException if there are not width × height of them
   */
  public static Mask of(int width, int height, boolean[] missing) {
    if (width < 1 || height < 1 || (long) width * height != missing.length) {
      throw new InvalidInputException(
          missing.length + " flags do not make a mask of " + width + "×" + height + ".");
    }
    return where(width, height, (x, y) -> missing[y * width + x]);
  }

  /**
   * Reads a drawn mask, in which a pixel that is neither black nor transparent is missing.
   *
   * <p>Black strokes on a transparent layer are missing too, if nothing else is drawn. In a mask
   * that was saved as JPEG, what is darker than half of the brightest pixel counts as black.
   */
  public static Mask of(Image drawing) {
    int width = drawing.width();
    int height = drawing.height();
    double black = drawing.metadata().lossy() ? brightest(drawing) / 2 : 0;
    Mask bright =
        where(
            width,
            height,
            (x, y) -> !isTransparent(drawing, x, y) && !(brightness(drawing, x, y) <= black));
    if (bright.count() > 0 || !drawing.hasAlpha()) {
      return bright;
    }
    Mask visible = where(width, height, (x, y) -> !isTransparent(drawing, x, y));
    return visible.count() < width * height ? visible : bright;
  }

  /**
   * Returns the pixels of an image that are fully transparent or have a sample that is not finite.
   */
  public static Mask holesOf(Image image) {
    return where(
        image.width(),
        image.height(),
        (x, y) -> isTransparent(image, x, y) || !Double.isFinite(brightness(image, x, y)));
  }

  /** Returns the number of pixels in a row. */
  public int width() {
    return width;
  }

  /** Returns the number of rows. */
  public int height() {
    return height;
  }

  /** Returns the number of missing pixels. */
  public int count() {
    return missing.cardinality();
  }

  /** Returns a new set in which bit y · width + x is set where the pixel is missing. */
  public BitSet toBitSet() {
    return (BitSet) missing.clone();
  }

  private interface PixelTest {
    boolean holds(int x, int y);
  }

  private static Mask where(int width, int height, PixelTest test) {
    BitSet missing = new BitSet(width * height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        if (test.holds(x, y)) {
          missing.set(y * width + x);
        }
      }
    }
    return new Mask(width, height, missing);
  }

  private static boolean isTransparent(Image image, int x, int y) {
    return image.hasAlpha() && image.get(x, y, image.colourChannels()) == 0;
  }

  private static double brightness(Image image, int x, int y) {
    double most = 0;
    for (int channel = 0; channel < image.colourChannels(); channel++) {
      most = Math.max(most, Math.abs(image.get(x, y, channel)));
    }
    return most;
  }

  private static double brightest(Image image) {
    double most = 0;
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        most = Math.max(most, brightness(image, x, y));
      }
    }
    return most;
  }
}
