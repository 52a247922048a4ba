package org.freefista.imaging.internal.holes;

import java.util.BitSet;

/**
 * A picture in the making.
 *
 * @param channels one or three, in grey levels, row by row; filling changes them in place
 */
public record Canvas(int width, int height, float[][] channels) {
  /** Returns a new canvas in which each pixel is the mean of 2×2. */
  Canvas halved() {
    int columns = (width + 1) / 2;
    int rows = (height + 1) / 2;
    float[][] half = new float[channels.length][columns * rows];
    for (int channel = 0; channel < half.length; channel++) {
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          int x = 2 * column;
          int y = 2 * row;
          float top = at(channel, x, y) + at(channel, x + 1, y);
          half[channel][row * columns + column] =
              (top + at(channel, x, y + 1) + at(channel, x + 1, y + 1)) / 4;
        }
      }
    }
    return new Canvas(columns, rows, half);
  }

  /** Overwrites some pixels with the bilinear enlargement of a canvas of half the size. */
  void enlarge(Canvas half, BitSet pixels) {
    for (int pixel = pixels.nextSetBit(0); pixel >= 0; pixel = pixels.nextSetBit(pixel + 1)) {
      int x = pixel % width / 2;
      int y = pixel / width / 2;
      int otherX = x + 2 * (pixel % width % 2) - 1;
      int otherY = y + 2 * (pixel / width % 2) - 1;
      for (int channel = 0; channel < channels.length; channel++) {
        float beside = half.at(channel, otherX, y) + half.at(channel, x, otherY);
        channels[channel][pixel] =
            (9 * half.at(channel, x, y) + 3 * beside + half.at(channel, otherX, otherY)) / 16;
      }
    }
  }

  private float at(int channel, int x, int y) {
    int row = Math.max(0, Math.min(height - 1, y));
    return channels[channel][row * width + Math.max(0, Math.min(width - 1, x))];
  }
}
