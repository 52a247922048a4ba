package org.freefista.imaging.internal.frames;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.job.JobContext;
import org.freefista.imaging.internal.model.Box;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Solves;

/**
 * Fills thin damage. Within a round all tiles read the picture that the last round left, so the
 * result depends neither on their order nor on the number of threads.
 */
final class Rounds {
  private static final int ROUNDS = 4;
  private static final int SIDE = 96;

  /** Rounds before the last only set the widths, so they stop at this multiple of the tolerance. */
  private static final double EARLY_SLACK = 2;

  /**
   * Vector code crawls until it is compiled, and plain code fills this many samples before that.
   */
  private static final int FEW_SAMPLES = 5000;

  private final FrameKernels kernels;
  private final DamagedImage damaged;
  private final Solves solves;

  /** The picture so far, in grey levels. */
  private final float[][] channels;

  /** A tile's results by channel, and the pixels that they belong to. */
  private record Patch(int[] pixels, List<Result> results) {}

  Rounds(DamagedImage damaged, float[][] channels, Solves solves) {
    this.damaged = damaged;
    this.channels = channels;
    this.solves = solves;
    boolean few = damaged.missing().cardinality() < FEW_SAMPLES / damaged.channels();
    kernels = few ? new PlainFrameKernels() : FrameKernels.best();
  }

  /**
   * Returns the cores that hold damage. The grid moves from round to round, and its seams with it.
   */
  static List<Box> cores(DamagedImage damaged, int round) {
    Box image = new Box(0, 0, damaged.width(), damaged.height());
    int origin = (ROUNDS - round) % 2 == 0 ? -SIDE / 2 : 0;
    List<Box> cores = new ArrayList<>();
    for (int top = origin; top < image.bottom(); top += SIDE) {
      for (int left = origin; left < image.right(); left += SIDE) {
        Box core = new Box(left, top, left + SIDE, top + SIDE).within(image);
        int y = core.top();
        while (y < core.bottom() && Tile.row(damaged, core, y).isEmpty()) {
          y++;
        }
        if (y < core.bottom()) {
          cores.add(core);
        }
      }
    }
    return cores;
  }

  /** Changes the missing pixels of the channels in place. */
  void run() {
    List<List<Box>> plan = new ArrayList<>();
    long tiles = 0;
    for (int round = 0; round < ROUNDS; round++) {
      plan.add(cores(damaged, round));
      tiles += plan.get(round).size();
    }
    try (JobContext.Progress progress = solves.progress("Tiles", tiles)) {
      for (int round = 0; round < ROUNDS && !solves.isCutShort(); round++) {
        solveRound(round, plan.get(round), progress);
      }
    }
  }

  private void solveRound(int round, List<Box> cores, JobContext.Progress progress) {
    Patch[] patches = new Patch[cores.size()];
    solves
        .workers()
        .forEach(
            patches.length,
            index -> {
              patches[index] = solveTile(round, cores.get(index));
              progress.step();
            });
    for (Patch patch : patches) {
      for (int channel = 0; channel < channels.length; channel++) {
        Result result = patch.results.get(channel);
        keep(patch.pixels, result.solution(), channels[channel]);
        solves.count(result, round == ROUNDS - 1);
      }
    }
  }

  private Patch solveTile(int round, Box core) {
    Tile tile = new Tile(damaged, core, kernels.lanes());
    TileProblem problem = new TileProblem(kernels, tile);
    List<Result> results = new ArrayList<>();
    for (float[] channel : channels) {
      problem.load(channel, round > 0);
      results.add(solves.solve(problem, round < ROUNDS - 1 ? EARLY_SLACK : 1));
    }
    return new Patch(tile.keptPixels(), results);
  }

  private static void keep(int[] pixels, double[] solution, float[] channel) {
    for (int i = 0; i < pixels.length; i++) {
      if (pixels[i] >= 0) {
        channel[pixels[i]] = (float) solution[i];
      }
    }
  }
}
