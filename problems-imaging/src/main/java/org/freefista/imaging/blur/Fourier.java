package org.freefista.imaging.blur;

import org.jtransforms.fft.DoubleFFT_1D;

/**
 * The 2-D Fourier transform of a complex tile, stored row by row as real and imaginary pairs. It is
 * made of 1-D transforms whose lengths are powers of two, the only kind for which JTransforms
 * neither allocates nor starts threads. Not thread-safe.
 */
final class Fourier {
  private final int width;
  private final int height;
  private final DoubleFFT_1D across;
  private final DoubleFFT_1D down;
  private final double[] column;

  Fourier(int width, int height) {
    this.width = width;
    this.height = height;
    across = new DoubleFFT_1D(width);
    down = new DoubleFFT_1D(height);
    column = new double[2 * height];
  }

  /** Returns a new tile of zeros. */
  double[] newTile() {
    return new double[2 * width * height];
  }

  void forward(double[] tile) {
    transform(tile, true);
  }

  /** Undoes {@link #forward}, but for a factor of width · height. */
  void backward(double[] tile) {
    transform(tile, false);
  }

  private void transform(double[] tile, boolean forward) {
    for (int y = 0; y < height; y++) {
      transform(across, tile, 2 * y * width, forward);
    }
    for (int x = 0; x < width; x++) {
      for (int y = 0; y < height; y++) {
        column[2 * y] = tile[2 * (y * width + x)];
        column[2 * y + 1] = tile[2 * (y * width + x) + 1];
      }
      transform(down, column, 0, forward);
      for (int y = 0; y < height; y++) {
        tile[2 * (y * width + x)] = column[2 * y];
        tile[2 * (y * width + x) + 1] = column[2 * y + 1];
      }
    }
  }

  private static void transform(DoubleFFT_1D line, double[] data, int offset, boolean forward) {
    if (forward) {
      line.complexForward(data, offset);
    } else {
      line.complexInverse(data, offset, false);
    }
  }
}
