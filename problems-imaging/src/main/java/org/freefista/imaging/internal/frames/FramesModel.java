package org.freefista.imaging.internal.frames;

import java.util.List;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.job.JobContext;
import org.freefista.imaging.internal.holes.Canvas;
import org.freefista.imaging.internal.holes.HoleFilling;
import org.freefista.imaging.internal.holes.Holes;
import org.freefista.imaging.internal.model.Box;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;
import org.freefista.imaging.internal.model.Solves;

/**
 * The default model. Thin damage is filled by rounds of solves with 5×5 filters, and then large
 * holes by rounds with wide windows; each round takes its weights from the one before.
 */
public final class FramesModel implements Model {
  @Override
  public Problem problem(DamagedImage damaged) {
    checkHeap(damaged);
    FrameKernels kernels = FrameKernels.best();
    List<Box> cores = Rounds.cores(damaged, 0);
    Box core = cores.isEmpty() ? new Box(0, 0, 1, 1) : cores.get(cores.size() / 2);
    TileProblem problem = new TileProblem(kernels, new Tile(damaged, core, kernels.lanes()));
    problem.load(damaged.smoothFill(0, damaged.width(), damaged.height()), true);
    return problem;
  }

  @Override
  public Solution solve(DamagedImage damaged, JobContext context) {
    if (context.settings().start().isPresent()) {
      Loggers.of(FramesModel.class)
          .warn("The frames model starts from a smooth fill, and ignores the given start.");
    }
    Solves solves = new Solves(context);
    int width = damaged.width();
    float[][] channels = new float[damaged.channels()][];
    solves
        .workers()
        .forEach(
            channels.length,
            channel -> channels[channel] = damaged.smoothFill(channel, width, damaged.height()));
    Holes holes = new Holes(damaged);
    if (!holes.rest().isEmpty()) {
      new Rounds(damaged.only(holes.rest()), channels, solves).run();
    }
    if (!holes.isEmpty()) {
      new HoleFilling(solves).fill(new Canvas(width, damaged.height(), channels), holes);
    }
    return new Solution(
        (x, y, channel) -> damaged.scale().sample(channels[channel][y * width + x]),
        solves.totals());
  }

  @Override
  public double defaultTolerance() {
    return 2e-3;
  }

  /**
   * A float for each sample and its pyramid; for each missing one, a round's answer and its place.
   */
  @Override
  public double workingBytes(DamagedImage damaged) {
    return damaged.channels() * (6.0 * damaged.pixels() + 20.0 * damaged.missing().cardinality());
  }
}
