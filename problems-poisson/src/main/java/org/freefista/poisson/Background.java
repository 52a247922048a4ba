package org.freefista.poisson;

import java.util.Arrays;

/**
 * Estimates a frame's constant background, even where molecules light most of it.
 *
 * <p>A low quantile of the pixels would follow the noise down. So pixels are ranked by the mean of
 * their neighbours, whose noise is independent of their own, and the own values of the darkest are
 * averaged. Pixels are taken for as long as their neighbours are no brighter than that average.
 */
final class Background {
  /** The neighbours are the other pixels of a 5×5 square. */
  private static final int RADIUS = 2;

  /** At least so many pixels are averaged, which leaves a fifth of one pixel's noise. */
  private static final int FEWEST = 24;

  /** And at least one pixel in so many, so that a dark speck on a large frame does not decide. */
  private static final int RAREST = 200;

  private static final double HOT_DEVIATIONS = 10;

  private Background() {}

  /** Returns the photons in a pixel that no molecule lights. */
  static double estimate(int width, int height, double[] photons) {
    // The bits of a non-negative float sort as it does; the pixel's index rides below them.
    long[] ranked = new long[photons.length];
    for (int i = 0; i < ranked.length; i++) {
      float around = (float) neighbourMean(width, height, photons, i % width, i / width);
      ranked[i] = (long) Float.floatToIntBits(around) << Integer.SIZE | i;
    }
    Arrays.sort(ranked);
    int fewest = Math.max(Math.min(FEWEST, (ranked.length + 7) / 8), ranked.length / RAREST);
    double sum = 0;
    int taken = 0;
    for (long entry : ranked) {
      float around = Float.intBitsToFloat((int) (entry >> Integer.SIZE));
      if (taken >= fewest && around > sum / taken) {
        break;
      }
      double own = photons[(int) entry];
      if (!isHot(own, around)) {
        sum += own;
        taken++;
      }
    }
    return sum / Math.max(taken, 1);
  }

  /** A hot pixel or a cosmic ray has dark neighbours too, but lies far outside their noise. */
  private static boolean isHot(double own, double around) {
    return own > 2 * around + HOT_DEVIATIONS * Math.sqrt(around + 1);
  }

  private static double neighbourMean(int width, int height, double[] photons, int x, int y) {
    double sum = 0;
    int count = 0;
    for (int row = Math.max(y - RADIUS, 0); row <= Math.min(y + RADIUS, height - 1); row++) {
      for (int at = Math.max(x - RADIUS, 0); at <= Math.min(x + RADIUS, width - 1); at++) {
        if (row != y || at != x) {
          sum += photons[row * width + at];
          count++;
        }
      }
    }
    return sum / Math.max(count, 1);
  }
}
