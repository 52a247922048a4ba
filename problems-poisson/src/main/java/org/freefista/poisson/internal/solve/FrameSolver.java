package org.freefista.poisson.internal.solve;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.StopCriterion;
import org.freefista.core.Work;
import org.freefista.core.linear.LinearProblem;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.maths.Numbers;

/** Solves the problems of frames that share a PSF and a grid's fineness. Thread-safe. */
public final class FrameSolver {
  /** Columns drop tails this far below the accuracy asked for, so that they cannot prevent it. */
  private static final double TAIL_PER_ACCURACY = 1e-3;

  private static final double LARGEST_TAIL = 1e-7;

  /** The same for tiles, which the whole frame's solve corrects. */
  private static final double TILE_TAIL_PER_SLOPE = 0.2;

  /** A slope of −v in F leaves a relative gap of at most v/λ; tiles keep this share of that. */
  private static final double MARGIN = 0.8;

  /** Neighbouring tiles both solve so many σ on either side of their border. */
  private static final double OVERLAP_SIGMAS = 4;

  private final Taps taps;
  private final int upsample;

  /** By the number of decimal digits down to which they keep tails. */
  private final Map<Integer, Stamps> stamps = new ConcurrentHashMap<>();

  public FrameSolver(Taps taps, int upsample) {
    this.taps = taps;
    this.upsample = upsample;
  }

  /** Returns a frame's problem, with no tail dropped. */
  public LinearProblem problem(FrameProblem frame) {
    return frame.whole(taps, 0);
  }

  /**
   * Solves a frame by way of tiles, where the settings allow it.
   *
   * @param side the longest side of a tile, without its overlap; 0 solves the frame in one piece
   */
  public Result solve(FrameProblem frame, Solver solver, SolveSettings given, int side) {
    SolveSettings settings = given.withClockStarted();
    double lambda = Numbers.least(frame.lambda());
    if (lambda == 0 || settings.criterion().orElse(null) == StopCriterion.GRADIENT_MAPPING) {
      return solver.solve(problem(frame), settings);
    }
    Grid grid = frame.grid();
    int overlap = (int) Math.ceil(OVERLAP_SIGMAS * Math.max(taps.sigma() / upsample, 1));
    long least = Math.max(side, 2 * overlap);
    long window = least + 2L * (overlap + taps.radius() / upsample + 1);
    if (side == 0
        || settings.start().isPresent()
        || (grid.periodic() && Math.min(grid.width(), grid.height()) < window)) {
      return solveWhole(frame, solver, settings, lambda);
    }
    double slope = MARGIN * settings.tolerance();
    Stamps trimmed = stamps(frame.isFaint() ? 0 : TILE_TAIL_PER_SLOPE * slope * lambda);
    Screening screening = Screening.of(frame, taps);
    LitBlur blur = new LitBlur(stamps(0), grid, screening.lit());
    Tiling tiling = new Tiling(grid, (int) least, overlap, trimmed.radius);
    Work tiles =
        new TiledStart(frame, trimmed, blur, screening).run(tiling, slope, solver, settings);
    int[] fine = blur.finePixels();
    double[] x = screening.start();
    Result last = solver.solve(frame.on(blur), settings.withStart(TiledStart.gather(x, fine)));
    for (int j = 0; j < fine.length; j++) {
      x[fine[j]] = last.solution()[j];
    }
    return changed(last, x, last.objective(), last.gap(), tiles);
  }

  /**
   * Solves with short columns. They move F slightly but not the dual bound, so F is then computed
   * afresh; in the rare case that this reopens the gap, whole columns close it.
   */
  private Result solveWhole(
      FrameProblem frame, Solver solver, SolveSettings settings, double lambda) {
    double accuracy = settings.tolerance() * Math.min(10 * lambda, 1);
    LinearProblem problem = frame.whole(taps, Math.min(TAIL_PER_ACCURACY * accuracy, LARGEST_TAIL));
    Result rough = solver.solve(problem, settings);
    double objective = problem.objective(rough.solution());
    if (!Double.isFinite(objective) || rough.gap().isEmpty()) {
      return rough;
    }
    double gap = Math.max(rough.gap().getAsDouble() + (objective - rough.objective()), 0);
    if (rough.converged() && gap > settings.tolerance() * objective) {
      Result last = solver.solve(problem(frame), settings.withStart(rough.solution()));
      return changed(last, last.solution(), last.objective(), last.gap(), rough.work());
    }
    return changed(rough, rough.solution(), objective, OptionalDouble.of(gap), Work.NONE);
  }

  private Stamps stamps(double tail) {
    int digits = (int) Numbers.clamp(Math.ceil(-Math.log10(tail)), 3, 20);
    return stamps.computeIfAbsent(digits, key -> new Stamps(taps, upsample, Math.pow(10, -digits)));
  }

  private static Result changed(
      Result last, double[] solution, double objective, OptionalDouble gap, Work earlier) {
    return new Result(
        solution,
        last.status(),
        last.message(),
        objective,
        gap,
        earlier.plus(last.work()),
        last.settings());
  }
}
