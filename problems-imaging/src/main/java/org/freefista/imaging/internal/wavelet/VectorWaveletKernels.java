package org.freefista.imaging.internal.wavelet;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/** The wavelet kernels on the Vector API. */
final class VectorWaveletKernels implements WaveletKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();
  private static final WaveletKernels PLAIN = new PlainWaveletKernels();

  private VectorWaveletKernels() {}

  /** Returns the interface, so that verifying a caller does not load this class. */
  static WaveletKernels create() {
    return new VectorWaveletKernels();
  }

  @Override
  public void filter(
      FilterPair filters,
      double[] in,
      int[] lines,
      double[] out,
      int firstAt,
      int secondAt,
      int length) {
    int block = 4 * LANES;
    if (length < block) {
      PLAIN.filter(filters, in, lines, out, firstAt, secondAt, length);
      return;
    }
    for (int i = 0; i < length; i += block) {
      // The last block steps back to fit, and writes some values a second time.
      int from = Math.min(i, length - block);
      filterBlock(filters, in, lines, from, out, firstAt + from, secondAt + from);
    }
  }

  /** Eight independent sums keep the multiply-add units busy. */
  private static void filterBlock(
      FilterPair filters,
      double[] in,
      int[] lines,
      int from,
      double[] out,
      int firstAt,
      int secondAt) {
    DoubleVector first0 = DoubleVector.zero(SPECIES);
    DoubleVector first1 = first0;
    DoubleVector first2 = first0;
    DoubleVector first3 = first0;
    DoubleVector second0 = first0;
    DoubleVector second1 = first0;
    DoubleVector second2 = first0;
    DoubleVector second3 = first0;
    for (int j = 0; j < lines.length; j++) {
      DoubleVector firstTap = DoubleVector.broadcast(SPECIES, filters.first()[j]);
      DoubleVector secondTap = DoubleVector.broadcast(SPECIES, filters.second()[j]);
      int at = lines[j] + from;
      DoubleVector in0 = DoubleVector.fromArray(SPECIES, in, at);
      DoubleVector in1 = DoubleVector.fromArray(SPECIES, in, at + LANES);
      DoubleVector in2 = DoubleVector.fromArray(SPECIES, in, at + 2 * LANES);
      DoubleVector in3 = DoubleVector.fromArray(SPECIES, in, at + 3 * LANES);
      first0 = in0.mul(firstTap).add(first0);
      first1 = in1.mul(firstTap).add(first1);
      first2 = in2.mul(firstTap).add(first2);
      first3 = in3.mul(firstTap).add(first3);
      second0 = in0.mul(secondTap).add(second0);
      second1 = in1.mul(secondTap).add(second1);
      second2 = in2.mul(secondTap).add(second2);
      second3 = in3.mul(secondTap).add(second3);
    }
    first0.intoArray(out, firstAt);
    first1.intoArray(out, firstAt + LANES);
    first2.intoArray(out, firstAt + 2 * LANES);
    first3.intoArray(out, firstAt + 3 * LANES);
    second0.intoArray(out, secondAt);
    second1.intoArray(out, secondAt + LANES);
    second2.intoArray(out, secondAt + 2 * LANES);
    second3.intoArray(out, secondAt + 3 * LANES);
  }
}
