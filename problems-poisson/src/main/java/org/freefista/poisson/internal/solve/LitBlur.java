package org.freefista.poisson.internal.solve;

import java.util.Arrays;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;
import org.freefista.imaging.blur.Blur;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.optics.Box;
import org.jspecify.annotations.Nullable;

/**
 * The operator MH with only the columns of some camera pixels, in rising order. Its products cost
 * in proportion to those, not to the frame. A periodic grid must be wider than a stamp. Not
 * thread-safe.
 */
final class LitBlur implements ColumnOperator {
  /** Beyond so many multiply-adds for each fine pixel of the grid, FFTs are faster. */
  private static final int FFT_WORK = 100;

  private final Stamps stamps;
  private final Grid grid;
  private final boolean[] lit;

  /** The fine pixel of each column. */
  private final int[] fine;

  private final double[] line;
  private final @Nullable Blur fourier;

  /** Keeps the columns of the camera pixels that are {@code lit}; the array is not copied. */
  LitBlur(Stamps stamps, Grid grid, boolean[] lit) {
    this.stamps = stamps;
    this.grid = grid;
    this.lit = lit;
    int count = 0;
    for (boolean own : lit) {
      count += own ? 1 : 0;
    }
    int q = grid.upsample();
    fine = new int[count * q * q];
    for (int y = 0, j = 0; y < grid.height(); y++) {
      int first = j;
      for (int x = 0; x < grid.width(); x++) {
        for (int phase = 0; phase < q && lit[y * grid.width() + x]; phase++) {
          fine[j++] = y * q * grid.fineWidth() + x * q + phase;
        }
      }
      // The other rows of these camera pixels repeat the first.
      for (int length = j - first; j < first + q * length; j++) {
        fine[j] = fine[j - length] + grid.fineWidth();
      }
    }
    line = new double[grid.width() + 2 * stamps.radius + 3];
    long work = (long) count * stamps.side * stamps.side;
    fourier =
        !stamps.separable && work > (long) FFT_WORK * lit.length
            ? new Blur(stamps.taps, grid, 0)
            : null;
  }

  /** Returns the same operator on the columns of other camera pixels. */
  LitBlur on(boolean[] others) {
    return new LitBlur(stamps, grid, others);
  }

  /** Returns the fine pixel of each column; the array is not copied. */
  int[] finePixels() {
    return fine;
  }

  @Override
  public int rows() {
    return grid.pixels();
  }

  @Override
  public int columns() {
    return fine.length;
  }

  @Override
  public void apply(double[] x, double[] out) {
    Arrays.fill(out, 0);
    for (int j = 0; j < fine.length; j++) {
      if (x[j] != 0) {
        addColumn(j, x[j], out);
      }
    }
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    if (stamps.separable) {
      for (int j = 0; j < fine.length; ) {
        j = adjointOfRun(r, out, j);
      }
    } else if (fourier != null) {
      double[] all = new double[grid.finePixels()];
      fourier.applyAdjoint(r, all);
      for (int j = 0; j < fine.length; j++) {
        out[j] = all[fine[j]];
      }
    } else {
      int[] rows = new int[stamps.side * stamps.side];
      double[] values = new double[rows.length];
      for (int j = 0; j < fine.length; j++) {
        double sum = 0;
        for (int k = copy(j, rows, values, 0); k > 0; k--) {
          sum += r[rows[k - 1]] * values[k - 1];
        }
        out[j] = sum;
      }
    }
  }

  @Override
  public Matrix select(int[] indices) {
    int[] starts = new int[indices.length + 1];
    int[] rows = new int[Math.multiplyExact(indices.length, stamps.side * stamps.side)];
    double[] values = new double[rows.length];
    for (int k = 0; k < indices.length; k++) {
      starts[k + 1] = copy(indices[k], rows, values, starts[k]);
    }
    int entries = starts[indices.length];
    return Matrix.sparseColumns(
        grid.pixels(), starts, Arrays.copyOf(rows, entries), Arrays.copyOf(values, entries));
  }

  /** Keeps the scores that none of their eight neighbours exceeds. */
  @Override
  public void thin(double[] scores) {
    int width = grid.fineWidth();
    int[] next = new int[3];
    // A beaten score is negated until the end, so that it can still beat its own neighbours.
    for (int j = 0; j < fine.length; j++) {
      for (int row = 0; row < 3 && scores[j] > 0; row++) {
        int first = fine[j] + (row - 1) * width - 1;
        while (next[row] < fine.length && fine[next[row]] < first) {
          next[row]++;
        }
        for (int k = next[row]; k < fine.length && fine[k] <= first + 2; k++) {
          if (scores[j] > 0 && Math.abs(scores[k]) > scores[j]) {
            scores[j] = -scores[j];
          }
        }
      }
    }
    for (int j = 0; j < scores.length; j++) {
      scores[j] = scores[j] < 0 ? 0 : scores[j];
    }
  }

