package org.freefista.imaging.internal.model;

import java.util.BitSet;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.Mask;

/** An image and its missing pixels, checked against each other. Neither is ever modified. */
public final class DamagedImage {
  private final Image image;
  private final BitSet missing;
  private final GreyScale scale;

  /** Pixels with a sample that is not finite are missing, whatever the mask says. */
  public DamagedImage(Image image, Mask mask) {
    if (mask.width() != image.width() || mask.height() != image.height()) {
      throw new InvalidInputException(
          "The mask has "
              + mask.width()
              + "×"
              + mask.height()
              + " pixels but the image has "
              + image.width()
              + "×"
              + image.height()
              + ". Make them the same size.");
    }
    this.image = image;
    missing = mask.toBitSet();
    if (image.type().isFloat()) {
      addNonFinite();
    }
    if (missing.cardinality() == pixels()) {
      throw new InvalidInputException(
          "Every pixel is missing, so there is nothing to fill from. A mask is black where pixels"
              + " are known.");
    }
    scale = GreyScale.of(image, missing);
  }

  private DamagedImage(DamagedImage whole, BitSet part) {
    image = whole.image;
    missing = part;
    scale = whole.scale;
  }

  /** Returns a view in which only some of the missing pixels are to be filled. */
  public DamagedImage only(BitSet part) {
    return new DamagedImage(this, part);
  }

  private void addNonFinite() {
    int masked = missing.cardinality();
    for (int pixel = 0; pixel < pixels(); pixel++) {
      if (!isFinite(pixel)) {
        missing.set(pixel);
      }
    }
    if (missing.cardinality() > masked) {
      Loggers.of(DamagedImage.class)
          .warn(
              "{} pixels outside the mask are NaN or infinite, and are filled too.",
              missing.cardinality() - masked);
    }
  }

  public Image image() {
    return image;
  }

  public int width() {
    return image.width();
  }

  public int height() {
    return image.height();
  }

  public int pixels() {
    return image.width() * image.height();
  }

  /** Returns the number of channels to fill, which leaves out alpha. */
  public int channels() {
    return image.colourChannels();
  }

  /** Returns the set itself, by y · width + x. It must not be modified. */
  public BitSet missing() {
    return missing;
  }

  public GreyScale scale() {
    return scale;
  }

  /** Returns one channel in grey levels, filled smoothly, and extended to the right and below. */
  public float[] smoothFill(int channel, int fullWidth, int fullHeight) {
    float[] levels = new float[fullWidth * fullHeight];
    BitSet unknown = missing(fullWidth, fullHeight);
    for (int y = 0; y < height(); y++) {
      for (int x = 0; x < width(); x++) {
        levels[y * fullWidth + x] = (float) scale.level(image.get(x, y, channel));
      }
    }
    SmoothFill.fill(levels, fullWidth, fullHeight, unknown);
    return levels;
  }

  /** Returns the missing pixels of the image extended to the right and below with more of them. */
  public BitSet missing(int fullWidth, int fullHeight) {
    BitSet extended = new BitSet(fullWidth * fullHeight);
    for (int pixel = missing.nextSetBit(0); pixel >= 0; pixel = missing.nextSetBit(pixel + 1)) {
      extended.set(pixel / width() * fullWidth + pixel % width());
    }
    for (int y = 0; y < fullHeight; y++) {
      extended.set(y * fullWidth + (y < height() ? width() : 0), (y + 1) * fullWidth);
    }
    return extended;
  }

  /** Returns a copy of the image in which only the missing pixels have changed. */
  public Image filledWith(Filling filling) {
    Image filled = image.copy();
    double opaque = image.type().isFloat() ? 1 : image.type().most();
    BitSet erased = image.hasAlpha() ? erased() : new BitSet();
    for (int pixel = missing.nextSetBit(0); pixel >= 0; pixel = missing.nextSetBit(pixel + 1)) {
      int x = pixel % width();
      int y = pixel / width();
      for (int channel = 0; channel < channels(); channel++) {
        filled.set(x, y, channel, filling.sample(x, y, channel));
      }
      if (erased.get(pixel) && !(image.get(x, y, channels()) >= opaque)) {
        filled.set(x, y, channels(), opaque);
      }
    }
    return filled;
  }

  /**
   * Returns the pixels whose transparency marks the damage, so that it would hide the repair: if
   * all transparency lies under the mask, or all that lies under the mask is transparent.
   */
  private BitSet erased() {
    BitSet touched = Mask.erasedIn(image).toBitSet();
    BitSet outside = (BitSet) touched.clone();
    outside.andNot(missing);
    BitSet visible = (BitSet) missing.clone();
    visible.andNot(Mask.holesOf(image).toBitSet());
    return outside.isEmpty() || visible.isEmpty() ? touched : new BitSet();
  }

  private boolean isFinite(int pixel) {
    for (int channel = 0; channel < channels(); channel++) {
      if (!Double.isFinite(image.get(pixel % width(), pixel / width(), channel))) {
        return false;
      }
    }
    return true;
  }

  /** The samples that a model found, in the image's own units. */
  @FunctionalInterface
  public interface Filling {
    double sample(int x, int y, int channel);
  }
}
