package org.freefista.poisson;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.freefista.poisson.internal.drift.Sightings;
import org.freefista.poisson.internal.drift.Track;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * How far the sample has moved since the first frame with a molecule, in camera pixels. Immutable.
 */
public final class Drift {
  private final Track track;
  private final int first;
  private final int last;

  private Drift(Track track, int first, int last) {
    this.track = track;
    this.first = first;
    this.last = last;
  }

  /**
   * Estimates the drift from the molecules of a stack, in any order. It needs no markers, but uses
   * those that there are.
   *
   * @return the drift, unless the molecules show no structure that recurs through the stack
   */
  public static Optional<Drift> of(List<Molecule> molecules) {
    Molecule[] sorted = molecules.toArray(new Molecule[0]);
    Arrays.sort(sorted, Comparator.comparingInt(Molecule::frame));
    int count = Math.min(sorted.length, Sightings.ENOUGH);
    int[] frames = new int[count];
    double[] x = new double[count];
    double[] y = new double[count];
    Numbers errors = new Numbers();
    for (int k = 0; k < count; k++) {
      Molecule molecule = sorted[(int) ((long) k * sorted.length / count)];
      frames[k] = molecule.frame();
      x[k] = molecule.x();
      y[k] = molecule.y();
      errors.add(molecule.uncertainty());
    }
    return new Sightings(
            frames, x, y, Numbers.clamp(errors.median(), 0, 1), (double) count / sorted.length)
        .track()
        .map(track -> new Drift(track, frames[0], sorted[sorted.length - 1].frame()));
  }

  /** Returns the movement to the right at a frame, counted from 0. */
  public double x(int frame) {
    return track.xAt(Numbers.clamp(frame, first, last)) - track.xAt(first);
  }

  /** Returns the movement downwards at a frame, counted from 0. */
  public double y(int frame) {
    return track.yAt(Numbers.clamp(frame, first, last)) - track.yAt(first);
  }

  /** Returns a molecule where it would have been without the drift. */
  public Molecule correct(Molecule molecule) {
    return new Molecule(
        molecule.frame(),
        molecule.x() - x(molecule.frame()),
        molecule.y() - y(molecule.frame()),
        molecule.photons(),
        molecule.sigma(),
        molecule.background(),
        molecule.noise(),
        molecule.uncertainty());
  }
}
