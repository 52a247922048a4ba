package org.freefista.poisson;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.Penalties;
import org.freefista.poisson.internal.blur.Blur;
import org.freefista.poisson.internal.blur.Grid;
import org.freefista.poisson.internal.blur.Taps;

/** The paper's problem for one frame, and the molecules in its solution. Not thread-safe. */
final class FrameModel {
  /** Below this share of the brightest pixel, a background leaves x = 0 at the domain's edge. */
  private static final double FAINT_BACKGROUND = 1e-6;

  private final double[] photons;
  private final Grid grid;
  private final Tuning tuning;
  private final Blur blur;

  /** (MH)ᵀ1: the share of each fine pixel's light that the camera sees. */
  private final double[] visible;

  FrameModel(double[] photons, Grid grid, Tuning tuning, Blur blur) {
    this.photons = photons;
    this.grid = grid;
    this.tuning = tuning;
    this.blur = blur;
    visible = new double[grid.finePixels()];
    blur.applyAdjoint(ones(grid.pixels()), visible);
  }

  LinearProblem problem() {
    double background = tuning.background();
    double brightest = Taps.peak(photons);
    LinearProblem problem =
        LinearProblem.of(
            new PoissonLoss(photons, background), blur, Penalties.nonNegativeL1(tuning.lambda()));
    // Any step suits an empty frame, whose f is linear; with no background there is no bound.
    double bound = brightest == 0 ? 1 : brightest / (background * background) * squaredNormBound();
    if (bound > 0 && Double.isFinite(bound)) {
      problem = problem.withLipschitzBound(bound);
    }
    return background < FAINT_BACKGROUND * brightest ? problem.withStart(litStart()) : problem;
  }

  Reconstruction describe(Result result) {
    List<Localization> molecules = new Localizer(grid, tuning).find(result.solution(), visible);
    return new Reconstruction(result, grid.fineWidth(), grid.fineHeight(), tuning, molecules);
  }

  /** Returns the paper's bound on ‖MH‖²: max (MH)ᵀ1 · max MH1. */
  private double squaredNormBound() {
    double[] rowSums = new double[grid.pixels()];
    blur.apply(ones(grid.finePixels()), rowSums);
    return Taps.peak(visible) * Taps.peak(rowSums);
  }

  /** Returns a point in the domain of f: each camera pixel's photons, put at its middle. */
  private double[] litStart() {
    int q = grid.upsample();
    double[] start = new double[grid.finePixels()];
    for (int i = 0; i < photons.length; i++) {
      int row = i / grid.width() * q + q / 2;
      start[row * grid.fineWidth() + i % grid.width() * q + q / 2] =
          photons[i] / (1 + tuning.lambda());
    }
    return start;
  }

  private static double[] ones(int length) {
    double[] ones = new double[length];
    Arrays.fill(ones, 1);
    return ones;
  }
}
