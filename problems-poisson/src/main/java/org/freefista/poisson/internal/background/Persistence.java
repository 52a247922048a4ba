package org.freefista.poisson.internal.background;

import java.util.Arrays;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.maths.Smoothing;
import org.freefista.poisson.internal.optics.Box;

/**
 * What stays the same through a stack: the background, however sharp, and spots that never blink.
 */
final class Persistence {
  private static final double DEVIATIONS = 4;

  /**
   * A spot curves by 0.6/σ² of its height above its surroundings in every direction; haze by 0.15,
   * and an edge not at all.
   */
  private static final double SPOT_LIKE = 0.3;

  private static final double SURROUNDINGS = 3;

  private Persistence() {}

  /** Returns each pixel's median over some frames; a broken pixel gets the median of all. */
  static double[] median(List<Exposure> frames) {
    double[] factors = factors(frames);
    double level = factors[0] * Numbers.quantile(frames.get(0).quanta(), 0.5);
    double[] median = new double[frames.get(0).quanta().length];
    double[] values = new double[frames.size()];
    for (int i = 0; i < median.length; i++) {
      for (int k = 0; k < values.length; k++) {
        Exposure frame = frames.get(k);
        values[k] = frame.states()[i] == Exposure.BROKEN ? level : factors[k] * frame.quanta()[i];
      }
      Arrays.sort(values);
      double middle = (values[values.length / 2] + values[(values.length - 1) / 2]) / 2;
      median[i] = Math.max(middle, Background.FLOOR);
    }
    return median;
  }

  /**
   * Returns each pixel's value in the frame in which its neighbours are darkest. Their noise is
   * independent of its own, so this does not follow the noise down.
   */
  static double[] darkest(List<Exposure> frames, double sigma) {
    double[] factors = factors(frames);
    Smoothing smoothing = new Smoothing(Math.max(sigma, 0.7));
    double[] darkest = new double[frames.get(0).quanta().length];
    double[] lowest = Numbers.filled(darkest.length, Double.POSITIVE_INFINITY);
    for (int k = 0; k < frames.size(); k++) {
      double[] quanta = frames.get(k).quanta();
      double[] smooth = smoothing.apply(quanta, frames.get(k).grid());
      for (int i = 0; i < darkest.length; i++) {
        double around = factors[k] * (smooth[i] - smoothing.ownShare() * quanta[i]);
        if (around < lowest[i]) {
          lowest[i] = around;
          darkest[i] = factors[k] * quanta[i];
        }
      }
    }
    return darkest;
  }

  /** Returns what evens out the frames' levels, so that bleaching does not decide their order. */
  private static double[] factors(List<Exposure> frames) {
    double[] factors = new double[frames.size()];
    for (int k = 0; k < factors.length; k++) {
      // A few quanta are added, since the quantiles of a nearly dark frame move in steps.
      factors[k] = Math.max(Numbers.quantile(frames.get(k).quanta(), 0.2), 0) + 2;
    }
    double usual = Numbers.quantile(factors, 0.5);
    for (int k = 0; k < factors.length; k++) {
      factors[k] = usual / factors[k];
    }
    return factors;
  }

  /**
   * Returns the pixels lit by the spots in a median of so many frames: beads, and lasting
   * molecules.
   */
  static boolean[] spots(Grid grid, double[] median, int frames, double sigma) {
    Smoothing matched = new Smoothing(sigma);
    double[] smooth = matched.apply(median, grid);
    double[] around = new Smoothing(SURROUNDINGS * sigma).apply(median, grid);
    boolean[] lit = new boolean[median.length];
    for (int i = 0; i < lit.length; i++) {
      double height = smooth[i] - around[i];
      double noise = Math.sqrt(matched.noiseShare() * Math.max(around[i], 1) / frames);
      int x = i % grid.width();
      int y = i / grid.width();
      // The mirror at an edge turns any slope into a peak.
      int edge = Math.min(Math.min(x, grid.width() - 1 - x), Math.min(y, grid.height() - 1 - y));
      if (edge >= sigma
          && height > DEVIATIONS * noise
          && leastCurvature(grid, smooth, x, y) * sigma * sigma > SPOT_LIKE * height + 2 * noise) {
        double reach = sigma * Math.sqrt(2 * Math.log(2 * height / noise));
        Box box =
            Box.around(x + 0.5, y + 0.5, reach).within(new Box(0, 0, grid.width(), grid.height()));
        for (int row = box.top(); row < box.bottom(); row++) {
          Arrays.fill(lit, row * grid.width() + box.left(), row * grid.width() + box.right(), true);
        }
      }
    }
    return lit;
  }

  /** Returns the smaller eigenvalue of minus the Hessian. */
  private static double leastCurvature(Grid grid, double[] image, int x, int y) {
    int row = y * grid.width();
    int above = Smoothing.mirror(y - 1, grid.height()) * grid.width();
    int below = Smoothing.mirror(y + 1, grid.height()) * grid.width();
    int left = Smoothing.mirror(x - 1, grid.width());
    int right = Smoothing.mirror(x + 1, grid.width());
    double xx = 2 * image[row + x] - image[row + left] - image[row + right];
    double yy = 2 * image[row + x] - image[above + x] - image[below + x];
    double xy =
        (image[above + left] - image[above + right] - image[below + left] + image[below + right])
            / 4;
    return (xx + yy) / 2 - Math.hypot((xx - yy) / 2, xy);
  }
}
