package org.freefista.core.linear;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;

/** Convolution by direct sums, with zero outside the picture. */
final class Convolution implements LinearOperator {
  private final double[][] kernel;
  private final int height;
  private final int width;

  Convolution(double[][] kernel, int height, int width) {
    if (kernel.length == 0
        || Arrays.stream(kernel)
            .anyMatch(row -> row.length == 0 || row.length != kernel[0].length)) {
      throw new InvalidInputException("A kernel needs rows of one length, and at least one entry.");
    }
    this.kernel =
        Arrays.stream(kernel)
            .map(row -> RowValues.finite("The kernel's entry in column", row))
            .toArray(double[][]::new);
    this.height = height;
    this.width = width;
  }

  @Override
  public int rows() {
    return height * width;
  }

  @Override
  public int columns() {
    return height * width;
  }

  @Override
  public void apply(double[] x, double[] out) {
    sumShifts(x, 1, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    sumShifts(r, -1, out);
  }

  private void sumShifts(double[] in, int sign, double[] out) {
    if (Matrix.isParallel((long) in.length * kernel.length * kernel[0].length)) {
      Matrix.inRanges(height, (first, last) -> sumShifts(in, sign, first, last, out));
    } else {
      sumShifts(in, sign, 0, height, out);
    }
  }

  /** Each entry of the kernel adds a copy of the input, shifted by ± its offset from the centre. */
  private void sumShifts(double[] in, int sign, int first, int last, double[] out) {
    Arrays.fill(out, first * width, last * width, 0);
    for (int row = first; row < last; row++) {
      for (int i = 0; i < kernel.length; i++) {
        int source = row - sign * (i - kernel.length / 2);
        if (source >= 0 && source < height) {
          addRow(in, source * width, kernel[i], sign, out, row * width);
        }
      }
    }
  }

  private void addRow(double[] in, int from, double[] taps, int sign, double[] out, int to) {
    for (int k = 0; k < taps.length; k++) {
      int shift = sign * (k - taps.length / 2);
      double tap = taps[k];
      for (int j = Math.max(shift, 0), end = width + Math.min(shift, 0); j < end; j++) {
        out[to + j] += tap * in[from + j - shift];
      }
    }
  }
}
