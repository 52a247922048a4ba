package org.freefista.core.penalty;

/**
 * The exact prox of Σ |xₖ₊₁ − xₖ| along one line of an array, by dynamic programming (Johnson,
 * 2013).
 *
 * <p>The least cost of the first k entries, as a function of the last one, has a derivative that is
 * piecewise linear. The next entry clips it to ±threshold and adds a line, so knots come and go at
 * the two ends only. Each entry adds two knots, which makes the time linear whatever the data.
 */
final class LineDenoiser {
  private final int length;
  private final int stride;
  private final double[] knots;

  /** How much the derivative's slope rises at each knot. */
  private final double[] bends;

  /** Given the entry after it, an entry is the same number clamped between these. */
  private final double[] lower;

  private final double[] upper;

  /** Makes the space of one thread, for lines whose entries lie {@code stride} apart. */
  LineDenoiser(int length, int stride) {
    this.length = length;
    this.stride = stride;
    knots = new double[2 * length];
    bends = new double[2 * length];
    lower = new double[length];
    upper = new double[length];
  }

  /** Denoises the line that begins at {@code start}. The output may be the input. */
  void denoise(double[] v, int start, double threshold, double[] out) {
    int first = length;
    int end = length;
    for (int k = 0; k < length; k++) {
      double clipped = k == 0 ? 0 : threshold;
      double level = k == length - 1 ? 0 : threshold;
      double entry = v[start + k * stride];

      // From the left, find where the derivative, slope · t − offset, reaches −level.
      double leftSlope = 1;
      double offset = entry + (clipped - level);
      for (; first < end && leftSlope * knots[first] < offset; first++) {
        leftSlope += bends[first];
        offset += bends[first] * knots[first];
      }
      lower[k] = offset / leftSlope;

      double rightSlope = 1;
      offset = entry - (clipped - level);
      for (; first < end && rightSlope * knots[end - 1] > offset; end--) {
        rightSlope -= bends[end - 1];
        offset -= bends[end - 1] * knots[end - 1];
      }
      upper[k] = offset / rightSlope;

      knots[--first] = lower[k];
      bends[first] = leftSlope;
      knots[end] = upper[k];
      bends[end++] = -rightSlope;
    }
    double x = lower[length - 1];
    for (int k = length - 1; k >= 0; k--) {
      x = x < lower[k] ? lower[k] : x > upper[k] ? upper[k] : x;
      out[start + k * stride] = x;
    }
  }
}
