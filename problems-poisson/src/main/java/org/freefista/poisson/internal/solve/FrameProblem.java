package org.freefista.poisson.internal.solve;

import java.util.Arrays;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.penalty.SeparablePenalty;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * The paper's problem for one frame. The arrays have an entry for each camera pixel, and are never
 * modified.
 *
 * @param grid where the pixels lie
 * @param photons z, or {@link #UNSEEN}
 * @param background b
 * @param lambda λ, for the fine pixels of each camera pixel
 */
public record FrameProblem(Grid grid, double[] photons, double[] background, double[] lambda) {
  /** Stands for a pixel that is left out of the sum. */
  public static final double UNSEEN = -1;

  /** Below this share of the brightest pixel, a background leaves x = 0 at the domain's edge. */
  static final double FAINT_BACKGROUND = 1e-6;

  /** Returns the whole problem, whose columns leave out entries up to this share of their peak. */
  public LinearProblem whole(Taps taps, double tail) {
    Blur blur = new Blur(taps, grid, tail);
    double brightest = Math.max(Numbers.most(photons), 0);
    double darkest = Numbers.least(background);
    LinearProblem problem = LinearProblem.of(loss(), blur, penalty());
    // Any step suits an empty frame, whose f is linear; with no background there is no bound.
    double bound = brightest == 0 ? 1 : brightest / (darkest * darkest) * squaredNormBound(blur);
    if (bound > 0 && Double.isFinite(bound)) {
      problem = problem.withLipschitzBound(bound);
    }
    return isFaint() ? problem.withStart(litStart()) : problem;
  }

  PoissonLoss loss() {
    return new PoissonLoss(photons, background);
  }

  /** Returns z/u − 1 for each pixel, given MHx. */
  double[] pull(double[] light) {
    double[] pull = new double[light.length];
    loss().slope(light, pull);
    for (int i = 0; i < pull.length; i++) {
      pull[i] = -pull[i];
    }
    return pull;
  }

  /** Returns whether x = 0 is no fit start. */
  boolean isFaint() {
    return Numbers.least(background) < FAINT_BACKGROUND * Numbers.most(photons);
  }

  /** Returns a point in the domain of f: each camera pixel's photons, put at its middle. */
  double[] litStart() {
    int q = grid.upsample();
    double[] start = new double[grid.finePixels()];
    for (int i = 0; i < photons.length; i++) {
      int row = i / grid.width() * q + q / 2;
      start[row * grid.fineWidth() + i % grid.width() * q + q / 2] =
          Math.max(photons[i], 0) / (1 + lambda[i]);
    }
    return start;
  }

  /** Returns the problem on some columns, whose fine pixels are those of the operator. */
  LinearProblem on(LitBlur blur) {
    int[] fine = blur.finePixels();
    double[] weights = new double[fine.length];
    // Each run of q columns lies in one camera pixel.
    for (int j = 0; j < fine.length; j += grid.upsample()) {
      Arrays.fill(weights, j, j + grid.upsample(), lambda[pixelOf(fine[j])]);
    }
    LinearProblem problem = LinearProblem.of(loss(), blur, nonNegative(weights));
    // No column of MH sums to more than 1, and no row to more than q².
    double bound =
        Math.max(Numbers.most(photons), 0)
            * Math.pow(grid.upsample() / Numbers.least(background), 2);
    return Double.isFinite(bound) ? problem.withLipschitzBound(bound > 0 ? bound : 1) : problem;
  }

  /** Returns the camera pixel that holds a fine pixel. */
  public int pixelOf(int finePixel) {
    int q = grid.upsample();
    return finePixel / grid.fineWidth() / q * grid.width() + finePixel % grid.fineWidth() / q;
  }

  private SeparablePenalty penalty() {
    if (Numbers.least(lambda) == Numbers.most(lambda)) {
      return Penalties.nonNegativeL1(lambda[0]);
    }
    double[] weights = new double[grid.finePixels()];
    for (int j = 0; j < weights.length; j++) {
      weights[j] = lambda[pixelOf(j)];
    }
    return nonNegative(weights);
  }

  private static SeparablePenalty nonNegative(double[] weights) {
    return Penalties.l1(weights).within(0, Double.POSITIVE_INFINITY);
  }

  /** Returns the paper's bound on ‖MH‖²: max (MH)ᵀ1 · max MH1. */
  private double squaredNormBound(Blur blur) {
    double[] columnSums = new double[grid.finePixels()];
    double[] rowSums = new double[grid.pixels()];
    blur.applyAdjoint(Numbers.filled(grid.pixels(), 1), columnSums);
    blur.apply(Numbers.filled(grid.finePixels(), 1), rowSums);
    return Numbers.most(columnSums) * Numbers.most(rowSums);
  }
}
