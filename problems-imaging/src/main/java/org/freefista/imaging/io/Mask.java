package org.freefista.imaging.io;

import java.util.BitSet;
import org.freefista.core.InvalidInputException;

/** Says which pixels of an image are missing. Instances are immutable. */
public final class Mask {
  /** With more half-transparent pixels for each opaque one, they are the picture and no rim. */
  private static final int WIDEST_RIM = 4;

  private final int width;
  private final int height;
  private final BitSet missing;
  private final String description;

  Mask(int width, int height, BitSet missing, String description) {
    this.width = width;
    this.height = height;
    this.missing = missing;
    this.description = description;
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
    BitSet set = new BitSet(missing.length);
    for (int pixel = 0; pixel < missing.length; pixel++) {
      set.set(pixel, missing[pixel]);
    }
    return new Mask(width, height, set, "the flagged pixels");
  }

  /**
   * Reads a drawn mask, in which a pixel that is neither black nor transparent is missing.
   *
   * <p>Near-black noise counts as black, and in a mask that was saved as JPEG so does what is
   * darker than half of the brightest pixel. Black strokes on a transparent layer are missing too,
   * if nothing else is drawn.
   */
  public static Mask of(Image drawing) {
    return new DrawnMask(drawing).read();
  }

  /**
   * Reads a mask for a photograph: a copy of it on which the damage is painted over in any colours
   * or erased, or else a {@linkplain #of(Image) drawn mask}.
   *
   * @throws InvalidInputException if it is a copy on which nothing is painted, or whose colours
   *     have changed all over
   */
  public static Mask of(Image drawing, Image photo) {
    boolean sameSize = drawing.width() == photo.width() && drawing.height() == photo.height();
    if (!sameSize || drawing.type() == SampleType.UINT1) {
      return of(drawing);
    }
    PaintedCopy copy = new PaintedCopy(drawing, photo);
    if (copy.isCopy()) {
      return copy.read();
    }
    Mask drawn = of(drawing);
    if (copy.isAlteredCopy(drawn)) {
      throw new InvalidInputException(
          "The mask is a copy of the image whose colours have changed all over, so the paint cannot"
              + " be told from the rest. Paint on an unedited copy, and save it in full colour.");
    }
    return drawn;
  }

  /**
   * Returns the pixels of an image that are fully transparent or have a sample that is not finite.
   */
  public static Mask holesOf(Image image) {
    return transparent(image, Double.MIN_VALUE, "the transparent or NaN pixels of the image");
  }

  /**
   * Returns the {@link #holesOf} an image and the half-transparent pixels, which a soft eraser
   * leaves around them. In an image that is half-transparent nearly throughout, those are known.
   */
  public static Mask erasedIn(Image image) {
    Mask holes = holesOf(image);
    if (!image.hasAlpha()) {
      return holes;
    }
    Mask erased =
        transparent(
            image,
            image.metadata().shading().full(image.type()),
            "the transparent and half-transparent pixels of the image");
    int rim = erased.count() - holes.count();
    long opaque = (long) image.width() * image.height() - erased.count();
    return rim > 0 && rim <= WIDEST_RIM * opaque ? erased : holes;
  }

  /** Returns the mask in which the known pixels are missing, and the missing ones known. */
  public Mask inverted() {
    BitSet others = toBitSet();
    others.flip(0, width * height);
    return new Mask(width, height, others, "all but " + description);
  }

  /**
   * Returns the mask widened by a distance in pixels, in every direction.
   *
   * @throws InvalidInputException if that is negative
   */
  public Mask grown(int pixels) {
    if (pixels < 0) {
      throw new InvalidInputException("A mask grows by at least 0 pixels, not " + pixels + ".");
    }
    int radius = (int) Math.min(pixels, (long) width + height);
    BitSet wider = new BitSet(width * height);
    for (int y = 0; y < height; y++) {
      BitSet row = missing.get(y * width, (y + 1) * width);
      for (int from = row.nextSetBit(0); from >= 0; ) {
        int to = row.nextClearBit(from);
        for (int other = Math.max(0, y - radius); other < height && other - y <= radius; other++) {
          int reach = (int) Math.sqrt((double) radius * radius - Math.pow(other - y, 2));
          wider.set(
              other * width + Math.max(0, from - reach),
              other * width + Math.min(width, to + reach));
        }
        from = row.nextSetBit(to);
      }
    }
    String growth = ", grown by " + pixels + (pixels == 1 ? " pixel" : " pixels");
    return new Mask(width, height, wider, pixels == 0 ? description : description + growth);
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

  /** Returns a phrase for people that says which pixels were taken to be missing. */
  public String description() {
    return description;
  }

  /** Returns a new set in which bit y · width + x is set where the pixel is missing. */
  public BitSet toBitSet() {
    return (BitSet) missing.clone();
  }

  private static Mask transparent(Image image, double leastKnownAlpha, String description) {
    BitSet missing = new BitSet();
    int colours = image.colourChannels();
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        boolean lost = image.hasAlpha() && Math.abs(image.get(x, y, colours)) < leastKnownAlpha;
        for (int channel = 0; channel < colours; channel++) {
          lost |= !Double.isFinite(image.get(x, y, channel));
        }
        if (lost) {
          missing.set(y * image.width() + x);
        }
      }
    }
    return new Mask(image.width(), image.height(), missing, description);
  }
}