  /**
   * Computes the run of adjacent fine pixels that begins at a column, and returns the next column.
   */
  private int adjointOfRun(double[] r, double[] out, int start) {
    int q = grid.upsample();
    int row = fine[start] / grid.fineWidth();
    int first = (fine[start] - row * grid.fineWidth()) / q;
    int y = row / q;
    int end = first + 1;
    while (end < grid.width() && lit[y * grid.width() + end]) {
      end++;
    }
    sumDown(r, stamps.down[row - y * q], y, first, end);
    return sumAcross(end - first, out, start);
  }

  /** Fills the line with sums down the camera's columns around a run of lit pixels. */
  private void sumDown(double[] r, double[] taps, int y, int first, int end) {
    int left = first - stamps.radius;
    int right = end + stamps.radius;
    int width = grid.width();
    int from = Math.max(left, 0);
    int to = Math.min(right, width);
    Arrays.fill(line, 0, right - left, 0);
    int k = 0;
    // Four rows at a time away from the edges, since loading and storing the sum takes most time.
    boolean inside = y >= stamps.radius && y + stamps.radius < grid.height() && !grid.periodic();
    for (; inside && k + 4 <= taps.length; k += 4) {
      int origin = (y + k - stamps.radius) * width;
      double a = taps[k];
      double b = taps[k + 1];
      double c = taps[k + 2];
      double d = taps[k + 3];
      for (int x = from, i = origin + from; x < to; x++, i++) {
        line[x - left] +=
            (a * r[i] + b * r[i + width]) + (c * r[i + 2 * width] + d * r[i + 3 * width]);
      }
    }
    for (; k < taps.length; k++) {
      int row = grid.place(y + k - stamps.radius, grid.height());
      for (int x = grid.periodic() ? left : from;
          row >= 0 && x < (grid.periodic() ? right : to);
          x++) {
        line[x - left] += taps[k] * r[row * width + grid.place(x, width)];
      }
    }
  }

  /** Sums along the line, for four camera pixels at a time so that the sums need not wait. */
  private int sumAcross(int pixels, double[] out, int start) {
    int q = grid.upsample();
    for (int x = 0; x < pixels; x += 4) {
      for (int phase = 0; phase < q; phase++) {
        double[] taps = stamps.across[phase];
        double a = 0;
        double b = 0;
        double c = 0;
        double d = 0;
        for (int k = 0; k < taps.length; k++) {
          a += taps[k] * line[x + k];
          b += taps[k] * line[x + k + 1];
          c += taps[k] * line[x + k + 2];
          d += taps[k] * line[x + k + 3];
        }
        // Backwards, so that a sum past the end of the run is overwritten by the last one.
        int j = start + x * q + phase;
        int last = pixels - 1 - x;
        out[j + Math.min(3, last) * q] = d;
        out[j + Math.min(2, last) * q] = c;
        out[j + Math.min(1, last) * q] = b;
        out[j] = a;
      }
    }
    return start + pixels * q;
  }

  /** Adds a multiple of one column to an image. */
  private void addColumn(int column, double factor, double[] out) {
    double[] square = squareOf(column);
    Box stamp = boxOf(column);
    Box seen = visible(stamp);
    for (int y = seen.top(); y < seen.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      int from = stamp.index(0, y);
      for (int x = seen.left(); x < seen.right(); x++) {
        out[row + (grid.periodic() ? grid.place(x, grid.width()) : x)] += factor * square[from + x];
      }
    }
  }

  /** Writes one column from position {@code start} on, and returns its end. */
  private int copy(int column, int[] rows, double[] values, int start) {
    double[] square = squareOf(column);
    Box stamp = boxOf(column);
    Box seen = visible(stamp);
    int end = start;
    for (int y = seen.top(); y < seen.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      int from = stamp.index(0, y);
      for (int x = seen.left(); x < seen.right(); x++) {
        rows[end] = row + (grid.periodic() ? grid.place(x, grid.width()) : x);
        values[end] = square[from + x];
        end += square[from + x] > 0 ? 1 : 0;
      }
    }
    return end;
  }

  private double[] squareOf(int column) {
    int q = grid.upsample();
    return stamps.squares[fine[column] / grid.fineWidth() % q * q + fine[column] % q];
  }

  private Box boxOf(int column) {
    int x = fine[column] % grid.fineWidth() / grid.upsample();
    int y = fine[column] / grid.fineWidth() / grid.upsample();
    return new Box(x, y, x + 1, y + 1).grown(stamps.radius);
  }

  private Box visible(Box stamp) {
    return grid.periodic() ? stamp : stamp.within(new Box(0, 0, grid.width(), grid.height()));
  }
}
