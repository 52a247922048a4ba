package org.freefista.imaging.internal.frames;

import static org.freefista.imaging.internal.frames.Cosines.C0;
import static org.freefista.imaging.internal.frames.Cosines.C18;
import static org.freefista.imaging.internal.frames.Cosines.C36;
import static org.freefista.imaging.internal.frames.Cosines.C54;
import static org.freefista.imaging.internal.frames.Cosines.C72;
import static org.freefista.imaging.internal.frames.Cosines.FLAT;
import static org.freefista.imaging.internal.frames.Cosines.REACH;

/** The frame kernels in plain Java. */
final class PlainFrameKernels implements FrameKernels {
  @Override
  public int lanes() {
    return 1;
  }

  @Override
  public void analyse(double[] in, int[] blocks, int shift, int stride, double[][] responses) {
    for (int i = 0; i < blocks.length; i++) {
      int at = blocks[i] + shift;
      double middle = in[at + 2 * stride];
      double outerSum = in[at] + in[at + 4 * stride];
      double innerSum = in[at + stride] + in[at + 3 * stride];
      double outerSlope = in[at] - in[at + 4 * stride];
      double innerSlope = in[at + stride] - in[at + 3 * stride];
      responses[0][i] = FLAT * (outerSum + innerSum + middle);
      responses[1][i] = C18 * outerSlope + C54 * innerSlope;
      responses[2][i] = C36 * outerSum - C72 * innerSum - C0 * middle;
      responses[3][i] = C54 * outerSlope - C18 * innerSlope;
      responses[4][i] = C72 * outerSum - C36 * innerSum + C0 * middle;
    }
  }

  @Override
  public void addSynthesis(double[][] responses, int[] blocks, int stride, double[] out) {
    for (int i = 0; i < blocks.length; i++) {
      int at = blocks[i];
      double flat = FLAT * responses[0][i];
      double outerEven = flat + C36 * responses[2][i] + C72 * responses[4][i];
      double innerEven = flat - C72 * responses[2][i] - C36 * responses[4][i];
      double outerOdd = C18 * responses[1][i] + C54 * responses[3][i];
      double innerOdd = C54 * responses[1][i] - C18 * responses[3][i];
      out[at] += outerEven + outerOdd;
      out[at + stride] += innerEven + innerOdd;
      out[at + 2 * stride] += flat + C0 * (responses[4][i] - responses[2][i]);
      out[at + 3 * stride] += innerEven - innerOdd;
      out[at + 4 * stride] += outerEven - outerOdd;
    }
  }

  @Override
  public void clipAlong(double[] line, double[][] widths, int count, double[][] shares) {
    for (int i = 0; i < count; i++) {
      double middle = line[i + 2];
      double outerSum = line[i] + line[i + 4];
      double innerSum = line[i + 1] + line[i + 3];
      double outerSlope = line[i] - line[i + 4];
      double innerSlope = line[i + 1] - line[i + 3];
      double flat = FLAT * twiceClipped(FLAT * (outerSum + innerSum + middle), widths[0][i]);
      double first = twiceClipped(C18 * outerSlope + C54 * innerSlope, widths[1][i]);
      double second = twiceClipped(C36 * outerSum - C72 * innerSum - C0 * middle, widths[2][i]);
      double third = twiceClipped(C54 * outerSlope - C18 * innerSlope, widths[3][i]);
      double fourth = twiceClipped(C72 * outerSum - C36 * innerSum + C0 * middle, widths[4][i]);
      double outerEven = flat + C36 * second + C72 * fourth;
      double innerEven = flat - C72 * second - C36 * fourth;
      double outerOdd = C18 * first + C54 * third;
      double innerOdd = C54 * first - C18 * third;
      shares[0][i + REACH] = outerEven + outerOdd;
      shares[1][i + REACH] = innerEven + innerOdd;
      shares[2][i + REACH] = flat + C0 * (fourth - second);
      shares[3][i + REACH] = innerEven - innerOdd;
      shares[4][i + REACH] = outerEven - outerOdd;
    }
  }

  /** Java's min and max must order NaN and −0, which makes them several times slower than this. */
  static double twiceClipped(double value, double width) {
    return Math.abs(value + width) - Math.abs(value - width);
  }

  @Override
  public void collect(double[][] shares, int count, double[] line) {
    for (int i = 0; i < count; i++) {
      line[i] =
          (shares[0][i + 4] + shares[1][i + 3] + shares[2][i + 2] + shares[3][i + 1] + shares[4][i])
              / 2;
    }
  }
}
