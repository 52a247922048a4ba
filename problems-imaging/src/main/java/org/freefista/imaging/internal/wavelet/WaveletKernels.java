package org.freefista.imaging.internal.wavelet;

/** The hot loop of the wavelet transform. Implementations are stateless. */
interface WaveletKernels {
  static WaveletKernels best() {
    return new GatedWaveletKernels();
  }

  /**
   * For i below {@code length}, writes Σ_j first[j] · in[lines[j] + i] to out[firstAt + i], and the
   * same with the second filter to out[secondAt + i]. What is written does not overlap what is
   * read.
   */
  void filter(
      FilterPair filters,
      double[] in,
      int[] lines,
      double[] out,
      int firstAt,
      int secondAt,
      int length);
}
