package org.freefista.poisson.internal.solve;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.Work;
import org.freefista.core.Workers;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.Box;
import org.freefista.poisson.internal.solve.Tiling.Tile;

/**
 * Finds a start for a frame that usually is its solution, at a cost in proportion to its lit area.
 *
 * <p>A molecule's influence fades within a few σ. So tiles are solved in turn, each with the light
 * of all other emitters as its background. That lowers the frame's own F every time, and is
 * repeated wherever F still has a slope. Tiles begin with the likely pixels, and take in others
 * that turn out to be wanted. An instance serves one solve.
 */
final class TiledStart {
  private static final int MAX_SWEEPS = 12;

  /** Tiles are solved to this share of the slope that is allowed, to leave room for each other. */
  private static final double MARGIN = 0.7;

  private final FrameProblem frame;
  private final Stamps stamps;
  private final LitBlur all;
  private final boolean[] active;
  private final boolean[] lit;

  /** The camera pixels whose light the present sweep may have changed. */
  private final boolean[] changed;

  private final double[] x;
  private final double[] light;
  private Work work = Work.NONE;
  private boolean interrupted;

  /**
   * Starts from the screening's point, and improves it in place.
   *
   * @param stamps for the tiles, which may leave out far tails
   * @param all the exact operator on all lit pixels
   */
  TiledStart(FrameProblem frame, Stamps stamps, LitBlur all, Screening screening) {
    this.frame = frame;
    this.stamps = stamps;
    this.all = all;
    active = screening.likely().clone();
    lit = screening.lit();
    changed = new boolean[lit.length];
    x = screening.start();
    light = new double[active.length];
  }

  /** Solves tiles until no fine pixel has a slope of F steeper than this share of its λ. */
  Work run(Tiling tiling, double slope, Solver solver, SolveSettings settings) {
    SolveSettings each =
        settings
            .withCriterion(StopCriterion.GRADIENT_MAPPING)
            .withTolerance(MARGIN * slope * Numbers.least(frame.lambda()));
    boolean[] steep = active;
    all.apply(gather(x, all.finePixels()), light);
    for (int sweep = 0; sweep < MAX_SWEEPS && !isInterrupted(); sweep++) {
      long before = work().iterations();
      Arrays.fill(changed, sweep == 0);
      for (List<Tile> tiles : tiling.turns(active, steep)) {
        Workers.current()
            .forEach(
                tiles.size(),
                k -> improve(tiles.get(k), solver, each.withWorkers(Workers.current())));
      }
      if (sweep > 0 && work().iterations() == before) {
        break;
      }
      for (int pixel = 0; pixel < lit.length; pixel++) {
        changed[pixel] &= lit[pixel];
      }
      all.apply(gather(x, all.finePixels()), light);
      steep = steeperThan(slope, sweep == 0 ? all : all.on(changed));
      if (Arrays.equals(steep, new boolean[steep.length])) {
        break;
      }
    }
    return work();
  }

  /** Returns the camera pixels in which F has a steeper slope, and makes them active. */
  private boolean[] steeperThan(double slope, LitBlur where) {
    int[] fine = where.finePixels();
    double[] scores = new double[fine.length];
    where.applyAdjoint(frame.pull(light), scores);
    boolean[] steep = new boolean[active.length];
    int q = frame.grid().upsample();
    for (int first = 0; first < fine.length; first += q) {
      int pixel = frame.pixelOf(fine[first]);
      double lambda = frame.lambda()[pixel];
      for (int j = first; j < first + q; j++) {
        double excess = scores[j] - lambda;
        if (excess > slope * lambda || (x[fine[j]] > 0 && -excess > slope * lambda)) {
          steep[pixel] = true;
          active[pixel] = true;
        }
      }
    }
    return steep;
  }

  static double[] gather(double[] values, int[] indices) {
    double[] some = new double[indices.length];
    for (int k = 0; k < some.length; k++) {
      some[k] = values[indices[k]];
    }
    return some;
  }

  /** Minimises F over a tile's active pixels. */
  private void improve(Tile tile, Solver solver, SolveSettings settings) {
    Box window = tile.window();
    Grid own = new Grid(window.width(), window.height(), frame.grid().upsample(), false);
    int[] pixels = pixelsOf(window);
    boolean[] free = new boolean[pixels.length];
    for (int y = tile.free().top(); y < tile.free().bottom(); y++) {
      for (int column = tile.free().left(); column < tile.free().right(); column++) {
        free[window.index(column, y)] = active[pixels[window.index(column, y)]];
      }
    }
    LitBlur blur = new LitBlur(stamps, own, free);
    if (blur.columns() == 0 || settings.isCancelled() || settings.maxSeconds() == 0) {
      return;
    }
    int[] fine = finePixelsOf(blur, own, window);
    double[] start = gather(x, fine);
    double[] before = new double[pixels.length];
    blur.apply(start, before);
    double[] rest = gather(frame.background(), pixels);
    for (int i = 0; i < rest.length; i++) {
      rest[i] += Math.max(light[pixels[i]] - before[i], 0);
    }
    FrameProblem part =
        new FrameProblem(
            own, gather(frame.photons(), pixels), rest, gather(frame.lambda(), pixels));
    Result result = solver.solve(part.on(blur), settings.withStart(start));
    for (int j = 0; j < fine.length; j++) {
      x[fine[j]] = result.solution()[j];
    }
    double[] after = new double[pixels.length];
    blur.apply(result.solution(), after);
    for (int i = 0; i < pixels.length; i++) {
      light[pixels[i]] += after[i] - before[i];
      changed[pixels[i]] = true;
    }
    count(result);
  }

  /** Returns the frame's index of each pixel of a window. */
  private int[] pixelsOf(Box window) {
    Grid grid = frame.grid();
    int[] pixels = new int[window.pixels()];
    for (int y = window.top(), i = 0; y < window.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      for (int column = window.left(); column < window.right(); column++) {
        pixels[i++] = row + grid.place(column, grid.width());
      }
    }
    return pixels;
  }

  /** Returns the frame's index of the fine pixel of each of a tile's columns. */
  private int[] finePixelsOf(LitBlur blur, Grid own, Box window) {
    Grid grid = frame.grid();
    int q = grid.upsample();
    int[] fine = blur.finePixels().clone();
    for (int j = 0; j < fine.length; j += q) {
      int row = grid.place(window.top() * q + fine[j] / own.fineWidth(), grid.fineHeight());
      int column = grid.place(window.left() * q + fine[j] % own.fineWidth(), grid.fineWidth());
      for (int phase = 0; phase < q; phase++) {
        fine[j + phase] = row * grid.fineWidth() + column + phase;
      }
    }
    return fine;
  }

  private synchronized void count(Result result) {
    work = work.plus(result.work());
    interrupted |= result.status() == Status.CANCELLED || result.status() == Status.BUDGET;
  }

  private synchronized Work work() {
    return work;
  }

  private synchronized boolean isInterrupted() {
    return interrupted;
  }
}
