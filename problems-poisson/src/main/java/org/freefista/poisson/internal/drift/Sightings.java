package org.freefista.poisson.internal.drift;

import java.util.Optional;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * The molecules of a stack, in the order of their frames. Lengths are in camera pixels.
 *
 * @param frames the frame of each
 * @param x its place
 * @param y likewise
 * @param precision a typical one's standard error along one axis
 * @param share how many of the stack's molecules these are
 */
public record Sightings(int[] frames, double[] x, double[] y, double precision, double share) {
  /** More molecules than this add time but no accuracy that matters. */
  public static final int ENOUGH = 200_000;

  private static final int MOST_SEGMENTS = 100;
  private static final int FEWEST_IN_SEGMENT = 60;

  /** Returns the sample's path, unless the molecules do not show the same structure again. */
  public Optional<Track> track() {
    int segments = Math.min(Math.max(size() / FEWEST_IN_SEGMENT, 3), MOST_SEGMENTS);
    // Longer segments have more structure in common, but blur a fast drift.
    for (; segments >= 2; segments = segments > 3 ? Math.max(segments / 3, 3) : 0) {
      int[] starts = starts(segments);
      Optional<Track> rough = starts.length < 3 ? Optional.empty() : new Voting(this).align(starts);
      if (rough.isPresent()) {
        return Optional.of(new Refinement(this, rough.get()).run());
      }
    }
    return Optional.empty();
  }

  int size() {
    return frames.length;
  }

  /** Cuts the molecules, between frames, into about so many runs of equal length. */
  private int[] starts(int segments) {
    Numbers cuts = new Numbers();
    cuts.add(0);
    for (int k = 1; k < size(); k++) {
      if (frames[k] != frames[k - 1] && (long) k * segments >= (long) cuts.size() * size()) {
        cuts.add(k);
      }
    }
    cuts.add(size());
    int[] starts = new int[cuts.size()];
    for (int k = 0; k < starts.length; k++) {
      starts[k] = (int) cuts.get(k);
    }
    return starts;
  }
}
