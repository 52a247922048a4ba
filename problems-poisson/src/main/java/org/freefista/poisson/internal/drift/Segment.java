package org.freefista.poisson.internal.drift;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A run of frames, and the places at which it shows something. A molecule that stays on for many
 * frames is one place.
 *
 * @param time the middle of the run
 * @param places where molecules were seen
 * @param markers those of them that were on nearly throughout, as a bead is
 */
record Segment(double time, List<Place> places, List<Place> markers) {
  /** Molecules in neighbouring cells of this side, in pixels, may be one. */
  private static final double SAME = 0.3;

  /** A marker is seen in at least this share of the frames, and in so many. */
  private static final double LASTING = 0.8;

  private static final int FEWEST_FRAMES = 4;

  /** The mean of some sightings. */
  static final class Place {
    double x;
    double y;
    private int count;
  }

  /** Gathers the molecules from one index up to but without another. */
  static Segment of(Sightings all, int from, int to) {
    Map<Long, Place> cells = new HashMap<>();
    List<Place> places = new ArrayList<>();
    for (int k = from; k < to; k++) {
      double column = all.x()[k] / SAME;
      double row = all.y()[k] / SAME;
      Place place = null;
      for (int around = 0; around < 9 && place == null; around++) {
        int down = around / 3 - 1;
        place = cells.get(cell(column + around % 3 - 1, row + down));
      }
      // A place does not creep along a filament.
      if (place == null || Math.hypot(place.x - all.x()[k], place.y - all.y()[k]) > 3 * SAME) {
        place = new Place();
        places.add(place);
      }
      place.count++;
      place.x += (all.x()[k] - place.x) / place.count;
      place.y += (all.y()[k] - place.y) / place.count;
      cells.put(cell(column, row), place);
    }
    int frames = all.frames()[to - 1] - all.frames()[from] + 1;
    List<Place> markers = new ArrayList<>(places);
    markers.removeIf(
        place -> place.count < Math.max(LASTING * frames * all.share(), FEWEST_FRAMES));
    return new Segment(all.frames()[from] + (frames - 1) / 2.0, places, markers);
  }

  /** Returns a number for the whole coordinates nearest to a place. */
  static long cell(double x, double y) {
    return Math.round(y) * 1_000_003 + Math.round(x);
  }
}
