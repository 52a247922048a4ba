package org.freefista.poisson.internal.background;

import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.maths.Smoothing;

/**
 * Finds the pixels that no molecule lights, without knowing how bright the background is.
 *
 * <p>A spot is curved everywhere, far into its tails, and haze hardly at all. So a pixel is dark if
 * the smoothed frame's second derivatives around it are no larger than noise makes them. Choosing
 * by curvature, unlike choosing by brightness, does not follow the noise down. Immutable.
 */
public final class Darkness {
  /** Noise alone exceeds this sum of three squared scores in one pixel of 200. */
  private static final double CURVED = 14;

  /** The lower quartile of that sum, for noise alone. */
  private static final double QUARTILE = 1.15;

  /** Where less than this share of a frame is flat, its darkest pixels are added. */
  private static final double FEWEST = 0.04;

  /** Taking away a wider smoothing takes a quarter off the variance of the second derivatives. */
  private static final double DETAIL = 1.3;

  private final Smoothing smoothing;
  private final Smoothing wider;
  private final int step;
  private final double straightVariance;
  private final double mixedVariance;

  /** Looks for spots whose σ is so many pixels. */
  public Darkness(double sigma) {
    smoothing = new Smoothing(Math.max(sigma, 0.7));
    wider = new Smoothing(2 * sigma);
    step = (int) Math.max(1, Math.round(sigma));
    double same = smoothing.overlap(0);
    double far = smoothing.overlap(2 * step);
    straightVariance = same * (6 * same - 8 * smoothing.overlap(step) + 2 * far);
    mixedVariance = 4 * (same - far) * (same - far);
  }

  /**
   * Returns how many times the expected variance the flatter parts of a frame show at a spot's
   * scale.
   */
  public double excess(Exposure frame, double[] background) {
    double[] smooth = smoothing.apply(frame.beyond(background), frame.grid());
    return Numbers.quantile(curvature(smooth, frame.grid(), background), 0.25) / QUARTILE;
  }

  /**
   * Returns 1/variance for each dark pixel, and 0 for the others.
   *
   * @param hazy whether the background is known to miss haze, whose own curvature is then excused
   */
  double[] weights(Exposure frame, double[] background, boolean hazy) {
    Grid grid = frame.grid();
    double[] smooth = smoothing.apply(frame.beyond(background), grid);
    double[] curvature = curvature(smooth, grid, background);
    if (hazy) {
      double[] detail = wider.apply(smooth, grid);
      for (int i = 0; i < detail.length; i++) {
        detail[i] = smooth[i] - detail[i];
      }
      double[] own = curvature(detail, grid, background);
      for (int i = 0; i < own.length; i++) {
        curvature[i] = Math.min(curvature[i], DETAIL * own[i]);
      }
    }
    double[] weights = new double[smooth.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = frame.isSeen(i) ? 1 / Math.max(background[i], 1) : 0;
    }
    for (int i = 0; i < weights.length; i++) {
      if (curvature[i] > CURVED) {
        clearAround(weights, grid, i % grid.width(), i / grid.width());
      }
    }
    int dark = 0;
    for (double weight : weights) {
      dark += weight > 0 ? 1 : 0;
    }
    if (dark < FEWEST * weights.length) {
      addDarkest(frame, background, smooth, weights);
    }
    return weights;
  }

  /** Ranks pixels by their neighbours, whose noise is independent of their own. */
  private void addDarkest(Exposure frame, double[] background, double[] smooth, double[] weights) {
    double[] around = frame.beyond(background);
    for (int i = 0; i < around.length; i++) {
      around[i] = frame.isSeen(i) ? smooth[i] - smoothing.ownShare() * around[i] : Double.MAX_VALUE;
    }
    double low = Numbers.quantile(around, FEWEST);
    for (int i = 0; i < around.length; i++) {
      if (frame.isSeen(i) && around[i] <= low) {
        weights[i] = 1 / Math.max(background[i], 1);
      }
    }
  }

  private double[] curvature(double[] smooth, Grid grid, double[] background) {
    int width = grid.width();
    double[] curvature = new double[smooth.length];
    for (int y = 0; y < grid.height(); y++) {
      int row = y * width;
      int above = Smoothing.mirror(y - step, grid.height()) * width;
      int below = Smoothing.mirror(y + step, grid.height()) * width;
      for (int x = 0; x < width; x++) {
        int left = Smoothing.mirror(x - step, width);
        int right = Smoothing.mirror(x + step, width);
        double xx = smooth[row + left] + smooth[row + right] - 2 * smooth[row + x];
        double yy = smooth[above + x] + smooth[below + x] - 2 * smooth[row + x];
        double xy =
            smooth[above + left]
                - smooth[above + right]
                - smooth[below + left]
                + smooth[below + right];
        curvature[row + x] =
            ((xx * xx + yy * yy) / straightVariance + xy * xy / mixedVariance)
                / Math.max(background[row + x], 1);
      }
    }
    return curvature;
  }

  private void clearAround(double[] weights, Grid grid, int x, int y) {
    for (int row = Math.max(y - step, 0); row <= Math.min(y + step, grid.height() - 1); row++) {
      for (int at = Math.max(x - step, 0); at <= Math.min(x + step, grid.width() - 1); at++) {
        weights[row * grid.width() + at] = 0;
      }
    }
  }
}
