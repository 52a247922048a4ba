package org.freefista.imaging.internal.frames;

import static org.freefista.imaging.internal.frames.Cosines.C0;
import static org.freefista.imaging.internal.frames.Cosines.C18;
import static org.freefista.imaging.internal.frames.Cosines.C36;
import static org.freefista.imaging.internal.frames.Cosines.C54;
import static org.freefista.imaging.internal.frames.Cosines.C72;
import static org.freefista.imaging.internal.frames.Cosines.FLAT;
import static org.freefista.imaging.internal.frames.Cosines.REACH;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The frame kernels on the Vector API, line for line as in {@link PlainFrameKernels}. No vector is
 * passed to a helper, because one that is not inlined would put every vector on the heap.
 */
final class VectorFrameKernels implements FrameKernels {
  private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
  private static final int LANES = SPECIES.length();

  /**
   * The class of every vector here. Once other vector code has run, the compiler of Java 17 loses
   * track of it, and stores through the heap at a quarter of the speed unless a cast reminds it.
   */
  private static final Class<? extends DoubleVector> EXACT = DoubleVector.zero(SPECIES).getClass();

  private VectorFrameKernels() {}

  /** Returns the interface, so that verifying a caller does not load this class. */
  static FrameKernels create() {
    return new VectorFrameKernels();
  }

  @Override
  public int lanes() {
    return LANES;
  }

  @Override
  public void analyse(double[] in, int[] blocks, int shift, int stride, double[][] responses) {
    for (int block = 0; block < blocks.length; block++) {
      int at = blocks[block] + shift;
      int i = block * LANES;
      DoubleVector in0 = DoubleVector.fromArray(SPECIES, in, at);
      DoubleVector in1 = DoubleVector.fromArray(SPECIES, in, at + stride);
      DoubleVector middle = DoubleVector.fromArray(SPECIES, in, at + 2 * stride);
      DoubleVector in3 = DoubleVector.fromArray(SPECIES, in, at + 3 * stride);
      DoubleVector in4 = DoubleVector.fromArray(SPECIES, in, at + 4 * stride);
      DoubleVector outerSum = in0.add(in4);
      DoubleVector innerSum = in1.add(in3);
      DoubleVector outerSlope = in0.sub(in4);
      DoubleVector innerSlope = in1.sub(in3);
      DoubleVector centre = middle.mul(C0);
      EXACT.cast(outerSum.add(innerSum).add(middle).mul(FLAT)).intoArray(responses[0], i);
      EXACT.cast(outerSlope.mul(C18).add(innerSlope.mul(C54))).intoArray(responses[1], i);
      EXACT.cast(outerSum.mul(C36).sub(innerSum.mul(C72)).sub(centre)).intoArray(responses[2], i);
      EXACT.cast(outerSlope.mul(C54).sub(innerSlope.mul(C18))).intoArray(responses[3], i);
      EXACT.cast(outerSum.mul(C72).sub(innerSum.mul(C36)).add(centre)).intoArray(responses[4], i);
    }
  }

  @Override
  public void addSynthesis(double[][] responses, int[] blocks, int stride, double[] out) {
    for (int block = 0; block < blocks.length; block++) {
      int at = blocks[block];
      int i = block * LANES;
      DoubleVector flat = DoubleVector.fromArray(SPECIES, responses[0], i).mul(FLAT);
      DoubleVector first = DoubleVector.fromArray(SPECIES, responses[1], i);
      DoubleVector second = DoubleVector.fromArray(SPECIES, responses[2], i);
      DoubleVector third = DoubleVector.fromArray(SPECIES, responses[3], i);
      DoubleVector fourth = DoubleVector.fromArray(SPECIES, responses[4], i);
      DoubleVector outerEven = flat.add(second.mul(C36)).add(fourth.mul(C72));
      DoubleVector innerEven = flat.sub(second.mul(C72)).sub(fourth.mul(C36));
      DoubleVector outerOdd = first.mul(C18).add(third.mul(C54));
      DoubleVector innerOdd = first.mul(C54).sub(third.mul(C18));
      EXACT
          .cast(DoubleVector.fromArray(SPECIES, out, at).add(outerEven.add(outerOdd)))
          .intoArray(out, at);
      at += stride;
      EXACT
          .cast(DoubleVector.fromArray(SPECIES, out, at).add(innerEven.add(innerOdd)))
          .intoArray(out, at);
      at += stride;
      EXACT
          .cast(DoubleVector.fromArray(SPECIES, out, at).add(flat.add(fourth.sub(second).mul(C0))))
          .intoArray(out, at);
      at += stride;
      EXACT
          .cast(DoubleVector.fromArray(SPECIES, out, at).add(innerEven.sub(innerOdd)))
          .intoArray(out, at);
      at += stride;
      EXACT
          .cast(DoubleVector.fromArray(SPECIES, out, at).add(outerEven.sub(outerOdd)))
          .intoArray(out, at);
    }
  }

