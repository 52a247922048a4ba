package org.freefista.poisson;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.Work;
import org.freefista.core.Workers;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.penalty.Penalties;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;

/**
 * Finds a start for a large frame that usually is its solution, at a cost in proportion to its
 * area.
 *
 * <p>A molecule's influence fades within a few σ. So overlapping tiles are solved in turn, each
 * with the light of all other emitters as its background. That lowers the frame's own F every time,
 * and is repeated until the frame's own gap has closed. An instance serves one solve.
 */
final class TiledStart {
  /** Neighbouring tiles both solve so many σ on either side of their border. */
  private static final double OVERLAP_SIGMAS = 4;

  private static final int MAX_SWEEPS = 12;

  /** A slope of −v in F leaves a relative gap of about v/λ; tiles keep this share of that. */
  private static final double MARGIN = 0.5;

  /** Tiles of one turn are not neighbours, not even diagonally, and share no camera pixel. */
  private static final int TURNS = 4;

  private final double[] photons;
  private final Taps taps;
  private final Grid grid;
  private final Tuning tuning;
  private final List<List<Tile>> turns = new ArrayList<>();
  private Work work = Work.NONE;
  private boolean interrupted;

  /** Cuts a frame into tiles of at least {@code side} camera pixels, or more for a wide PSF. */
  TiledStart(double[] photons, Taps taps, Grid grid, Tuning tuning, int side) {
    this.photons = photons;
    this.taps = taps;
    this.grid = grid;
    this.tuning = tuning;
    int overlap = (int) Math.ceil(OVERLAP_SIGMAS * Math.max(tuning.sigma(), 1));
    int rim = (taps.radius() + grid.upsample() - 1) / grid.upsample();
    int least = Math.max(side, 2 * (overlap + rim));
    List<Tile.Span> columns = Tile.Span.cover(grid.width(), least, overlap, rim, grid.periodic());
    List<Tile.Span> rows = Tile.Span.cover(grid.height(), least, overlap, rim, grid.periodic());
    for (int turn = 0; turn < TURNS; turn++) {
      List<Tile> tiles = new ArrayList<>();
      for (int row = turn / 2; row < rows.size(); row += 2) {
        for (int column = turn % 2; column < columns.size(); column += 2) {
          tiles.add(new Tile(grid, columns.get(column), rows.get(row)));
        }
      }
      turns.add(tiles);
    }
  }

  int tileCount() {
    return turns.stream().mapToInt(List::size).sum();
  }

  /** Returns the work of the tiles so far. */
  synchronized Work work() {
    return work;
  }

  /**
   * Returns a point close to the minimiser of the frame's problem.
   *
   * @param settings returns the frame's settings, with the time that is left
   */
  double[] find(LinearProblem whole, Solver solver, Supplier<SolveSettings> settings) {
    double[] x = whole.start();
    double[] light = new double[grid.pixels()];
    double tolerance = settings.get().tolerance();
    double slope = MARGIN * tolerance * tuning.lambda();
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      long before = work().iterations();

      for (List<Tile> tiles : turns) {
        whole.operator().apply(x, light);
        Workers.current()
            .forEach(
                tiles.size(),
                k -> improve(tiles.get(k), x, light, solver, settings.get().withTolerance(slope)));
      }

      if (isInterrupted()
          || work().iterations() == before
          || whole.gap(x).orElseThrow() <= tolerance * whole.objective(x)) {
        break;
      }
    }
    return x;
  }

  /** Minimises F over a tile's free pixels of x, given the light MHx. */
  private void improve(
      Tile tile, double[] x, double[] light, Solver solver, SolveSettings settings) {
    if (settings.isCancelled() || settings.maxSeconds() == 0) {
      return;
    }
    Grid own = tile.grid();

    Blur blur = new Blur(taps, own, FrameModel.tailFor(settings.tolerance()));
    double[] start = new double[own.finePixels()];
    double[] upper = new double[start.length];
    for (int j = 0; j < start.length; j++) {
      if (tile.isFree(j)) {
        start[j] = x[tile.finePixelInFrame(j)];
        upper[j] = Double.POSITIVE_INFINITY;
      }
    }
    double[] seen = new double[own.pixels()];
    double[] background = new double[seen.length];
    blur.apply(start, background);
    for (int i = 0; i < seen.length; i++) {
      int pixel = tile.pixelInFrame(i);
      seen[i] = photons[pixel];
      background[i] = tuning.background() + Math.max(light[pixel] - background[i], 0);
    }
    LinearProblem problem =
        LinearProblem.of(
            new PoissonLoss(seen, background),
            blur,
            Penalties.l1(tuning.lambda()).within(new double[upper.length], upper));
    Result result =
        solver.solve(
            problem,
            settings
                .withStart(start)
                .withCriterion(StopCriterion.GRADIENT_MAPPING)
                .withWorkers(Workers.current()));
    for (int j = 0; j < start.length; j++) {
      if (upper[j] > 0) {
        x[tile.finePixelInFrame(j)] = result.solution()[j];
      }
    }
    count(result);
  }

  private synchronized void count(Result result) {
    work = work.plus(result.work());
    interrupted |= result.status() == Status.CANCELLED || result.status() == Status.BUDGET;
  }

  private synchronized boolean isInterrupted() {
    return interrupted;
  }
}
