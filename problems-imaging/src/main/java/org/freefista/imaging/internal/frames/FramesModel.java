package org.freefista.imaging.internal.frames;

import java.util.List;
import org.freefista.core.Loggers;
import org.freefista.core.Problem;
import org.freefista.core.job.JobContext;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;

/** The default model: rounds of solves on tiles, each with Huber widths from the round before. */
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
    return new Rounds(damaged, context).run();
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
