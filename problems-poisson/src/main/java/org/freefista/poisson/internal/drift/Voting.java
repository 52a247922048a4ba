package org.freefista.poisson.internal.drift;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.drift.Segment.Place;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.maths.Smoothing;

/**
 * Aligns each segment of a stack with those already aligned. Every pair of an old and a new
 * molecule votes for its offset; a structure that is seen again makes a peak among the votes. Where
 * there is none, markers are followed. An instance serves one alignment.
 */
final class Voting {
  /** The sample may move so many pixels from one segment to the next. */
  private static final double REACH = 6;

  private static final double BIN = 0.2;
  private static final int BINS = 2 * (int) Math.round(REACH / BIN) + 1;

  /** Among some thousand independent bins, chance does not reach so many deviations. */
  private static final double DEVIATIONS = 5;

  /** A marker is followed over so many pixels. */
  private static final double MARKER_REACH = 1.5;

  private static final int MOST_VOTERS = 1000;
  private static final int MOST_VOTES_EACH = 300;

  private final Sightings all;

  /** The places seen so far, with the drift removed. */
  private final double[] knownX;

  private final double[] knownY;
  private final Set<Long> occupied = new HashSet<>();
  private int known;

  /** 1 for the bins within reach, and 0 for the others. */
  private final double[] disc = new double[BINS * BINS];

  Voting(Sightings all) {
    this.all = all;
    knownX = new double[all.size()];
    knownY = new double[all.size()];
    for (int i = 0; i < disc.length; i++) {
      disc[i] = Math.hypot(offset(i % BINS), offset(i / BINS)) < REACH - BIN ? 1 : 0;
    }
  }

  /**
   * Returns a knot for each segment, if most of them could be aligned.
   *
   * @param starts the first molecule of each segment, and then their number
   */
  Optional<Track> align(int[] starts) {
    int segments = starts.length - 1;
    Track track = new Track(new double[segments], new double[segments], new double[segments]);
    List<Segment> parts = new ArrayList<>();
    for (int segment = 0; segment < segments; segment++) {
      parts.add(Segment.of(all, starts[segment], starts[segment + 1]));
      track.times()[segment] = parts.get(segment).time();
    }
    // From the middle outwards, since a stage is least steady at the start.
    int middle = segments / 2;
    remember(parts.get(middle), new double[2]);
    double[][] shifts = new double[2][2];
    int aligned = 0;
    for (int turn = 1; turn < segments; turn++) {
      int segment = turn % 2 == 1 ? middle - (turn + 1) / 2 : middle + turn / 2;
      double[] shift = shifts[turn % 2];
      boolean found =
          findPeak(votes(parts.get(segment), shift), shift)
              || followMarkers(
                  parts.get(segment), parts.get(segment + (turn % 2 == 1 ? 1 : -1)), shift);
      aligned += found ? 1 : 0;
      track.x()[segment] = shift[0];
      track.y()[segment] = shift[1];
      // Until there is enough structure to align with, segments are gathered as they are.
      if (found || aligned < 2) {
        remember(parts.get(segment), shift);
      }
    }
    return 3 * aligned >= 2 * (segments - 1) ? Optional.of(track) : Optional.empty();
  }

  /**
   * Adds the median movement of the markers that two segments share to a shift, if they have any.
   */
  private static boolean followMarkers(Segment segment, Segment neighbour, double[] shift) {
    Numbers across = new Numbers();
    Numbers down = new Numbers();
    for (Place marker :
        segment.markers().subList(0, Math.min(segment.markers().size(), MOST_VOTERS))) {
      for (Place before : neighbour.markers()) {
        if (Math.abs(marker.x - before.x) < MARKER_REACH
            && Math.abs(marker.y - before.y) < MARKER_REACH) {
          across.add(marker.x - before.x);
          down.add(marker.y - before.y);
        }
      }
    }
    // Long blinks that meet by chance are a small part of all that last.
    if (across.size() == 0
        || 2 * across.size() < Math.min(segment.markers().size(), neighbour.markers().size())) {
      return false;
    }
    shift[0] += across.median();
    shift[1] += down.median();
    return true;
  }

  private void remember(Segment segment, double[] shift) {
    for (Place place : segment.places()) {
      knownX[known] = place.x - shift[0];
      knownY[known] = place.y - shift[1];
      known += occupied.add(Segment.cell(2 * knownX[known] / BIN, 2 * knownY[known] / BIN)) ? 1 : 0;
    }
  }

  private double[] votes(Segment segment, double[] shift) {
    Points old = new Points(knownX, knownY, known, REACH);
    double[] votes = new double[BINS * BINS];
    for (Place place :
        segment.places().subList(0, Math.min(segment.places().size(), MOST_VOTERS))) {
      double x = place.x - shift[0];
      double y = place.y - shift[1];
      old.near(
          x,
          y,
          MOST_VOTES_EACH,
          other -> {
            int bin = bin(y - knownY[other]) * BINS + bin(x - knownX[other]);
            votes[bin] += disc[bin];
          });
    }
    return votes;
  }

  /** Adds the offset of the votes' peak to a shift, if it stands out from its surroundings. */
  private boolean findPeak(double[] votes, double[] shift) {
    Grid grid = new Grid(BINS, BINS, 1, false);
    double width = Math.max(1, 1.4 * all.precision() / BIN);
    Smoothing narrow = new Smoothing(width);
    Smoothing wide = new Smoothing(4 * width);
    double[] peak = narrow.apply(votes, grid);
    double[] surroundings = wide.apply(votes, grid);
    double[] covered = wide.apply(disc, grid);
    int best = 0;
    double highest = 0;
    for (int i = 0; i < votes.length; i++) {
      if (disc[i] > 0 && peak[i] - surroundings[i] / covered[i] > highest) {
        highest = peak[i] - surroundings[i] / covered[i];
        best = i;
      }
    }
    // The square root of a count has the deviation 1/2, also where counts are small.
    double rise = Math.sqrt(peak[best]) - Math.sqrt(peak[best] - highest);
    if (!(2 * rise > DEVIATIONS * Math.sqrt(narrow.noiseShare()))) {
      return false;
    }
    shift[0] += offset(best % BINS);
    shift[1] += offset(best / BINS);
    return true;
  }

  private static int bin(double offset) {
    return (int) Math.round((offset + REACH) / BIN);
  }

  private static double offset(int bin) {
    return bin * BIN - REACH;
  }
}
