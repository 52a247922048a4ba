package org.freefista.imaging.internal.holes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.imaging.internal.model.Box;

/**
 * Missing pixels that are solved together: a whole hole, or a piece of a long one.
 *
 * @param pixels by y · width + x, in rising order
 * @param size how many of the nested regions given to {@link #cut} it meets
 * @param wave from 0 to 3; pieces of one wave do not overlap, and may be solved at once
 */
record Patch(int[] pixels, int size, int wave) {
  static final int WAVES = 4;

  private static final int LONGEST_SIDE = 128;
  private static final int OVERLAP = 8;

  /**
   * Cuts a region into patches.
   *
   * @param depths the parts of the holes that lie ever further from the known pixels
   */
  static List<Patch> cut(Region region, Region... depths) {
    List<Patch> patches = new ArrayList<>();
    for (int[] hole : region.parts()) {
      Box box = Box.around(hole, region.width());
      int columns = (box.width() - 1) / LONGEST_SIDE + 1;
      int rows = (box.height() - 1) / LONGEST_SIDE + 1;
      for (int row = 0; row < rows; row++) {
        int top = box.top() + (int) ((long) row * box.height() / rows);
        int bottom = box.top() + (int) ((row + 1L) * box.height() / rows);
        int[] band = between(hole, top - OVERLAP, bottom + OVERLAP, region.width());
        for (int column = 0; column < columns; column++) {
          int left = box.left() + (int) ((long) column * box.width() / columns);
          int right = box.left() + (int) ((column + 1L) * box.width() / columns);
          Box core = new Box(left, top, right, bottom);
          add(patches, band, core, depths, 2 * (row % 2) + column % 2);
        }
      }
    }
    return patches;
  }

  private static int[] between(int[] pixels, long top, long bottom, int width) {
    int from = Arrays.binarySearch(pixels, (int) Math.max(0, top * width));
    int to = Arrays.binarySearch(pixels, (int) Math.min(Integer.MAX_VALUE, bottom * width));
    return Arrays.copyOfRange(pixels, from < 0 ? -from - 1 : from, to < 0 ? -to - 1 : to);
  }

  private static void add(List<Patch> patches, int[] band, Box core, Region[] depths, int wave) {
    Box reach = core.grown(OVERLAP);
    int[] pixels = new int[reach.width() * reach.height()];
    int count = 0;
    boolean needed = false;
    int size = 0;
    for (int pixel : band) {
      int x = pixel % depths[0].width();
      int y = pixel / depths[0].width();
      if (reach.contains(x, y)) {
        pixels[count++] = pixel;
        needed |= core.contains(x, y);
        while (size < depths.length && depths[size].pixels().get(pixel)) {
          size++;
        }
      }
    }
    if (needed) {
      patches.add(new Patch(Arrays.copyOf(pixels, count), size, wave));
    }
  }
}
