package org.freefista.poisson.internal.camera;

import org.freefista.imaging.blur.Grid;

/**
 * Finds pixels that stand out more sharply than anything seen through the optics can.
 *
 * <p>Above the background, the neighbours of any pixel of a Gaussian spot have on average at least
 * exp(−1/2σ²) of its light. The same then holds for any sum of spots.
 */
final class Spikes {
  /** A spike leaves its neighbours less than this share of what a spot would give them. */
  private static final double SHARPNESS = 0.7;

  /** Some molecules are this much narrower than most. */
  private static final double NARROW = 0.8;

  private static final double DEVIATIONS = 5;

  private final double spill;

  /** Tells spikes from spots whose σ is so many pixels. */
  Spikes(double sigma) {
    spill = SHARPNESS * Math.exp(-1 / (2 * Math.pow(NARROW * sigma, 2) + 1.0 / 6));
  }

  /**
   * Marks the spikes of an image as broken.
   *
   * @param frames how many frames were averaged for it
   */
  void mark(Grid grid, double[] quanta, int frames, byte[] states) {
    int width = grid.width();
    int height = grid.height();
    for (int y = 0; y < height && Math.min(width, height) > 2; y++) {
      int above = reflect(y - 1, height) * width;
      int below = reflect(y + 1, height) * width;
      for (int x = 0; x < width; x++) {
        double own = quanta[y * width + x];
        double around =
            (quanta[above + x]
                    + quanta[below + x]
                    + quanta[y * width + reflect(x - 1, width)]
                    + quanta[y * width + reflect(x + 1, width)])
                / 4;
        double rise = own - around;
        if (rise * rise * frames > DEVIATIONS * DEVIATIONS * (Math.max(own, around) + 1)
            && isSpike(grid, quanta, x, y, frames)) {
          states[y * width + x] = Exposure.BROKEN;
        }
      }
    }
  }

  private boolean isSpike(Grid grid, double[] quanta, int x, int y, int frames) {
    double own = quanta[y * grid.width() + x];
    double base = darkestNear(grid, quanta, x, y);
    if (own < base) {
      return own < 0.5 * base - DEVIATIONS * Math.sqrt(Math.max(base, 1) / frames);
    }
    double around = 0;
    for (int k = 1; k < 9; k += 2) {
      int row = reflect(y + k / 3 - 1, grid.height());
      // A dead neighbour must not make a pixel look hot.
      around +=
          Math.max(quanta[row * grid.width() + reflect(x + k % 3 - 1, grid.width())], base) / 4;
    }
    double variance = (Math.max(around, 1) / 4 + spill * spill * Math.max(own, 1)) / frames;
    return own - around > DEVIATIONS * Math.sqrt(Math.max(own, 1) / frames)
        && around - base + 2 * Math.sqrt(variance) < spill * (own - base);
  }

  /** Returns the lowest of the eight pixels two steps away. */
  private static double darkestNear(Grid grid, double[] quanta, int x, int y) {
    double least = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 9; k++) {
      int row = reflect(y + 2 * (k / 3 - 1), grid.height());
      int column = reflect(x + 2 * (k % 3 - 1), grid.width());
      if (row != y || column != x) {
        least = Math.min(least, quanta[row * grid.width() + column]);
      }
    }
    return least;
  }

  private static int reflect(int position, int length) {
    return position < 0 ? -position : position < length ? position : 2 * length - 2 - position;
  }
}
