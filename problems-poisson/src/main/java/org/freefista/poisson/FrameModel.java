package org.freefista.poisson;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.StopCriterion;
import org.freefista.core.Work;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.Penalties;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;

/** The paper's problem for one frame, and the molecules in its solution. Not thread-safe. */
final class FrameModel {
  /** Below this share of the brightest pixel, a background leaves x = 0 at the domain's edge. */
  private static final double FAINT_BACKGROUND = 1e-6;

  /** Columns drop tails this far below the accuracy asked for, so that they cannot prevent it. */
  private static final double TAIL_PER_ACCURACY = 1e-3;

  private static final double LARGEST_TAIL = 1e-7;

  private final double[] photons;
  private final Taps taps;
  private final Grid grid;
  private final Tuning tuning;
  private final Blur blur;
  private final PoissonLoss loss;

  /** (MH)ᵀ1: the share of each fine pixel's light that the camera sees. */
  private final double[] visible;

  FrameModel(double[] photons, Taps taps, Grid grid, Tuning tuning) {
    this.photons = photons;
    this.taps = taps;
    this.grid = grid;
    this.tuning = tuning;
    blur = new Blur(taps, grid, 0);
    loss = new PoissonLoss(photons, filled(photons.length, tuning.background()));
    visible = new double[grid.finePixels()];
    blur.applyAdjoint(filled(grid.pixels(), 1), visible);
  }

  /** Returns the share of a column's peak below which its entries do not matter. */
  static double tailFor(double accuracy) {
    return Math.min(TAIL_PER_ACCURACY * accuracy, LARGEST_TAIL);
  }

  /** Returns the problem, with no tail dropped. */
  LinearProblem problem() {
    return problem(0);
  }

  /** Solves, by way of tiles of this side if the frame holds several. */
  Reconstruction solve(Solver solver, SolveSettings settings, int tileSide) {
    long began = System.nanoTime();
    Supplier<SolveSettings> remaining =
        () ->
            settings.withMaxSeconds(
                Math.max(0, settings.maxSeconds() - (System.nanoTime() - began) / 1e9));
    TiledStart tiles = new TiledStart(photons, taps, grid, tuning, tileSide);
    Result result;
    if (tuning.lambda() == 0
        || settings.criterion().equals(Optional.of(StopCriterion.GRADIENT_MAPPING))) {
      result = solver.solve(problem(), settings);
    } else if (tiles.tileCount() > 1 && settings.start().isEmpty()) {
      LinearProblem problem = problem();
      double[] start = tiles.find(problem, solver, remaining);
      result = after(tiles.work(), solver.solve(problem, remaining.get().withStart(start)));
    } else {
      result = solveTrimmed(solver, remaining);
    }
    List<Localization> molecules = new Localizer(grid, tuning).find(result.solution(), visible);
    return new Reconstruction(result, grid.fineWidth(), grid.fineHeight(), tuning, molecules);
  }

  /**
   * Solves with short columns. They move F slightly but not the dual bound, so F is then computed
   * afresh; in the rare case that this reopens the gap, whole columns close it.
   */
  private Result solveTrimmed(Solver solver, Supplier<SolveSettings> remaining) {
    SolveSettings settings = remaining.get();
    LinearProblem problem =
        problem(tailFor(settings.tolerance() * Math.min(10 * tuning.lambda(), 1)));
    Result rough = solver.solve(problem, settings);
    double objective = problem.objective(rough.solution());
    if (!Double.isFinite(objective) || rough.gap().isEmpty()) {
      return rough;
    }
    double gap = Math.max(rough.gap().getAsDouble() + (objective - rough.objective()), 0);
    if (rough.converged() && gap > settings.tolerance() * objective) {
      return after(
          rough.work(), solver.solve(problem(), remaining.get().withStart(rough.solution())));
    }
    return new Result(
        rough.solution(),
        rough.status(),
        rough.message(),
        objective,
        OptionalDouble.of(gap),
        rough.work(),
        rough.settings());
  }

  private static Result after(Work earlier, Result last) {
    return new Result(
        last.solution(),
        last.status(),
        last.message(),
        last.objective(),
        last.gap(),
        earlier.plus(last.work()),
        last.settings());
  }

  private LinearProblem problem(double tail) {
    double background = tuning.background();
    double brightest = Images.peak(photons);
    LinearProblem problem =
        LinearProblem.of(
            loss,
            tail == 0 ? blur : new Blur(taps, grid, tail),
            Penalties.nonNegativeL1(tuning.lambda()));
    // Any step suits an empty frame, whose f is linear; with no background there is no bound.
    double bound = brightest == 0 ? 1 : brightest / (background * background) * squaredNormBound();
    if (bound > 0 && Double.isFinite(bound)) {
      problem = problem.withLipschitzBound(bound);
    }
    return background < FAINT_BACKGROUND * brightest ? problem.withStart(litStart()) : problem;
  }

  /** Returns the paper's bound on ‖MH‖²: max (MH)ᵀ1 · max MH1. */
  private double squaredNormBound() {
    double[] rowSums = new double[grid.pixels()];
    blur.apply(filled(grid.finePixels(), 1), rowSums);
    return Images.peak(visible) * Images.peak(rowSums);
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

  private static double[] filled(int length, double value) {
    double[] values = new double[length];
    Arrays.fill(values, value);
    return values;
  }
}
