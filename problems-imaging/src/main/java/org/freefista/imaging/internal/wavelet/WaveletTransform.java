package org.freefista.imaging.internal.wavelet;

import java.util.Arrays;

/**
 * The orthogonal, periodic, two-dimensional wavelet transform T of one channel.
 *
 * <p>Along an axis of length N a filter g of K taps gives out[k] = Σ_j g[j] · x[(2k + K/2 − j) mod
 * N]. An instance holds the coefficients and its scratch space, so a call allocates nothing and an
 * instance serves one thread at a time.
 */
final class WaveletTransform {
  private final WaveletKernels kernels;
  private final int width;
  private final int height;
  private final int levels;
  private final int taps;

  /** Low and high pass, over K consecutive samples from last to first. */
  private final FilterPair analysis;

  /** Gives two neighbouring samples, from K/2 low-pass and then K/2 high-pass coefficients. */
  private final FilterPair synthesis;

  /** One band after another, from the coarsest. */
  private final double[] coefficients;

  /** The smooth image that one level hands to the next. */
  private final double[] smooth;

  /** Rows that have been filtered in one direction. */
  private final double[] rows;

  /** The two halves of a row, each continued periodically. */
  private final double[] halves;

  private final int[] lines;

  /** The sides must be multiples of 2^levels. */
  WaveletTransform(WaveletKernels kernels, Wavelet wavelet, int levels, int width, int height) {
    this.kernels = kernels;
    this.width = width;
    this.height = height;
    this.levels = levels;
    double[] low = wavelet.lowPass();
    double[] high = wavelet.highPass();
    taps = low.length;
    analysis = new FilterPair(low, high);
    synthesis = new FilterPair(phase(low, high, 1), phase(low, high, 0));
    coefficients = new double[width * height];
    smooth = new double[coefficients.length / 4];
    rows = new double[2 * width];
    halves = new double[width + 2 * taps];
    lines = new int[taps];
  }

  private static double[] phase(double[] low, double[] high, int parity) {
    int half = low.length / 2;
    double[] taps = new double[low.length];
    Arrays.setAll(taps, t -> (t < half ? low : high)[2 * (t % half) + parity]);
    return taps;
  }

  /** Returns the array itself, which has one entry for each pixel. */
  double[] coefficients() {
    return coefficients;
  }

  /** Sets the coefficients to T x, for the channel that begins at {@code x[at]}. */
  void analyse(double[] x, int at) {
    analyseLevel(1, x, at);
    for (int level = 2; level <= levels; level++) {
      System.arraycopy(coefficients, 0, smooth, 0, band(level - 1, 1));
      analyseLevel(level, smooth, 0);
    }
  }

  /** Writes the image of the coefficients from {@code x[at]} on, and uses them up. */
  void synthesise(double[] x, int at) {
    for (int level = levels; level > 1; level--) {
      synthesiseLevel(level, smooth, 0);
      System.arraycopy(smooth, 0, coefficients, 0, band(level - 1, 1));
    }
    synthesiseLevel(1, x, at);
  }

  /**
   * Returns where a band begins: 0 is smooth; bit 0 is a high pass along rows, bit 1 down columns.
   */
  private int band(int level, int band) {
    return band * (coefficients.length >> (2 * level));
  }

  private void analyseLevel(int level, double[] image, int at) {
    int columns = width >> level;
    int bandRows = height >> level;
    for (int row = 0; row < bandRows; row++) {
      for (int j = 0; j < taps; j++) {
        lines[j] = at + wrap(2 * row + taps / 2 - j, 2 * bandRows) * 2 * columns;
      }
      kernels.filter(analysis, image, lines, rows, 0, 2 * columns, 2 * columns);
      analyseRow(0, columns, band(level, 0) + row * columns, band(level, 1) + row * columns);
      analyseRow(
          2 * columns, columns, band(level, 2) + row * columns, band(level, 3) + row * columns);
    }
  }

  /** Splits a row into even and odd samples, so that every tap reads a contiguous line. */
  private void analyseRow(int from, int columns, int lowAt, int highAt) {
    int even = taps / 2;
    int odd = even + columns + taps;
    for (int k = 0; k < columns; k++) {
      halves[even + k] = rows[from + 2 * k];
      halves[odd + k] = rows[from + 2 * k + 1];
    }
    continuePeriodically(even, odd, columns);
    for (int j = 0; j < taps; j++) {
      int sample = taps / 2 - j;
      lines[j] = ((sample & 1) == 0 ? even : odd) + (sample >> 1);
    }
    kernels.filter(analysis, halves, lines, coefficients, lowAt, highAt, columns);
  }

  /** Coefficients m to m + K/2 − 1 give the samples 2m + K/2 − 1 and 2m + K/2. */
  private void synthesiseLevel(int level, double[] image, int at) {
    int columns = width >> level;
    int bandRows = height >> level;
    int half = taps / 2;
    for (int row = 0; row < bandRows; row++) {
      for (int pass = 0; pass < 2; pass++) {
        int low = band(level, pass);
        int high = band(level, pass + 2);
        for (int t = 0; t < half; t++) {
          int line = wrap(row + t, bandRows) * columns;
          lines[t] = low + line;
          lines[half + t] = high + line;
        }
        kernels.filter(
            synthesis, coefficients, lines, rows, pass * columns, (pass + 2) * columns, columns);
      }
      synthesiseRow(0, columns, image, at + wrap(2 * row + half - 1, 2 * bandRows) * 2 * columns);
      synthesiseRow(
          2 * columns, columns, image, at + wrap(2 * row + half, 2 * bandRows) * 2 * columns);
    }
  }

  private void synthesiseRow(int from, int columns, double[] image, int at) {
    int half = taps / 2;
    int low = half;
    int high = low + columns + taps;
    System.arraycopy(rows, from, halves, low, columns);
    System.arraycopy(rows, from + columns, halves, high, columns);
    continuePeriodically(low, high, columns);
    // Starting at m = −⌊K/4⌋ puts the first pair at samples 0 and 1, or at −1 and 0.
    for (int t = 0; t < half; t++) {
      lines[t] = low + t - half / 2;
      lines[half + t] = high + t - half / 2;
    }
    kernels.filter(synthesis, halves, lines, rows, from, from + columns, columns);
    int first = at + half % 2 - 1;
    for (int k = 1; k < columns; k++) {
      image[first + 2 * k] = rows[from + k];
      image[first + 2 * k + 1] = rows[from + columns + k];
    }
    image[first < at ? at + 2 * columns - 1 : at] = rows[from];
    image[first + 1] = rows[from + columns];
  }

  /** Each copy reaches back one period, so this holds even if the filter is longer than the row. */
  private void continuePeriodically(int first, int second, int columns) {
    for (int k = 0; k < taps / 2; k++) {
      halves[first + columns + k] = halves[first + k];
      halves[first - 1 - k] = halves[first + columns - 1 - k];
      halves[second + columns + k] = halves[second + k];
      halves[second - 1 - k] = halves[second + columns - 1 - k];
    }
  }

  private static int wrap(int index, int period) {
    return index >= 0 && index < period ? index : Math.floorMod(index, period);
  }
}
