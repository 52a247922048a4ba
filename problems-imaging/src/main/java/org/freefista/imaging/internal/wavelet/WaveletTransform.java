package org.freefista.imaging.internal.wavelet;

import java.util.Arrays;
import org.freefista.core.Workers;

/**
 * The orthogonal, periodic, two-dimensional wavelet transform T of one channel.
 *
 * <p>An instance holds the coefficients and its scratch space, so a call allocates no array and an
 * instance serves one caller at a time. Large levels are sliced among the current workers.
 */
final class WaveletTransform {
  /** Moving a smaller slice to another core costs more than it saves. */
  private static final int SLICE_PIXELS = 1 << 16;

  private static final int MOST_SLICES = 64;

  private final int width;
  private final int height;
  private final int levels;

  /** One band after another, from the coarsest. */
  private final double[] coefficients;

  /** The smooth image that one level hands to the next. */
  private final double[] smooth;

  /** One for each slice. */
  private final RowTransform[] rowTransforms;

  private interface RowStep {
    void apply(RowTransform transform, Level level, int row);
  }

  /** The sides must be multiples of 2^levels. */
  WaveletTransform(WaveletKernels kernels, Wavelet wavelet, int levels, int width, int height) {
    this.width = width;
    this.height = height;
    this.levels = levels;
    coefficients = new double[width * height];
    smooth = new double[coefficients.length / 4];
    rowTransforms = new RowTransform[slices(coefficients.length)];
    Arrays.setAll(rowTransforms, slice -> new RowTransform(kernels, wavelet, width, coefficients));
  }

  /** Returns the array itself, which has one entry for each pixel. */
  double[] coefficients() {
    return coefficients;
  }

  /** Sets the coefficients to T x, for the channel that begins at {@code x[at]}. */
  void analyse(double[] x, int at) {
    forEachRow(level(1, x, at), RowTransform::analyse);
    for (int depth = 2; depth <= levels; depth++) {
      Level level = level(depth, smooth, 0);
      System.arraycopy(coefficients, 0, smooth, 0, level.pixels());
      forEachRow(level, RowTransform::analyse);
    }
  }

  /** Writes the image of the coefficients from {@code x[at]} on, and uses them up. */
  void synthesise(double[] x, int at) {
    for (int depth = levels; depth > 1; depth--) {
      Level level = level(depth, smooth, 0);
      forEachRow(level, RowTransform::synthesise);
      System.arraycopy(smooth, 0, coefficients, 0, level.pixels());
    }
    forEachRow(level(1, x, at), RowTransform::synthesise);
  }

  private Level level(int depth, double[] image, int at) {
    return new Level(image, at, width >> depth, height >> depth);
  }

  private void forEachRow(Level level, RowStep step) {
    int slices = slices(level.pixels());
    int rows = (level.rows() - 1) / slices + 1;
    Workers.current()
        .forEach(
            slices,
            slice -> {
              for (int row = slice * rows;
                  row < Math.min(level.rows(), (slice + 1) * rows);
                  row++) {
                step.apply(rowTransforms[slice], level, row);
              }
            });
  }

  private static int slices(int pixels) {
    return Math.max(1, Math.min(MOST_SLICES, pixels / SLICE_PIXELS));
  }
}
