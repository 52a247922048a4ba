package org.freefista.poisson.internal.solve;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.optics.Box;

/**
 * Covers a frame's lit pixels with tiles: one for each island of them, and several that overlap for
 * an island that is too large.
 *
 * @param grid the frame
 * @param side an island longer than this is cut
 * @param overlap neighbouring parts both solve so many pixels on either side of the cut
 * @param rim how far a pixel's light reaches
 */
record Tiling(Grid grid, int side, int overlap, int rim) {
  /**
   * A rectangle whose lit pixels are solved together.
   *
   * @param own the pixels that it answers for
   * @param free those, and its overlap with other tiles
   * @param window the pixels that their light reaches; in a periodic frame, past the edges
   */
  record Tile(Box own, Box free, Box window) {}

  /**
   * Returns the tiles in turns, within each of which no two share a pixel. Tiles with no wanted
   * pixel are left out.
   */
  List<List<Tile>> turns(boolean[] lit, boolean[] wanted) {
    List<List<Tile>> turns = new ArrayList<>();
    List<boolean[]> taken = new ArrayList<>();
    for (Box island : islands(lit)) {
      for (Tile tile : cut(island)) {
        if (!touches(tile.own, wanted, false)) {
          continue;
        }
        int turn = 0;
        while (turn < taken.size() && touches(tile.window, taken.get(turn), false)) {
          turn++;
        }
        if (turn == taken.size()) {
          turns.add(new ArrayList<>());
          taken.add(new boolean[lit.length]);
        }
        touches(tile.window, taken.get(turn), true);
        turns.get(turn).add(tile);
      }
    }
    return turns;
  }

  /** Returns the bounds of each set of lit pixels that touch. */
  private List<Box> islands(boolean[] lit) {
    List<Box> islands = new ArrayList<>();
    boolean[] left = lit.clone();
    int[] stack = new int[lit.length];
    int width = grid.width();
    for (int first = 0; first < left.length; first++) {
      if (left[first]) {
        left[first] = false;
        stack[0] = first;
        int[] bounds = {first % width, first / width, first % width, first / width};
        for (int size = 1; size > 0; ) {
          int x = stack[--size] % width;
          int y = stack[size] / width;
          bounds[0] = Math.min(bounds[0], x);
          bounds[2] = Math.max(bounds[2], x);
          bounds[3] = Math.max(bounds[3], y);
          for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, grid.height() - 1); row++) {
            for (int at = Math.max(x - 1, 0); at <= Math.min(x + 1, width - 1); at++) {
              if (left[row * width + at]) {
                left[row * width + at] = false;
                stack[size++] = row * width + at;
              }
            }
          }
        }
        islands.add(new Box(bounds[0], bounds[1], bounds[2] + 1, bounds[3] + 1));
      }
    }
    return islands;
  }

  private List<Tile> cut(Box island) {
    int columns = (island.width() - 1) / side + 1;
    int rows = (island.height() - 1) / side + 1;
    Box frame = new Box(0, 0, grid.width(), grid.height());
    List<Tile> tiles = new ArrayList<>();
    for (int part = 0; part < columns * rows; part++) {
      int column = part % columns;
      int row = part / columns;
      Box own =
          new Box(
              island.left() + island.width() * column / columns,
              island.top() + island.height() * row / rows,
              island.left() + island.width() * (column + 1) / columns,
              island.top() + island.height() * (row + 1) / rows);
      Box free = own.grown(overlap);
      // An island at the edge of a periodic frame may go on at the other side.
      boolean wraps = grid.periodic() && free.within(frame).pixels() < free.pixels();
      free = wraps ? free : free.within(island);
      tiles.add(
          new Tile(own, free, grid.periodic() ? free.grown(rim) : free.grown(rim).within(frame)));
    }
    return tiles;
  }

  /** Returns whether a box has a pixel among some, and adds its pixels to them if asked to. */
  private boolean touches(Box box, boolean[] pixels, boolean add) {
    for (int y = box.top(); y < box.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      for (int x = box.left(); x < box.right(); x++) {
        int pixel = row + grid.place(x, grid.width());
        if (add) {
          pixels[pixel] = true;
        } else if (pixels[pixel]) {
          return true;
        }
      }
    }
    return false;
  }
}
