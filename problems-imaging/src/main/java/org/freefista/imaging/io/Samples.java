package org.freefista.imaging.io;

import java.nio.CharBuffer;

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
    return upright.with(stored.metadata());
  }

  /** Returns a copy of at least 8 bits, with alpha that is zero where a pixel has one colour. */
  static Image keyedOut(Image image, CharBuffer colour) {
    SampleType type = image.type().bits() < 8 ? SampleType.UINT8 : image.type();
    double stretch = type.most() / image.type().most();
    int used = (int) image.type().most();
    int channels = image.channels();
    Image keyed = Image.blank(image.width(), image.height(), channels + 1, type);
    for (int y = 0; y < image.height(); y++) {
      for (int x = 0; x < image.width(); x++) {
        boolean matches = true;
        for (int channel = 0; channel < channels; channel++) {
          double sample = image.get(x, y, channel);
          matches &= sample == (colour.get(channel) & used);
          keyed.set(x, y, channel, stretch * sample);
        }
        keyed.set(x, y, channels, matches ? 0 : type.most());
      }
    }
    return keyed;
  }

  /** Returns samples of under 16 bits end to end, high bit first, with each row in whole bytes. */
  static byte[] packed(Image image, int bits) {
    int rowBytes = (int) (((long) image.width() * image.channels() * bits + 7) / 8);
    byte[] packed = new byte[rowBytes * image.height()];
    for (int y = 0; y < image.height(); y++) {
      int next = y * rowBytes;
      int held = 0;
      int count = 0;
      for (int x = 0; x < image.width(); x++) {
        for (int channel = 0; channel < image.channels(); channel++) {
          held = (held << bits) | Math.min((1 << bits) - 1, (int) image.get(x, y, channel));
          for (count += bits; count >= 8; count -= 8) {
            packed[next++] = (byte) (held >> (count - 8));
          }
        }
      }
      if (count > 0) {
        packed[next] = (byte) (held << (8 - count));
      }
    }
    return packed;
  }
}
