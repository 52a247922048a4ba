package org.freefista.imaging.blur;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;

/** Copies columns of MH out of the footprints. Immutable. */
final class Columns {
  private static final long MAX_ENTRIES = Integer.MAX_VALUE - 8;

  private final Grid grid;
  private final Reach across;
  private final Reach down;
  private final double[][] patches;

  /** For each phase, how many entries of its patch are not zero. */
  private final int[] sizes;

  Columns(Footprints footprints, Grid grid, double tail) {
    this.grid = grid;
    across = footprints.across();
    down = footprints.down();
    patches = new double[grid.upsample() * grid.upsample()][];
    sizes = new int[patches.length];
    for (int phase = 0; phase < patches.length; phase++) {
      double[] patch = footprints.patch(phase).clone();
      double least = tail * Taps.peak(patch);
      for (int i = 0; i < patch.length; i++) {
        patch[i] = patch[i] > least ? patch[i] : 0;
        sizes[phase] += patch[i] > 0 ? 1 : 0;
      }
      patches[phase] = patch;
    }
  }

  Matrix select(int[] indices) {
    long room = 0;
    for (int index : indices) {
      room += sizes[phaseOf(index)];
    }
    if (room > MAX_ENTRIES) {
      throw new InvalidInputException(
          "The PSF is too wide for a frame this full. Crop the PSF or the frame.");
    }
    int[] starts = new int[indices.length + 1];
    int[] rows = new int[(int) room];
    double[] values = new double[(int) room];
    for (int k = 0; k < indices.length; k++) {
      starts[k + 1] = copy(indices[k], rows, values, starts[k]);
    }
    int entries = starts[indices.length];
    return entries == room
        ? Matrix.sparseColumns(grid.pixels(), starts, rows, values)
        : Matrix.sparseColumns(
            grid.pixels(), starts, Arrays.copyOf(rows, entries), Arrays.copyOf(values, entries));
  }

  private int phaseOf(int index) {
    int q = grid.upsample();
    return index / grid.fineWidth() % q * q + index % q;
  }

  /** Writes one column from position {@code start} on, rows ascending, and returns its end. */
  private int copy(int index, int[] rows, double[] values, int start) {
    double[] patch = patches[phaseOf(index)];
    int left = index % grid.fineWidth() / grid.upsample() + across.first();
    int top = index / grid.fineWidth() / grid.upsample() + down.first();
    int firstX = lowest(left, across.size(), grid.width());
    int firstY = lowest(top, down.size(), grid.height());
    int end = start;
    for (int i = 0; i < down.size(); i++) {
      int y = cycled(firstY + i, down.size());
      int row = grid.place(top + y, grid.height());
      for (int k = 0; row != Grid.OUTSIDE && k < across.size(); k++) {
        int x = cycled(firstX + k, across.size());
        int column = grid.place(left + x, grid.width());
        double value = patch[y * across.size() + x];
        if (value > 0 && column != Grid.OUTSIDE) {
          rows[end] = row * grid.width() + column;
          values[end++] = value;
        }
      }
    }
    return end;
  }

  /** Returns which of some consecutive positions falls lowest on an axis that they may wrap. */
  private int lowest(int first, int count, int length) {
    int toEdge = Math.floorMod(-first, length);
    return grid.periodic() && toEdge < count ? toEdge : 0;
  }

  private static int cycled(int index, int size) {
    return index < size ? index : index - size;
  }
}
