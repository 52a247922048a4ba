package org.freefista.imaging.internal.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.Workers;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;

/**
 * One run of the frames model. Within a round all tiles read the picture that the last round left,
 * so the result depends neither on their order nor on the number of threads.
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
  private final JobContext context;
  private final SolveSettings settings;

  /** The picture so far, in grey levels. */
  private final float[][] channels;

  /** A tile's results by channel, and the pixels that they belong to. */
  private record Patch(int[] pixels, List<Result> results) {}

  Rounds(DamagedImage damaged, JobContext context) {
    this.damaged = damaged;
    this.context = context;
    SolveSettings given = context.settings().withClockStarted();
    settings = given.withCriterion(given.criterion().orElse(StopCriterion.GRADIENT_MAPPING));
    boolean few = damaged.missing().cardinality() < FEW_SAMPLES / damaged.channels();
    kernels = few ? new PlainFrameKernels() : FrameKernels.best();
    channels = new float[damaged.channels()][];
    settings
        .workers()
        .forEach(
            channels.length,
            channel ->
                channels[channel] = damaged.smoothFill(channel, damaged.width(), damaged.height()));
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
        if (IntStream.range(core.top(), core.bottom())
            .anyMatch(y -> !Tile.row(damaged, core, y).isEmpty())) {
          cores.add(core);
        }
      }
    }
    return cores;
  }

  Model.Solution run() {
    List<List<Box>> plan =
        IntStream.range(0, ROUNDS).mapToObj(round -> cores(damaged, round)).toList();
    Totals all = Totals.NONE;
    double objective = 0;
    try (JobContext.Progress progress =
        context.progress("Tiles", plan.stream().mapToLong(List::size).sum())) {
      for (int round = 0; round < ROUNDS && !isCutShort(all); round++) {
        Totals totals = solveRound(round, plan.get(round), progress);
        objective = totals.objective();
        all = all.plus(totals);
      }
    }
    String message =
        all.status() == Status.CONVERGED
            ? "In every tile, the RMS of the gradient over the missing pixels is within the"
                + " tolerance."
            : all.message();
    return new Model.Solution(
        (x, y, channel) -> damaged.scale().sample(channels[channel][y * damaged.width() + x]),
        new Totals(all.status(), message, objective, OptionalDouble.empty(), all.work()));
  }

  /** Rounds are left out only once a solve has reported why, so that the status tells the truth. */
  private boolean isCutShort(Totals soFar) {
    return soFar.status() != Status.CONVERGED
        && (settings.isCancelled() || settings.maxSeconds() == 0);
  }

  private Totals solveRound(int round, List<Box> cores, JobContext.Progress progress) {
    Patch[] patches = new Patch[cores.size()];
    settings
        .workers()
        .forEach(
            patches.length,
            index -> {
              patches[index] = solveTile(round, cores.get(index));
              progress.step();
            });
    Totals totals = Totals.NONE;
    for (Patch patch : patches) {
      for (int channel = 0; channel < channels.length; channel++) {
        Result result = patch.results.get(channel);
        keep(patch.pixels, result.solution(), channels[channel]);
        totals = totals.plus(Totals.of(result));
      }
    }
    return totals;
  }

  private Patch solveTile(int round, Box core) {
    Tile tile = new Tile(damaged, core, kernels.lanes());
    TileProblem problem = new TileProblem(kernels, tile);
    double tolerance =
        settings.tolerance()
            * Math.sqrt(problem.dimension())
            * (round < ROUNDS - 1 ? EARLY_SLACK : 1);
    List<Result> results = new ArrayList<>();
    for (float[] channel : channels) {
      problem.load(channel, round > 0);
      SolveSettings own =
          settings
              .withStart(problem.start())
              .withTolerance(tolerance)
              .withWorkers(Workers.serial());
      results.add(context.solver().solve(problem, own));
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
