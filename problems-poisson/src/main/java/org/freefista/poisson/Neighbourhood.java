package org.freefista.poisson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.freefista.imaging.blur.Grid;

/**
 * A list of spots that finds those near a place in constant time, by sorting them into square
 * cells. Distances wrap around a periodic frame. Not thread-safe.
 */
final class Neighbourhood {
  private static final int NONE = -1;

  private final Grid grid;
  private final double radius;
  private final int columns;
  private final int rows;
  private final int[] firstInCell;
  private final int[] nextInCell;
  private final List<Localization> spots = new ArrayList<>();

  /** Makes room for {@code capacity} spots, to be searched within a radius in camera pixels. */
  Neighbourhood(Grid grid, double radius, int capacity) {
    this.grid = grid;
    this.radius = radius;
    columns = (int) Math.max(1, grid.width() / Math.max(radius, 1));
    rows = (int) Math.max(1, grid.height() / Math.max(radius, 1));
    firstInCell = new int[columns * rows];
    Arrays.fill(firstInCell, NONE);
    nextInCell = new int[capacity];
  }

  List<Localization> spots() {
    return spots;
  }

  void add(Localization spot) {
    int cell = cell(spot, 0, 0);
    nextInCell[spots.size()] = firstInCell[cell];
    firstInCell[cell] = spots.size();
    spots.add(spot);
  }

  /** Moves the spot of this index to the centre of mass of itself and another. */
  void merge(int index, Localization other) {
    Localization spot = spots.get(index);
    double photons = spot.photons() + other.photons();
    double share = other.photons() / photons;
    double x = spot.x() + share * separation(spot.x(), other.x(), grid.width());
    double y = spot.y() + share * separation(spot.y(), other.y(), grid.height());
    spots.set(index, new Localization(wrap(x, grid.width()), wrap(y, grid.height()), photons));
  }

  /** Returns the index of the nearest spot within the radius that has more than so many photons. */
  OptionalInt nearest(Localization place, double photons) {
    int nearest = NONE;
    double least = radius * radius;
    for (int around = 0; around < 9; around++) {
      int cell = cell(place, around % 3 - 1, around / 3 - 1);
      for (int index = firstInCell[cell]; index != NONE; index = nextInCell[index]) {
        Localization spot = spots.get(index);
        double dx = separation(place.x(), spot.x(), grid.width());
        double dy = separation(place.y(), spot.y(), grid.height());
        if (spot.photons() > photons && dx * dx + dy * dy <= least) {
          least = dx * dx + dy * dy;
          nearest = index;
        }
      }
    }
    return nearest == NONE ? OptionalInt.empty() : OptionalInt.of(nearest);
  }

  private int cell(Localization spot, int right, int down) {
    int column = Math.floorMod((int) (spot.x() * columns / grid.width()) + right, columns);
    int row = Math.floorMod((int) (spot.y() * rows / grid.height()) + down, rows);
    return row * columns + column;
  }

  private double separation(double from, double to, int length) {
    return grid.periodic() ? Math.IEEEremainder(to - from, length) : to - from;
  }

  private double wrap(double position, int length) {
    return grid.periodic() ? position - length * Math.floor(position / length) : position;
  }
}
