package org.freefista.imaging.internal.holes;

import java.util.ArrayList;
import java.util.List;
import org.freefista.core.Result;
import org.freefista.core.job.JobContext;
import org.freefista.imaging.internal.holes.PatchProblem.Scale;
import org.freefista.imaging.internal.model.Solves;

/**
 * Fills holes in rounds of solves, each with weights from the picture that the last one left. A
 * hole that is wider than the windows is first filled at half the size, and so on.
 *
 * <p>The patches of a wave all read the canvas before any is written, so the result does not depend
 * on the number of threads.
 */
public final class HoleFilling {
  private static final int ROUNDS = 6;

  /** By the size of a patch. The early rounds find edges and patterns with wide windows. */
  private static final Scale[][] EARLY = {
    {new Scale(64, 0.5), new Scale(32, 1)}, {new Scale(64, 1)}, {new Scale(128, 1)}
  };

  /** The late rounds add narrower windows, which keep them to their place. */
  private static final Scale[][] LATE = {
    {new Scale(64, 0.5), new Scale(32, 1)},
    {new Scale(64, 1), new Scale(32, 0.3)},
    {new Scale(128, 1), new Scale(64, 0.3)}
  };

  /** The depth, or distance from the nearest known pixel, at which the second size begins. */
  private static final int MEDIUM_DEPTH = 10;

  /** The same for the third. Such a hole starts from a fill at half the size, for its shading. */
  private static final int LARGE_DEPTH = 24;

  /** From this depth fine detail is out of reach, and is continued only into a band at the rim. */
  private static final int BAND_DEPTH = 64;

  private final Solves solves;

  public HoleFilling(Solves solves) {
    this.solves = solves;
  }

  /** Fills the holes of a canvas in which all pixels have a first value. */
  public void fill(Canvas canvas, Holes holes) {
    fill(canvas, holes.region(), true);
  }

  private void fill(Canvas canvas, Region holes, boolean fullSize) {
    Region free = holes;
    Region deep = holes.eroded(LARGE_DEPTH);
    if (!deep.isEmpty() && Math.min(canvas.width(), canvas.height()) > 1) {
      Region coarse = deep.dilated(2 * LARGE_DEPTH).and(holes);
      Canvas half = canvas.halved();
      Region halved = coarse.halved();
      if (halved.pixels().cardinality() < half.width() * half.height()) {
        fill(half, halved, false);
        canvas.enlarge(half, coarse.pixels());
      }
      free = holes.without(holes.eroded(BAND_DEPTH).dilated(BAND_DEPTH - LARGE_DEPTH));
    }
    List<Patch> patches = Patch.cut(free, holes.eroded(MEDIUM_DEPTH), deep);
    try (JobContext.Progress progress = solves.progress("Holes", (long) ROUNDS * patches.size())) {
      for (int round = 0; round < ROUNDS; round++) {
        for (int wave = 0; wave < Patch.WAVES && !solves.isCutShort(); wave++) {
          solveWave(canvas, inWave(patches, wave), round, fullSize, progress);
        }
      }
    }
  }

  private static List<Patch> inWave(List<Patch> patches, int wave) {
    List<Patch> chosen = new ArrayList<>();
    for (Patch patch : patches) {
      if (patch.wave() == wave) {
        chosen.add(patch);
      }
    }
    return chosen;
  }

  private void solveWave(
      Canvas canvas, List<Patch> wave, int round, boolean fullSize, JobContext.Progress progress) {
    Result[][] results = new Result[wave.size()][];
    solves
        .workers()
        .forEach(
            results.length,
            index -> {
              results[index] = solve(canvas, wave.get(index), round);
              progress.step();
            });
    for (int index = 0; index < results.length; index++) {
      for (Result result : results[index]) {
        solves.count(result, fullSize && round == ROUNDS - 1);
      }
      keep(canvas, wave.get(index).pixels(), results[index]);
    }
  }

  private Result[] solve(Canvas canvas, Patch patch, int round) {
    // The widest windows would see more of a small picture's mirror images than of the picture.
    int size = Math.min(patch.size(), Math.min(canvas.width(), canvas.height()) < 128 ? 1 : 2);
    Scale[] scales = (round < ROUNDS / 2 ? EARLY : LATE)[size];
    PatchProblem problem = new PatchProblem(canvas, patch.pixels(), scales);
    Result[] results = new Result[canvas.channels().length];
    for (int part = 0; part < results.length; part++) {
      problem.load(part);
      results[part] = solves.solve(problem, 1);
    }
    return results;
  }

  /** The transpose of the mixtures, times their number, is their inverse. */
  private static void keep(Canvas canvas, int[] pixels, Result[] parts) {
    double[][] mixtures = PatchProblem.mixtures(canvas);
    for (int channel = 0; channel < parts.length; channel++) {
      double[] sums = new double[pixels.length];
      for (int part = 0; part < parts.length; part++) {
        double[] solution = parts[part].solution();
        for (int i = 0; i < sums.length; i++) {
          sums[i] += parts.length * mixtures[part][channel] * solution[i];
        }
      }
      for (int i = 0; i < sums.length; i++) {
        canvas.channels()[channel][pixels[i]] = (float) sums[i];
      }
    }
  }
}
