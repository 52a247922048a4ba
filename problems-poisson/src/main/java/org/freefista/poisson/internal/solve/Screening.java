package org.freefista.poisson.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.optics.Shape;

/**
 * Where a frame has light.
 *
 * <p>F falls along a fine pixel only while its score (MH)ᵀ(z/u − 1) exceeds λ, and adding light
 * anywhere lowers every score. So a pixel whose score is at most λ at x = 0 is dark in the
 * minimiser: leaving it out changes neither the optimum nor what a duality gap proves.
 *
 * @param lit camera pixels, at least one, among them all that have a fine pixel with a higher score
 * @param likely those of them that lie on a crest of the scores, where the minimiser mostly is
 * @param start a point that is zero elsewhere, with about the right light at each peak
 */
record Screening(boolean[] lit, boolean[] likely, double[] start) {
  /** On a crest, a score is at least this share of those 1.5σ away; in a crowd, half that. */
  private static final double CREST = 0.6;

  /** A fine pixel whose score is higher than those around it. */
  private record Peak(int index, double score) {}

  static Screening of(FrameProblem frame, Taps taps) {
    Grid grid = frame.grid();
    double[] photons = frame.photons();
    boolean[] lit = new boolean[photons.length];
    if (frame.isFaint()) {
      Arrays.fill(lit, true);
      return new Screening(lit, lit, frame.litStart());
    }
    double[] scores = new double[grid.finePixels()];
    new Blur(taps, grid, 0).applyAdjoint(frame.pull(new double[photons.length]), scores);
    List<Peak> peaks = new ArrayList<>();
    for (int row = 0; row < grid.fineHeight(); row++) {
      scan(frame, scores, row, lit, peaks);
    }
    double sigma = taps.sigma() / grid.upsample();
    boolean[] likely = crests(grid, scores, lit, sigma);
    // The scores have served, and their array becomes the start.
    Arrays.fill(scores, 0);
    for (Peak peak : peaks) {
      place(frame, peak, Shape.area(sigma), scores, likely);
    }
    for (int pixel = 0; pixel < lit.length; pixel++) {
      lit[pixel] |= likely[pixel] || pixel == 0;
    }
    return new Screening(lit, likely, scores);
  }

  /** Spreads a peak's light over 3×3 fine pixels, among which the minimiser mostly chooses. */
  private static void place(
      FrameProblem frame, Peak peak, double area, double[] start, boolean[] likely) {
    Grid grid = frame.grid();
    int own = frame.pixelOf(peak.index);
    double lambda = frame.lambda()[own];
    double light = (peak.score - lambda) * frame.background()[own] * area / (1 + lambda);
    for (int dy = -1; dy <= 1; dy++) {
      for (int dx = -1; dx <= 1; dx++) {
        int x = Math.max(0, Math.min(peak.index % grid.fineWidth() + dx, grid.fineWidth() - 1));
        int y = Math.max(0, Math.min(peak.index / grid.fineWidth() + dy, grid.fineHeight() - 1));
        start[y * grid.fineWidth() + x] +=
            light * (dx == 0 ? 0.75 : 0.125) * (dy == 0 ? 0.75 : 0.125);
        likely[frame.pixelOf(y * grid.fineWidth() + x)] = true;
      }
    }
  }

  private static boolean[] crests(Grid grid, double[] scores, boolean[] lit, double sigma) {
    int q = grid.upsample();
    int step = (int) Math.max(1, Math.round(1.5 * sigma));
    int middle = q / 2 * grid.fineWidth() + q / 2;
    int count = 0;
    for (boolean own : lit) {
      count += own ? 1 : 0;
    }
    double share = 2 * count < lit.length ? CREST : CREST / 2;
    boolean[] crests = new boolean[lit.length];
    for (int pixel = 0; pixel < lit.length; pixel++) {
      if (lit[pixel]) {
        double own = 0;
        double highest = 0;
        for (int k = 0; k < 9; k++) {
          int x =
              Math.max(0, Math.min(pixel % grid.width() + (k % 3 - 1) * step, grid.width() - 1));
          int y =
              Math.max(0, Math.min(pixel / grid.width() + (k / 3 - 1) * step, grid.height() - 1));
          double score = scores[(y * grid.fineWidth() + x) * q + middle];
          own = k == 4 ? score : own;
          highest = score > highest ? score : highest;
        }
        crests[pixel] = own > share * highest;
      }
    }
    return crests;
  }

  /** Marks the lit pixels along one fine row, and adds its peaks. */
  private static void scan(
      FrameProblem frame, double[] scores, int row, boolean[] lit, List<Peak> peaks) {
    Grid grid = frame.grid();
    int q = grid.upsample();
    int first = row / q * grid.width();
    for (int pixel = first, j = row * grid.fineWidth(); pixel < first + grid.width(); pixel++) {
      double lambda = frame.lambda()[pixel];
      boolean any = false;
      for (int phase = 0; phase < q; phase++) {
        any |= scores[j + phase] > lambda;
      }
      for (int k = j; any && k < j + q; k++) {
        lit[pixel] = true;
        if (scores[k] > lambda && isPeak(scores, k, grid.fineWidth())) {
          peaks.add(new Peak(k, scores[k]));
        }
      }
      j += q;
    }
  }

  private static boolean isPeak(double[] scores, int j, int width) {
    if (j > 0
        && j + 1 < scores.length
        && (scores[j - 1] >= scores[j] || scores[j + 1] > scores[j])) {
      return false;
    }
    for (int k = 0; k < 9; k++) {
      int other = j + (k % 3 - 1) * width + (k / 3 - 1);
      if (other >= 0
          && other < scores.length
          && (other < j ? scores[other] >= scores[j] : scores[other] > scores[j])) {
        return false;
      }
    }
    return true;
  }
}
