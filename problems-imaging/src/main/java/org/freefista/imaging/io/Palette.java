package org.freefista.imaging.io;

/** Turns indices into colours. */
final class Palette {
  private Palette() {}

  /**
   * Returns an 8-bit image, with alpha if any colour needs it or the indices have it. An index past
   * the palette is black.
   *
   * @param colour whether the image is RGB even if all the colours are grey
   */
  static Image lookUp(Image indices, int[] argb, boolean colour) {
    boolean grey = !colour;
    boolean alpha = indices.hasAlpha();
    for (int entry : argb) {
      grey &= (entry & 0xffffff) == (entry & 0xff) * 0x010101;
      alpha |= entry >>> 24 != 255;
    }
    int width = indices.width();
    double opaque = indices.metadata().shading().full(indices.type());
    Image image =
        Image.blank(width, indices.height(), (grey ? 1 : 3) + (alpha ? 1 : 0), SampleType.UINT8);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < width; x++) {
        int index = (int) indices.get(x, y, 0);
        put(image, y * width + x, index < argb.length ? argb[index] : 0xff000000);
        if (indices.hasAlpha()) {
          image.set(x, y, image.colourChannels(), indices.get(x, y, 1) * 255 / opaque);
        }
      }
    }
    return image;
  }

  /** Sets one pixel of an 8-bit image. */
  static void put(Image image, int pixel, int argb) {
    int first = pixel * image.channels();
    for (int channel = 0; channel < image.colourChannels(); channel++) {
      image.bytes()[first + channel] = (byte) (argb >> (16 - 8 * channel));
    }
    if (image.hasAlpha()) {
      image.bytes()[first + image.colourChannels()] = (byte) (argb >> 24);
    }
  }
}
