package org.freefista.imaging.internal.wavelet;

import org.freefista.core.kernel.VectorGate;

/** The plain kernels, until they have done enough work to repay compiling the vector ones. */
final class GatedWaveletKernels implements WaveletKernels {
  private static final VectorGate GATE = new VectorGate();
  private static final WaveletKernels PLAIN = new PlainWaveletKernels();

  /** Plain multiply-adds on these short lines cost about twice what the gate reckons with. */
  private static final long WORK_PER_TAP = 4;

  @Override
  public void filter(
      FilterPair filters,
      double[] in,
      int[] lines,
      double[] out,
      int firstAt,
      int secondAt,
      int length) {
    (GATE.opensFor(WORK_PER_TAP * lines.length * length) ? Late.VECTOR : PLAIN)
        .filter(filters, in, lines, out, firstAt, secondAt, length);
  }

  private static final class Late {
    static final WaveletKernels VECTOR = VectorWaveletKernels.create();
  }
}