  /** Two loops, because a single one is too long for the compiler to keep off the heap. */
  @Override
  public void clipAlong(double[] line, double[][] widths, int count, double[][] shares) {
    clip(line, widths, count, shares);
    share(count, shares);
  }

  private static void clip(double[] line, double[][] widths, int count, double[][] shares) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector in0 = DoubleVector.fromArray(SPECIES, line, i);
      DoubleVector in1 = DoubleVector.fromArray(SPECIES, line, i + 1);
      DoubleVector middle = DoubleVector.fromArray(SPECIES, line, i + 2);
      DoubleVector in3 = DoubleVector.fromArray(SPECIES, line, i + 3);
      DoubleVector in4 = DoubleVector.fromArray(SPECIES, line, i + 4);
      DoubleVector outerSum = in0.add(in4);
      DoubleVector innerSum = in1.add(in3);
      DoubleVector outerSlope = in0.sub(in4);
      DoubleVector innerSlope = in1.sub(in3);
      DoubleVector centre = middle.mul(C0);
      DoubleVector flat = outerSum.add(innerSum).add(middle).mul(FLAT);
      DoubleVector first = outerSlope.mul(C18).add(innerSlope.mul(C54));
      DoubleVector second = outerSum.mul(C36).sub(innerSum.mul(C72)).sub(centre);
      DoubleVector third = outerSlope.mul(C54).sub(innerSlope.mul(C18));
      DoubleVector fourth = outerSum.mul(C72).sub(innerSum.mul(C36)).add(centre);

      DoubleVector width = DoubleVector.fromArray(SPECIES, widths[0], i);
      EXACT
          .cast(flat.add(width).abs().sub(flat.sub(width).abs()).mul(FLAT))
          .intoArray(shares[0], i + REACH);
      width = DoubleVector.fromArray(SPECIES, widths[1], i);
      EXACT
          .cast(first.add(width).abs().sub(first.sub(width).abs()))
          .intoArray(shares[1], i + REACH);
      width = DoubleVector.fromArray(SPECIES, widths[2], i);
      EXACT
          .cast(second.add(width).abs().sub(second.sub(width).abs()))
          .intoArray(shares[2], i + REACH);
      width = DoubleVector.fromArray(SPECIES, widths[3], i);
      EXACT
          .cast(third.add(width).abs().sub(third.sub(width).abs()))
          .intoArray(shares[3], i + REACH);
      width = DoubleVector.fromArray(SPECIES, widths[4], i);
      EXACT
          .cast(fourth.add(width).abs().sub(fourth.sub(width).abs()))
          .intoArray(shares[4], i + REACH);
    }
  }

  private static void share(int count, double[][] shares) {
    for (int i = 0; i < count; i += LANES) {
      DoubleVector flat = DoubleVector.fromArray(SPECIES, shares[0], i + REACH);
      DoubleVector first = DoubleVector.fromArray(SPECIES, shares[1], i + REACH);
      DoubleVector second = DoubleVector.fromArray(SPECIES, shares[2], i + REACH);
      DoubleVector third = DoubleVector.fromArray(SPECIES, shares[3], i + REACH);
      DoubleVector fourth = DoubleVector.fromArray(SPECIES, shares[4], i + REACH);
      DoubleVector outerEven = flat.add(second.mul(C36)).add(fourth.mul(C72));
      DoubleVector innerEven = flat.sub(second.mul(C72)).sub(fourth.mul(C36));
      DoubleVector outerOdd = first.mul(C18).add(third.mul(C54));
      DoubleVector innerOdd = first.mul(C54).sub(third.mul(C18));
      EXACT.cast(outerEven.add(outerOdd)).intoArray(shares[0], i + REACH);
      EXACT.cast(innerEven.add(innerOdd)).intoArray(shares[1], i + REACH);
      EXACT.cast(flat.add(fourth.sub(second).mul(C0))).intoArray(shares[2], i + REACH);
      EXACT.cast(innerEven.sub(innerOdd)).intoArray(shares[3], i + REACH);
      EXACT.cast(outerEven.sub(outerOdd)).intoArray(shares[4], i + REACH);
    }
  }

  @Override
  public void collect(double[][] shares, int count, double[] line) {
    for (int i = 0; i < count; i += LANES) {
      EXACT
          .cast(
              DoubleVector.fromArray(SPECIES, shares[0], i + 4)
                  .add(DoubleVector.fromArray(SPECIES, shares[1], i + 3))
                  .add(DoubleVector.fromArray(SPECIES, shares[2], i + 2))
                  .add(DoubleVector.fromArray(SPECIES, shares[3], i + 1))
                  .add(DoubleVector.fromArray(SPECIES, shares[4], i))
                  .mul(0.5))
          .intoArray(line, i);
    }
  }
}
