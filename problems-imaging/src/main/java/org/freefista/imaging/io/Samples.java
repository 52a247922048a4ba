package org.freefista.imaging.io;

/** Changes to all samples of an image that a format or its codec calls for. */
final class Samples {
  private Samples() {}

  /**
   * Turns and mirrors an image as an EXIF orientation from 1 to 8 asks; any other changes nothing.
   */
  static Image upright(Image stored, int orientation) {
    if (orientation < 2 || orientation > 8) {
      return stored;
    }
    boolean transposed = orientation >= 5;
    boolean fromRight = orientation == 2 || orientation == 3 || orientation >= 7;
    boolean fromBottom =
        orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
    int width = stored.width();
    int height = stored.height();
    Image upright =
        Image.blank(
            transposed ? height : width,
            transposed ? width : height,
            stored.channels(),
            stored.type());
    for (int y = 0; y < height; y++) {
      int down = fromBottom ? height - 1 - y : y;
      for (int x = 0; x < width; x++) {
        int across = fromRight ? width - 1 - x : x;
        for (int channel = 0; channel < stored.channels(); channel++) {
          upright.set(
              transposed ? down : across,
              transposed ? across : down,
              channel,
              stored.get(x, y, channel));
        }
      }
    }
    return upright;
  }

  /** Returns a copy of an unsigned image with black and white exchanged. */
  static Image inverted(Image image) {
    Image inverted = image.copy();
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        for (int channel = 0; channel < image.colourChannels(); channel++) {
          inverted.set(x, y, channel, image.type().most() - image.get(x, y, channel));
        }
      }
    }
    return inverted;
  }
}
