package org.freefista.imaging.io;

/** An image's pixels as 8-bit ARGB, which is what a paint program makes of them. */
final class Colours {
  private final Image image;
  private final double factor;
  private final boolean grey;

  /**
   * @param grey whether colours are reduced to their brightness
   */
  Colours(Image stored, boolean grey) {
    image = stored.asShown();
    factor = 255 / Shading.PLAIN.full(image.type());
    this.grey = grey && image.colourChannels() == 3;
  }

  int at(int pixel) {
    int x = pixel % image.width();
    int y = pixel / image.width();
    int colours = image.colourChannels();
    int argb = image.hasAlpha() ? level(x, y, colours) : 255;
    for (int channel = 0; channel < 3; channel++) {
      argb = (argb << 8) | level(x, y, channel % colours);
    }
    return grey ? (argb & 0xff000000) | (0x010101 * (int) Math.round(luma(argb))) : argb;
  }

  private int level(int x, int y, int channel) {
    return (int) Math.max(0, Math.min(255, Math.round(factor * image.get(x, y, channel))));
  }

  /** Returns the largest difference between two colours in any channel, alpha included. */
  static int distance(int first, int second) {
    int most = 0;
    for (int shift = 0; shift < 32; shift += 8) {
      most = Math.max(most, Math.abs(((first >> shift) & 0xff) - ((second >> shift) & 0xff)));
    }
    return most;
  }

  /**
   * Returns the inner product of the steps from one colour to two others. Hue counts for less than
   * brightness, since JPEG smears it.
   */
  static double product(int from, int first, int second) {
    double firstLuma = luma(first) - luma(from);
    double secondLuma = luma(second) - luma(from);
    double hue = 0;
    for (int shift = 0; shift <= 16; shift += 16) {
      int start = (from >> shift) & 0xff;
      hue +=
          (((first >> shift) & 0xff) - start - firstLuma)
              * (((second >> shift) & 0xff) - start - secondLuma);
    }
    double alpha = ((first >>> 24) - (from >>> 24)) * ((second >>> 24) - (from >>> 24));
    return firstLuma * secondLuma + hue / 16 + alpha;
  }

  static String name(int argb) {
    return "#" + Integer.toHexString(0x1000000 | (argb & 0xffffff)).substring(1);
  }

  static double luma(int argb) {
    return 0.299 * ((argb >> 16) & 0xff) + 0.587 * ((argb >> 8) & 0xff) + 0.114 * (argb & 0xff);
  }
}
