package org.freefista.poisson.internal.survey;

import java.util.List;
import java.util.OptionalDouble;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.maths.Smoothing;

/**
 * Guesses the width of spots from nothing. The difference of two Gaussian filters answers most
 * strongly to a spot whose σ lies between theirs.
 */
final class ScaleSpace {
  private static final double FINEST = 0.35;
  private static final double RATIO = Math.sqrt(2);
  private static final int DIFFERENCES = 9;

  /** The variance of such a difference of white noise is this over the finer σ squared. */
  private static final double NOISE_SHARE = 0.0133;

  private static final double DEVIATIONS = 5.5;
  private static final int ENOUGH_SPOTS = 30;
  private static final int ENOUGH_PIXELS = 50_000;
  private static final int FEWEST_BLINKS = 5;

  private ScaleSpace() {}

  /** Returns σ in camera pixels, to within about a third, if the frames have any spots. */
  static OptionalDouble sigma(List<Exposure> frames) {
    Numbers widths = frames.size() > 1 ? widths(frames, 1, DIFFERENCES) : new Numbers();
    if (widths.size() < FEWEST_BLINKS) {
      widths = widths(frames, 0, DIFFERENCES - 2);
    }
    // Molecules that overlap look wide, and nothing looks narrow.
    return widths.size() == 0 ? OptionalDouble.empty() : OptionalDouble.of(widths.quantile(0.4));
  }

  /**
   * Searches frames, or with a lag of 1 their differences. Those hold what blinks; anything wide
   * that does not may as well be haze, so fewer scales are searched for it.
   */
  private static Numbers widths(List<Exposure> frames, int lag, int scales) {
    Numbers widths = new Numbers();
    Grid grid = frames.get(0).grid();
    for (int k = lag;
        k < frames.size()
            && widths.size() < ENOUGH_SPOTS
            && (long) (k - lag) * grid.pixels() < ENOUGH_PIXELS;
        k++) {
      double[] level = Numbers.filled(grid.pixels(), Numbers.quantile(frames.get(k).quanta(), 0.5));
      double[] image = frames.get(k).beyond(level);
      double[] variance = level.clone();
      double[] other = lag == 0 ? new double[image.length] : frames.get(k - lag).beyond(level);
      for (int i = 0; i < image.length; i++) {
        variance[i] += image[i] + lag * (level[i] + other[i]);
        image[i] -= other[i];
      }
      search(grid, image, new Smoothing(1).apply(variance, grid), scales, widths);
    }
    return widths;
  }

  private static void search(
      Grid grid, double[] image, double[] variance, int scales, Numbers widths) {
    double[] finer = new Smoothing(FINEST).apply(image, grid);
    double[][] bands = new double[3][];
    for (int step = 0; step < scales; step++) {
      double scale = FINEST * Math.pow(RATIO, step);
      double[] coarser = new Smoothing(scale * RATIO).apply(image, grid);
      double[] band = new double[image.length];
      for (int i = 0; i < band.length; i++) {
        band[i] = finer[i] - coarser[i];
      }
      bands = new double[][] {bands[1], bands[2], band};
      double middle = scale / RATIO;
      // Narrow filters pass more noise on a grid than the formula says.
      double share = NOISE_SHARE / (middle * middle) * (middle < 0.6 ? 2 : 1);
      for (int i = 0; step >= 2 && i < band.length; i++) {
        double own = bands[1][i];
        if (own > 0
            && own * own > DEVIATIONS * DEVIATIONS * share * Math.max(variance[i], 1)
            && isPeak(bands, grid, i)) {
          double shift = (band[i] - bands[0][i]) / (2 * own - band[i] - bands[0][i]) / 2;
          widths.add(middle * Math.pow(RATIO, 0.5 + shift));
        }
      }
      finer = coarser;
    }
  }

  private static boolean isPeak(double[][] bands, Grid grid, int pixel) {
    int x = pixel % grid.width();
    int y = pixel / grid.width();
    if (x == 0 || y == 0 || x == grid.width() - 1 || y == grid.height() - 1) {
      return false;
    }
    double own = bands[1][pixel];
    for (int k = 0; k < 9; k++) {
      if (bands[1][pixel + (k / 3 - 1) * grid.width() + k % 3 - 1] > own) {
        return false;
      }
    }
    return own > bands[0][pixel] && own > bands[2][pixel];
  }
}
