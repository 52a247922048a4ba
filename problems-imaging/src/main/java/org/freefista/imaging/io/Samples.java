package org.freefista.imaging.io;

/** Changes to all samples of an image that a format or its codec calls for. */
final class Samples {
  private Samples() {}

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
