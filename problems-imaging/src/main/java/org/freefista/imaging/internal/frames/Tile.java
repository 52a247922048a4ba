package org.freefista.imaging.internal.frames;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.imaging.internal.model.Box;
import org.freefista.imaging.internal.model.DamagedImage;

/**
 * A part of the image that is solved by itself.
 *
 * <p>The unknowns are the missing pixels of its core and of a halo around it, which keeps the held
 * pixels beyond from showing as a seam. Only the core's are kept. Only the 5×5 patches that contain
 * an unknown are ever filtered, so the cost follows the damage and not the area.
 */
final class Tile {
  /** So many columns keep the lines of a strip in the first-level cache. */
  static final int STRIP_COLUMNS = 256;

  private static final int HALO = 4;

  /**
   * Runs of patches from several rows, laid end to end.
   *
   * @param blocks where in the window each block of columns begins
   * @param active 1 for each column at which a patch begins that counts, else 0
   */
  record Strip(int[] blocks, double[] active) {}

  private final Box image;
  private final Box core;

  /** All that the patches read, and one pixel more for the local mean of their responses. */
  private final Box window;

  private final int[] unknowns;
  private final List<Strip> strips = new ArrayList<>();

  Tile(DamagedImage damaged, Box core, int lanes) {
    this.core = core;
    image = new Box(0, 0, damaged.width(), damaged.height());
    Box free = core.grown(HALO).within(image);
    window = free.grown(Cosines.REACH + 1);
    IntStream.Builder found = IntStream.builder();
    BitSet[] patches = new BitSet[window.height()];
    Arrays.setAll(patches, row -> new BitSet());
    for (int y = free.top(); y < free.bottom(); y++) {
      BitSet row = row(damaged, free, y);
      BitSet touching = new BitSet();
      for (int bit = row.nextSetBit(0); bit >= 0; bit = row.nextSetBit(bit + 1)) {
        int column = free.left() + bit - window.left();
        found.add((y - window.top()) * window.width() + column);
        touching.set(column - Cosines.REACH, column + 1);
      }
      for (int above = 0; above <= Cosines.REACH; above++) {
        patches[y - window.top() - above].or(touching);
      }
    }
    unknowns = found.build().toArray();
    dropPatchesOutsideImage(patches);
    layOut(patches, lanes);
  }

  static BitSet row(DamagedImage damaged, Box box, int y) {
    return damaged
        .missing()
        .get(y * damaged.width() + box.left(), y * damaged.width() + box.right());
  }

  private void dropPatchesOutsideImage(BitSet[] patches) {
    BitSet inside = new BitSet();
    int from = Math.max(0, -window.left());
    inside.set(
        from,
        Math.max(from, Math.min(window.width(), image.right() - Cosines.REACH - window.left())));
    for (int row = 0; row < patches.length; row++) {
      int y = window.top() + row;
      patches[row].and(y >= 0 && y + Cosines.REACH < image.bottom() ? inside : new BitSet());
    }
  }

  private void layOut(BitSet[] patches, int lanes) {
    int[] blocks = new int[STRIP_COLUMNS];
    double[] active = new double[STRIP_COLUMNS];
    int used = 0;
    for (int row = 0; row < patches.length; row++) {
      BitSet wanted = patches[row];
      for (int from = wanted.nextSetBit(0); from >= 0; ) {
        int to = endOfRun(wanted, from, lanes);
        if (used + to - from > STRIP_COLUMNS) {
          strips.add(new Strip(Arrays.copyOf(blocks, used / lanes), Arrays.copyOf(active, used)));
          used = 0;
        }
        for (int column = from; column < to; column++) {
          if (used % lanes == 0) {
            blocks[used / lanes] = row * window.width() + column;
          }
          active[used++] = wanted.get(column) ? 1 : 0;
        }
        from = wanted.nextSetBit(to);
      }
    }
    strips.add(new Strip(Arrays.copyOf(blocks, used / lanes), Arrays.copyOf(active, used)));
  }

  /** A run is whole blocks, and ends once every patch that begins in it also ends in it. */
  private static int endOfRun(BitSet wanted, int from, int lanes) {
    int to = from + lanes;
    while (wanted.previousSetBit(to - 1) + Cosines.REACH >= to) {
      to += lanes;
    }
    return to;
  }

  List<Strip> strips() {
    return strips;
  }

  /** Returns where each unknown lies in the window. */
  int[] unknowns() {
    return unknowns;
  }

  int stride() {
    return window.width();
  }

  /** Returns the length of a window's array; the last block of a run may reach past its row. */
  int windowLength() {
    return window.width() * window.height() + STRIP_COLUMNS;
  }

  /** Copies the window out of a channel, whose edge pixels continue beyond it. */
  void read(float[] channel, double[] into) {
    int next = 0;
    for (int y = window.top(); y < window.bottom(); y++) {
      int row = Math.max(0, Math.min(image.bottom() - 1, y)) * image.width();
      for (int x = window.left(); x < window.right(); x++) {
        into[next++] = channel[row + Math.max(0, Math.min(image.right() - 1, x))];
      }
    }
  }

  /** Returns the place of each unknown in a channel, or −1 for one in the halo. */
  int[] keptPixels() {
    int[] pixels = new int[unknowns.length];
    for (int i = 0; i < pixels.length; i++) {
      int x = window.left() + unknowns[i] % window.width();
      int y = window.top() + unknowns[i] / window.width();
      pixels[i] = core.contains(x, y) ? y * image.width() + x : -1;
    }
    return pixels;
  }
}
