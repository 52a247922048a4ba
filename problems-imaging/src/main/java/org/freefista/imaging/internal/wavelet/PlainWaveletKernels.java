package org.freefista.imaging.internal.wavelet;

import java.util.Arrays;

/** The wavelet kernels in plain Java. */
final class PlainWaveletKernels implements WaveletKernels {
  @Override
  public void filter(
      FilterPair filters,
      double[] in,
      int[] lines,
      double[] out,
      int firstAt,
      int secondAt,
      int length) {
    Arrays.fill(out, firstAt, firstAt + length, 0);
    Arrays.fill(out, secondAt, secondAt + length, 0);
    // Every filter has an even number of taps.
    for (int j = 0; j < lines.length; j += 2) {
      addTwoLines(filters.first(), j, in, lines, out, firstAt, length);
      addTwoLines(filters.second(), j, in, lines, out, secondAt, length);
    }
  }

  private static void addTwoLines(
      double[] taps, int j, double[] in, int[] lines, double[] out, int at, int length) {
    double tap = taps[j];
    double nextTap = taps[j + 1];
    int line = lines[j];
    int nextLine = lines[j + 1];
    for (int i = 0; i < length; i++) {
      out[at + i] += tap * in[line + i] + nextTap * in[nextLine + i];
    }
  }
}
