package org.freefista.imaging.internal.wavelet;

/**
 * Goes between one row of a level's four bands and two rows of its image.
 *
 * <p>Along an axis of length N a filter g of K taps gives out[k] = Σ_j g[j] · x[(2k + K/2 − j) mod
 * N]. An instance serves one thread at a time.
 */
final class RowTransform {
  private final WaveletKernels kernels;
  private final double[] coefficients;

  /** K/2. */
  private final int half;

  /** Low and high pass, over K consecutive samples from last to first. */
  private final FilterPair analysis;

  /** Gives two neighbouring samples, from K/2 low-pass and then K/2 high-pass coefficients. */
  private final FilterPair synthesis;

  /** Two rows that have been filtered in one direction. */
  private final double[] rows;

  /** The two halves of a row, each continued periodically. */
  private final double[] halves;

  private final int[] lines;

  RowTransform(WaveletKernels kernels, Wavelet wavelet, int width, double[] coefficients) {
    this.kernels = kernels;
    this.coefficients = coefficients;
    half = wavelet.moments();
    analysis = new FilterPair(wavelet.lowPass(), wavelet.highPass());
    synthesis = new FilterPair(phase(1), phase(0));
    rows = new double[2 * width];
    halves = new double[width + 4 * half];
    lines = new int[2 * half];
  }

  private double[] phase(int parity) {
    double[] taps = new double[2 * half];
    for (int t = 0; t < half; t++) {
      taps[t] = analysis.first()[2 * t + parity];
      taps[half + t] = analysis.second()[2 * t + parity];
    }
    return taps;
  }

  void analyse(Level level, int row) {
    int columns = level.columns();
    for (int j = 0; j < lines.length; j++) {
      lines[j] = level.imageRow(2 * row + half - j);
    }
    kernels.filter(analysis, level.image(), lines, rows, 0, 2 * columns, 2 * columns);
    analyseAlong(0, columns, level.bandRow(0, row), level.bandRow(1, row));
    analyseAlong(2 * columns, columns, level.bandRow(2, row), level.bandRow(3, row));
  }

  /** Splits a row into even and odd samples, so that every tap reads a contiguous line. */
  private void analyseAlong(int from, int columns, int lowAt, int highAt) {
    int even = half;
    int odd = even + columns + 2 * half;
    for (int k = 0; k < columns; k++) {
      halves[even + k] = rows[from + 2 * k];
      halves[odd + k] = rows[from + 2 * k + 1];
    }
    continuePeriodically(even, odd, columns);
    for (int j = 0; j < lines.length; j++) {
      int sample = half - j;
      lines[j] = ((sample & 1) == 0 ? even : odd) + (sample >> 1);
    }
    kernels.filter(analysis, halves, lines, coefficients, lowAt, highAt, columns);
  }

  /** Coefficients m to m + K/2 − 1 give the samples 2m + K/2 − 1 and 2m + K/2. */
  void synthesise(Level level, int row) {
    int columns = level.columns();
    for (int pass = 0; pass < 2; pass++) {
      for (int t = 0; t < half; t++) {
        lines[t] = level.bandRow(pass, row + t);
        lines[half + t] = level.bandRow(pass + 2, row + t);
      }
      kernels.filter(
          synthesis, coefficients, lines, rows, pass * columns, (pass + 2) * columns, columns);
    }
    synthesiseAlong(0, columns, level.image(), level.imageRow(2 * row + half - 1));
    synthesiseAlong(2 * columns, columns, level.image(), level.imageRow(2 * row + half));
  }

  private void synthesiseAlong(int from, int columns, double[] image, int at) {
    int low = half;
    int high = low + columns + 2 * half;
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
    for (int k = 0; k < half; k++) {
      halves[first + columns + k] = halves[first + k];
      halves[first - 1 - k] = halves[first + columns - 1 - k];
      halves[second + columns + k] = halves[second + k];
      halves[second - 1 - k] = halves[second + columns - 1 - k];
    }
  }
}
