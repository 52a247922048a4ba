package org.freefista.imaging.internal.model;

import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;

/** A way to fill missing pixels by minimisation. Models are immutable. */
public interface Model {
  /** Returns the problem, or a typical one if the model solves many. */
  Problem problem(DamagedImage damaged);

  /** Fills an image that has missing pixels. Every solve goes through the context's solver. */
  Solution solve(DamagedImage damaged, JobContext context);

  /** Returns the tolerance beyond which the picture no longer changes visibly. */
  double defaultTolerance();

  /** Returns about how many bytes a solve needs, beside the image. */
  double workingBytes(DamagedImage damaged);

  /** Fills any image; with nothing missing there is nothing to solve. */
  default Solution fill(DamagedImage damaged, JobContext context) {
    if (damaged.missing().isEmpty()) {
      return new Solution(damaged.image()::get, Totals.NONE);
    }
    checkHeap(damaged);
    return solve(damaged, context);
  }

  /** Refuses at once a solve that would run out of heap. */
  default void checkHeap(DamagedImage damaged) {
    long needed = (long) (workingBytes(damaged) / (1 << 20));
    long heap = Runtime.getRuntime().maxMemory() >> 20;
    if (needed > heap) {
      throw new InvalidInputException(
          "Filling "
              + damaged.width()
              + "×"
              + damaged.height()
              + " pixels with this model takes about "
              + needed
              + " MB, too much for a heap of "
              + heap
              + " MB. Give more with JAVA_OPTS=-Xmx"
              + 2 * needed
              + "m.");
    }
  }

  /** The best samples found, whatever the status, and what they cost. */
  record Solution(DamagedImage.Filling filling, Totals totals) {}
}
