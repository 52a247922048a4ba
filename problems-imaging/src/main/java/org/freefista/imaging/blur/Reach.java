package org.freefista.imaging.blur;

/**
 * The camera pixels along one axis that an emitter can light, counted from its own. Each is listed
 * once, even where a periodic boundary brings light round to it several times.
 *
 * @param first the offset of the first of them, at most 0
 * @param size how many there are
 */
record Reach(int first, int size) {
  static Reach of(int taps, int centre, int length, Grid grid) {
    int first = Math.floorDiv(-centre, grid.upsample());
    int last = (taps - 1 - centre + grid.upsample() - 1) / grid.upsample();
    first = Math.max(first, 1 - length);
    last = Math.min(last, grid.periodic() ? first + length - 1 : length - 1);
    return new Reach(first, last - first + 1);
  }

  int last() {
    return first + size - 1;
  }

  /**
   * Returns which of these pixels holds a fine pixel, or {@link Grid#OUTSIDE}.
   *
   * @param fineOffset counted from the start of the emitter's camera pixel
   */
  int indexOf(int fineOffset, Grid grid) {
    return grid.place(Math.floorDiv(fineOffset, grid.upsample()) - first, size);
  }
}
