package org.freefista.imaging.internal.model;

import java.util.Arrays;
import java.util.BitSet;

/**
 * Fills holes of any size with a membrane, the solution of Laplace's equation, by cascadic
 * multigrid: fill an image of half the size, enlarge it, and relax. It is where the solves start.
 */
final class SmoothFill {
  private static final int FINEST_SWEEPS = 4;
  private static final int MOST_SWEEPS = 256;

  private final float[] values;
  private final int width;
  private final int height;
  private final BitSet missing;

  private SmoothFill(float[] values, int width, int height, BitSet missing) {
    this.values = values;
    this.width = width;
    this.height = height;
    this.missing = missing;
  }

  /** Overwrites the missing values, which are never read. At least one pixel must be known. */
  static void fill(float[] values, int width, int height, BitSet missing) {
    new SmoothFill(values, width, height, missing).fill(FINEST_SWEEPS);
  }

  private void fill(int sweeps) {
    if (missing.isEmpty()) {
      return;
    }
    SmoothFill half = halved();
    // A level has a quarter of the pixels, so twice the sweeps still cost half as much.
    half.fill(Math.min(MOST_SWEEPS, 2 * sweeps));
    int[] holes = missing.stream().toArray();
    for (int pixel : holes) {
      values[pixel] = half.interpolate(pixel % width, pixel / width);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      relax(holes);
    }
  }

  /** Each coarse pixel is the mean of its known fine ones, and missing if there are none. */
  private SmoothFill halved() {
    int columns = (width + 1) / 2;
    int rows = (height + 1) / 2;
    SmoothFill half = new SmoothFill(new float[columns * rows], columns, rows, new BitSet());
    int[] known = new int[columns];
    for (int row = 0; row < rows; row++) {
      Arrays.fill(known, 0);
      for (int y = 2 * row; y < Math.min(height, 2 * row + 2); y++) {
        for (int x = 0; x < width; x++) {
          if (!missing.get(y * width + x)) {
            half.values[row * columns + x / 2] += values[y * width + x];
            known[x / 2]++;
          }
        }
      }
      for (int column = 0; column < columns; column++) {
        if (known[column] == 0) {
          half.missing.set(row * columns + column);
        } else {
          half.values[row * columns + column] /= known[column];
        }
      }
    }
    return half;
  }

  /** Returns the bilinear value at a pixel of the grid that is twice as fine. */
  private float interpolate(int fineX, int fineY) {
    int x = fineX / 2;
    int y = fineY / 2;
    int otherX = x + 2 * (fineX % 2) - 1;
    int otherY = y + 2 * (fineY % 2) - 1;
    return (9 * at(x, y) + 3 * (at(otherX, y) + at(x, otherY)) + at(otherX, otherY)) / 16;
  }

  /** One Gauss-Seidel sweep. */
  private void relax(int[] holes) {
    for (int pixel : holes) {
      int y = pixel / width;
      int x = pixel - y * width;
      values[pixel] = (at(x + 1, y) + at(x, y - 1) + at(x, y + 1) + at(x - 1, y)) / 4;
    }
  }

  private float at(int x, int y) {
    return values[
        Math.max(0, Math.min(height - 1, y)) * width + Math.max(0, Math.min(width - 1, x))];
  }
}
