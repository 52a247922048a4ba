package org.freefista.poisson.internal.maths;

import org.freefista.imaging.blur.Grid;

/** A Gaussian filter for camera images, mirrored at their edges. Immutable. */
public final class Smoothing {
  private static final double REACH = 3;

  private final double[] taps;
  private final int radius;

  /** Makes the filter whose standard deviation is so many pixels. */
  public Smoothing(double sigma) {
    radius = Math.max(1, (int) Math.round(REACH * sigma));
    taps = new double[2 * radius + 1];
    for (int k = -radius; k <= radius; k++) {
      taps[k + radius] = Math.exp(-k * k / (2 * sigma * sigma));
    }
    double sum = Numbers.mean(taps) * taps.length;
    for (int k = 0; k < taps.length; k++) {
      taps[k] /= sum;
    }
  }

  /** Returns the index that stands for a position on an axis that is mirrored at its ends. */
  public static int mirror(int position, int length) {
    if (position >= 0 && position < length) {
      return position;
    }
    int folded = Math.floorMod(position, 2 * length);
    return folded < length ? folded : 2 * length - 1 - folded;
  }

  public int radius() {
    return radius;
  }

  /** Returns the weight of a pixel in its own smoothed value. */
  public double ownShare() {
    return taps[radius] * taps[radius];
  }

  /** Returns the share of the variance of independent pixels that is left after smoothing. */
  public double noiseShare() {
    return overlap(0) * overlap(0);
  }

  /** Returns the sum of the products of one axis's taps with themselves, shifted by so much. */
  public double overlap(int shift) {
    double sum = 0;
    for (int k = shift; k < taps.length; k++) {
      sum += taps[k] * taps[k - shift];
    }
    return sum;
  }

  /** Returns the smoothed image. */
  public double[] apply(double[] image, Grid grid) {
    int width = grid.width();
    double[] out = new double[image.length];
    double[] line = new double[width + 2 * radius];
    for (int y = 0; y < grid.height(); y++) {
      down(image, grid, y, line);
      for (int k = 1; k <= radius; k++) {
        line[radius - k] = line[radius + mirror(-k, width)];
        line[radius + width - 1 + k] = line[radius + mirror(width - 1 + k, width)];
      }
      across(line, out, y * width, width);
    }
    return out;
  }

  private void down(double[] image, Grid grid, int y, double[] line) {
    int width = grid.width();
    for (int x = 0; x < width; x++) {
      line[radius + x] = taps[radius] * image[y * width + x];
    }
    for (int k = 1; k <= radius; k++) {
      int above = mirror(y - k, grid.height()) * width;
      int below = mirror(y + k, grid.height()) * width;
      double tap = taps[radius + k];
      for (int x = 0; x < width; x++) {
        line[radius + x] += tap * (image[above + x] + image[below + x]);
      }
    }
  }

  private void across(double[] line, double[] out, int start, int width) {
    for (int x = 0; x < width; x++) {
      out[start + x] = taps[radius] * line[radius + x];
    }
    for (int k = 1; k <= radius; k++) {
      double tap = taps[radius + k];
      for (int x = 0; x < width; x++) {
        out[start + x] += tap * (line[radius + x - k] + line[radius + x + k]);
      }
    }
  }
}
