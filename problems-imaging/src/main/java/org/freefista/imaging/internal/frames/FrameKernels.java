package org.freefista.imaging.internal.frames;

import org.freefista.core.kernel.VectorGate;

/**
 * The hot loops of the frames model. Implementations are stateless.
 *
 * <p>They work on blocks of {@link #lanes} neighbouring columns, five pixels tall, laid end to end
 * in lines. A {@code double[][]} is five such lines, one for each filter or tap; a {@code count} is
 * a multiple of the lanes.
 */
interface FrameKernels {
  static FrameKernels best() {
    return VectorGate.isUsable() ? VectorFrameKernels.create() : new PlainFrameKernels();
  }

  int lanes();

  /**
   * Applies the five filters to the samples in[at + k · stride], for each block's {@code at}, which
   * is its entry in {@code blocks} plus {@code shift}.
   */
  void analyse(double[] in, int[] blocks, int shift, int stride, double[][] responses);

  /** Adds the adjoint of {@link #analyse}, with no shift, to {@code out}. */
  void addSynthesis(double[][] responses, int[] blocks, int stride, double[] out);

  /**
   * Applies the five filters along a line and clips their responses to ± widths. Writes what the
   * adjoint owes to sample i + k to shares[k][i + {@link Cosines#REACH}], doubled.
   */
  void clipAlong(double[] line, double[][] widths, int count, double[][] shares);

  /** Writes to each sample half the sum of its five shares. */
  void collect(double[][] shares, int count, double[] line);
}
