package org.freefista.poisson;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;

/**
 * A rectangle of a frame whose emitters are free, within a rim of camera pixels that their light
 * still reaches.
 *
 * @param frame the whole frame
 * @param across its columns
 * @param down its rows
 */
record Tile(Grid frame, Span across, Span down) {
  /**
   * Camera pixels along one axis, which on a periodic frame may run past its ends.
   *
   * @param first the first pixel, rim included
   * @param size the number of pixels, rim included
   * @param firstFree where the free pixels begin, counted from the first
   * @param endFree where they end
   */
  record Span(int first, int size, int firstFree, int endFree) {
    /** Cuts an axis into parts of at least {@code side} pixels, and widens each on both sides. */
    static List<Span> cover(int length, int side, int overlap, int rim, boolean periodic) {
      // Tiles take turns like the squares of a chessboard, so a ring of them must be even.
      int count = periodic ? length / side / 2 * 2 : Math.max(1, length / side);
      int least = periodic ? Integer.MIN_VALUE : 0;
      int most = periodic ? Integer.MAX_VALUE : length;
      List<Span> spans = new ArrayList<>();
      for (long part = 0; part < count; part++) {
        int from = Math.max(least, (int) (part * length / count) - overlap);
        int to = Math.min(most, (int) ((part + 1) * length / count) + overlap);
        int first = Math.max(least, from - rim);
        spans.add(new Span(first, Math.min(most, to + rim) - first, from - first, to - first));
      }
      return spans;
    }

    private boolean isFree(int pixel) {
      return pixel >= firstFree && pixel < endFree;
    }
  }

  /** Returns the tile as a frame of its own, rim included. */
  Grid grid() {
    return new Grid(across.size, down.size, frame.upsample(), false);
  }

  /** Returns the frame's index of one of the tile's camera pixels. */
  int pixelInFrame(int pixel) {
    return inFrame(pixel, 1);
  }

  /** Returns the frame's index of one of the tile's fine pixels. */
  int finePixelInFrame(int finePixel) {
    return inFrame(finePixel, frame.upsample());
  }

  boolean isFree(int finePixel) {
    int q = frame.upsample();
    return across.isFree(finePixel % (across.size * q) / q)
        && down.isFree(finePixel / (across.size * q) / q);
  }

  private int inFrame(int index, int scale) {
    int width = frame.width() * scale;
    int x = frame.place(across.first * scale + index % (across.size * scale), width);
    int y = frame.place(down.first * scale + index / (across.size * scale), frame.height() * scale);
    return y * width + x;
  }
}
