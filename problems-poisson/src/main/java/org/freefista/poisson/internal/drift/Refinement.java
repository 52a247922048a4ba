package org.freefista.poisson.internal.drift;

import java.util.Arrays;
import org.freefista.poisson.internal.maths.Cholesky;

/**
 * Moves a track's knots until the molecules, with the drift removed, lie as close to those of other
 * times as they can. It is expectation-maximisation: each molecule is shared out among its
 * neighbours by a Gaussian kernel, and the knots are then a least-squares fit to those pairs. An
 * instance serves one refinement.
 */
final class Refinement {
  /**
   * The kernel's first width, in pixels; it is halved until it matches the molecules' precision.
   */
  private static final double WIDEST = 0.4;

  private static final double NARROWEST = 0.05;
  private static final int STEPS = 12;
  private static final int MOST_PAIRS = 2_000_000;

  /** A molecule whose neighbours weigh less than this in all may have met them by chance. */
  private static final double UNPAIRED = 3;

  /** Bending the track at a knot costs as much as moving so many molecules that far. */
  private static final double STIFFNESS = 3;

  private final Sightings all;
  private final Track track;
  private final int[] knots;
  private final double[] shares;
  private final double[] x;
  private final double[] y;

  /** The neighbours of molecule k are from {@code firsts[k]} up to {@code firsts[k + 1]}. */
  private final int[] firsts;

  private int[] neighbours = new int[1024];

  Refinement(Sightings all, Track track) {
    this.all = all;
    this.track = track;
    knots = new int[all.size()];
    shares = new double[all.size()];
    x = new double[all.size()];
    y = new double[all.size()];
    firsts = new int[all.size() + 1];
    for (int k = 0; k < knots.length; k++) {
      knots[k] = track.knot(all.frames()[k]);
      shares[k] = track.share(knots[k], all.frames()[k]);
    }
  }

  /** Improves the track in place, and returns it. */
  Track run() {
    double last = Math.max(2 * all.precision(), NARROWEST);
    for (double width = Math.max(WIDEST, last); ; width = Math.max(width / 2, last)) {
      removeDrift();
      pair(3 * width);
      for (int step = 0; step < STEPS; step++) {
        improve(width);
        removeDrift();
      }
      if (width == last) {
        return track;
      }
    }
  }

  private void removeDrift() {
    for (int k = 0; k < x.length; k++) {
      x[k] = all.x()[k] - track.xAt(all.frames()[k]);
      y[k] = all.y()[k] - track.yAt(all.frames()[k]);
    }
  }

  /** Finds neighbours from other times. Those of the same blink would only hold the track still. */
  private void pair(double radius) {
    Points points = new Points(x, y, x.length, radius);
    for (int k = 0; k < x.length; k++) {
      int own = k;
      firsts[k + 1] = firsts[k];
      points.near(
          x[k],
          y[k],
          MOST_PAIRS / x.length,
          other -> {
            if (Math.abs(knots[own] + shares[own] - knots[other] - shares[other]) > 0.9) {
              if (firsts[own + 1] == neighbours.length) {
                neighbours = Arrays.copyOf(neighbours, 2 * neighbours.length);
              }
              neighbours[firsts[own + 1]++] = other;
            }
          });
    }
  }

  private void improve(double width) {
    int size = track.times().length;
    double[][] matrix = new double[size][size];
    double[][] right = new double[2][size];
    double[] weights = new double[0];
    for (int k = 0; k < x.length; k++) {
      int count = firsts[k + 1] - firsts[k];
      weights = count > weights.length ? new double[2 * count] : weights;
      double sum = UNPAIRED;
      for (int n = 0; n < count; n++) {
        int other = neighbours[firsts[k] + n];
        double square =
            (x[k] - x[other]) * (x[k] - x[other]) + (y[k] - y[other]) * (y[k] - y[other]);
        weights[n] = Math.exp(-square / (2 * width * width));
        sum += weights[n];
      }
      for (int n = 0; n < count; n++) {
        addPair(k, neighbours[firsts[k] + n], weights[n] / sum, matrix, right);
      }
    }
    addStiffness(matrix, right);
    Cholesky cholesky = new Cholesky(size);
    // The damping fixes the one thing that pairs leave open: a shift of the whole track.
    if (cholesky.factor(matrix, size, 1e-6)) {
      double[] step = new double[size];
      for (int axis = 0; axis < 2; axis++) {
        cholesky.solve(right[axis], step);
        double[] positions = axis == 0 ? track.x() : track.y();
        for (int knot = 0; knot < size; knot++) {
          // Over-relaxed, because along a filament the pairs resist a move that changes nothing.
          positions[knot] += 1.5 * step[knot];
        }
      }
    }
  }

  private void addPair(int one, int other, double weight, double[][] matrix, double[][] right) {
    int[] at = {knots[one], knots[one] + 1, knots[other], knots[other] + 1};
    double[] by = {1 - shares[one], shares[one], shares[other] - 1, -shares[other]};
    addTerm(at, by, weight, x[one] - x[other], y[one] - y[other], matrix, right);
  }

  /** Penalises each knot's distance from the line through its neighbours. */
  private void addStiffness(double[][] matrix, double[][] right) {
    double[] times = track.times();
    for (int knot = 1; knot + 1 < times.length; knot++) {
      double share = (times[knot] - times[knot - 1]) / (times[knot + 1] - times[knot - 1]);
      int[] at = {knot - 1, knot, knot + 1};
      double[] by = {2 * (1 - share), -2, 2 * share};
      double bendX = 0;
      double bendY = 0;
      for (int k = 0; k < at.length; k++) {
        bendX += by[k] * track.x()[at[k]];
        bendY += by[k] * track.y()[at[k]];
      }
      addTerm(at, by, STIFFNESS, -bendX, -bendY, matrix, right);
    }
  }

  /** Adds weight · (Σ by · step[at] − target)² for both axes to the normal equations. */
  private static void addTerm(
      int[] at,
      double[] by,
      double weight,
      double targetX,
      double targetY,
      double[][] matrix,
      double[][] right) {
    for (int a = 0; a < at.length; a++) {
      right[0][at[a]] += weight * by[a] * targetX;
      right[1][at[a]] += weight * by[a] * targetY;
      for (int b = 0; b < at.length; b++) {
        matrix[at[a]][at[b]] += weight * by[a] * by[b];
      }
    }
  }
}
