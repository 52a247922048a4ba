package org.freefista.imaging.io;

import java.util.BitSet;

/**
 * Reads a mask that is drawn on black, and tells the noise in that black from faint marks. Noise is
 * ragged, with small peaks of its own; a soft brush's rim rises to its stroke, and a label is flat.
 */
final class DrawnMask {
  /** Up to this share of the brightest pixel, one may be noise. */
  private static final double FAINT = 1 / 8.0;

  /** An 8-bit drawing that is nowhere brighter may be noise throughout. */
  private static final int DARK = 16;

  private final Image drawing;
  private final int width;
  private final int height;

  /** Each pixel's largest sample: 0 if it is transparent, and infinite if it is NaN. */
  private final float[] levels;

  private double brightest;
  private int transparent;

  DrawnMask(Image stored) {
    // ImageJ shows a selection's 255 as black.
    drawing = stored.metadata().shading().measured() ? stored : stored.asShown();
    width = drawing.width();
    height = drawing.height();
    levels = new float[width * height];
    for (int y = 0; y < height; y++) {
      readRow(y);
    }
  }

  private void readRow(int y) {
    for (int x = 0; x < width; x++) {
      double level = 0;
      for (int channel = 0; channel < drawing.colourChannels(); channel++) {
        level = Math.max(level, Math.abs(drawing.get(x, y, channel)));
      }
      if (isTransparent(x, y)) {
        transparent++;
      } else if (level != 0) {
        float kept = Math.max(Float.MIN_VALUE, (float) level);
        levels[y * width + x] = Float.isNaN(kept) ? Float.POSITIVE_INFINITY : kept;
        brightest = Float.isFinite(kept) && kept > brightest ? kept : brightest;
      }
    }
  }

  Mask read() {
    boolean lossy = drawing.metadata().lossy();
    double black = lossy ? (brightest < DARK ? DARK : brightest / 2) : noiseLevel();
    BitSet bright = new BitSet(levels.length);
    for (int pixel = 0; pixel < levels.length; pixel++) {
      if (levels[pixel] > black) {
        bright.set(pixel);
      }
    }
    if (transparent > 0 && transparent < levels.length && isLayer(bright)) {
      BitSet visible = new BitSet(levels.length);
      for (int pixel = 0; pixel < levels.length; pixel++) {
        visible.set(pixel, !isTransparent(pixel % width, pixel / width));
      }
      return new Mask(width, height, visible, "the strokes on the mask's transparent layer");
    }
    String description =
        black == 0
            ? "the pixels that are not black in the mask"
            : "the bright pixels of the mask, whose "
                + (lossy ? "JPEG" : "near-black")
                + " noise is ignored";
    return new Mask(width, height, bright, description);
  }

  /** Black beside other colours is a background, unless most of the drawing is transparent. */
  private boolean isLayer(BitSet bright) {
    return bright.isEmpty()
        || bright.cardinality() == levels.length - transparent
        || transparent > levels.length / 2;
  }

  /** Returns the level up to which a pixel counts as black. */
  private double noiseLevel() {
    long faint = 0;
    long middling = 0;
    boolean hasBlack = false;
    for (float level : levels) {
      hasBlack |= level == 0;
      faint += level > 0 && level <= FAINT * brightest ? 1 : 0;
      middling += level > FAINT * brightest && level <= brightest / 2 ? 1 : 0;
    }
    if (drawing.type() == SampleType.UINT8 && brightest <= DARK) {
      boolean ragged = middling > levels.length / 8 && highestPeak(brightest - 1) > 0;
      return ragged && brightest > 2 ? brightest : 0;
    }
    if (faint <= middling) {
      return 0;
    }
    // Beside a stroke, noise is no peak, and may be higher than any that is.
    double black = 2 * highestPeak(2 * FAINT * brightest);
    return !hasBlack || faint > levels.length / 2 ? Math.max(black, FAINT * brightest) : black;
  }

  /** Returns the brightest pixel up to a level that is brighter than its four neighbours, or 0. */
  private double highestPeak(double most) {
    double highest = 0;
    for (int y = 1; y < height - 1; y++) {
      for (int pixel = y * width + 1; pixel < (y + 1) * width - 1; pixel++) {
        float level = levels[pixel];
        if (level > highest
            && level <= most
            && level > Math.max(levels[pixel - 1], levels[pixel + 1])
            && level > Math.max(levels[pixel - width], levels[pixel + width])) {
          highest = level;
        }
      }
    }
    return highest;
  }

  private boolean isTransparent(int x, int y) {
    return drawing.hasAlpha() && drawing.get(x, y, drawing.colourChannels()) == 0;
  }
}
