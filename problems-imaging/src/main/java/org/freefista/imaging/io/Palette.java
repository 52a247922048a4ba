package org.freefista.imaging.io;

/** Turns indices into colours. */
final class Palette {
  private Palette() {}

  /** Returns an 8-bit image that is grey if all the colours are, with alpha if any needs it. */
  static Image lookUp(Image indices, int[] argb) {
    boolean grey = true;
    boolean alpha = false;
    for (int colour : argb) {
      grey &= (colour & 0xffffff) == (colour & 0xff) * 0x010101;
      alpha |= colour >>> 24 != 255;
    }
    int width = indices.width();
    Image image =
        Image.blank(width, indices.height(), (grey ? 1 : 3) + (alpha ? 1 : 0), SampleType.UINT8);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < width; x++) {
        put(image, y * width + x, argb[(int) Math.min(indices.get(x, y, 0), argb.length - 1)]);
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
