package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.optics.Spot;

/**
 * A frame's emitters, sorted into square cells so that those near a place are found in constant
 * time. Distances wrap around a periodic frame. Not thread-safe.
 */
final class Neighbourhood {
  private final Grid grid;
  private final int columns;
  private final int rows;
  private final List<List<Emitter>> cells = new ArrayList<>();

  /** Makes cells of at least so many camera pixels a side. */
  Neighbourhood(Grid grid, double side) {
    this.grid = grid;
    columns = (int) Math.max(1, grid.width() / Math.max(side, 2));
    rows = (int) Math.max(1, grid.height() / Math.max(side, 2));
    for (int cell = 0; cell < columns * rows; cell++) {
      cells.add(new ArrayList<>());
    }
  }

  /** Returns a new list of all emitters. */
  List<Emitter> all() {
    List<Emitter> all = new ArrayList<>();
    for (List<Emitter> cell : cells) {
      for (int k = 0; k < cell.size(); k++) {
        all.add(cell.get(k));
      }
    }
    return all;
  }

  Emitter add(Spot spot) {
    Emitter emitter = new Emitter(wrapped(spot));
    cellOf(emitter).add(emitter);
    return emitter;
  }

  void move(Emitter emitter, Spot spot) {
    cellOf(emitter).remove(emitter);
    emitter.spot = wrapped(spot);
    cellOf(emitter).add(emitter);
  }

  void remove(Emitter emitter) {
    cellOf(emitter).remove(emitter);
    emitter.removed = true;
  }

  /** Returns the emitters within a radius of a spot, the nearest first. */
  List<Emitter> near(Spot spot, double radius) {
    List<Emitter> near = new ArrayList<>();
    int left = cell(spot.x() - radius, columns, grid.width());
    int top = cell(spot.y() - radius, rows, grid.height());
    int right = Math.min(cell(spot.x() + radius, columns, grid.width()), left + columns - 1);
    int bottom = Math.min(cell(spot.y() + radius, rows, grid.height()), top + rows - 1);
    for (int row = top; row <= bottom; row++) {
      for (int column = left; column <= right; column++) {
        for (Emitter other : cellAt(column, row)) {
          double distance = distance(spot, other);
          if (distance <= radius) {
            int at = near.size();
            while (at > 0 && distance(spot, near.get(at - 1)) > distance) {
              at--;
            }
            near.add(at, other);
          }
        }
      }
    }
    return near;
  }

  double distance(Spot spot, Emitter other) {
    return spot.distance(seenFrom(spot, other));
  }

  /** Returns an emitter's spot or, in a periodic frame, its copy nearest to another spot. */
  Spot seenFrom(Spot origin, Emitter other) {
    Spot spot = other.spot;
    return grid.periodic()
        ? spot.at(
            spot.x() - grid.width() * Math.rint((spot.x() - origin.x()) / grid.width()),
            spot.y() - grid.height() * Math.rint((spot.y() - origin.y()) / grid.height()))
        : spot;
  }

  private Spot wrapped(Spot spot) {
    return grid.periodic()
        ? spot.at(
            spot.x() - grid.width() * Math.floor(spot.x() / grid.width()),
            spot.y() - grid.height() * Math.floor(spot.y() / grid.height()))
        : spot;
  }

  private List<Emitter> cellOf(Emitter emitter) {
    return cellAt(
        cell(emitter.spot.x(), columns, grid.width()), cell(emitter.spot.y(), rows, grid.height()));
  }

  private List<Emitter> cellAt(int column, int row) {
    return cells.get(Math.floorMod(row, rows) * columns + Math.floorMod(column, columns));
  }

  private int cell(double position, int count, int length) {
    int cell = (int) Math.floor(position * count / length);
    return grid.periodic() ? cell : Math.max(0, Math.min(cell, count - 1));
  }
}
