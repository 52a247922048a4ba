package org.freefista.imaging.blur;

import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.Matrix;

/**
 * The operator MH: H convolves an image on a fine grid with some taps, and M sums blocks of fine
 * pixels into camera pixels. With no upsampling it is a plain convolution. Taps of rank one are
 * applied in two passes, and any others by FFTs. It keeps scratch space: not thread-safe.
 */
public final class Blur implements ColumnOperator {
  private final Grid grid;
  private final Products products;
  private final Columns columns;

  /**
   * Makes the operator.
   *
   * @param tail columns leave out entries up to this share of their peak; products never do
   */
  public Blur(Taps taps, Grid grid, double tail) {
    boolean separable = taps.isSeparable();
    Footprints footprints = new Footprints(separable ? taps.separated() : taps, grid);
    this.grid = grid;
    products =
        separable ? new SeparableProducts(taps, grid) : new FourierProducts(footprints, grid);
    columns = new Columns(footprints, grid, tail);
  }

  /** Returns the convolution of an image, stored row by row, that is zero beyond its edges. */
  public static Blur convolution(Taps taps, int width, int height) {
    return new Blur(taps, new Grid(width, height, 1, false), 0);
  }

  @Override
  public int rows() {
    return grid.pixels();
  }

  @Override
  public int columns() {
    return grid.finePixels();
  }

  @Override
  public void apply(double[] x, double[] out) {
    products.forward(x, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    products.adjoint(r, out);
  }

  @Override
  public Matrix select(int[] indices) {
    return columns.select(indices);
  }

  /** Keeps the scores that none of their eight neighbours exceeds. */
  @Override
  public void thin(double[] scores) {
    int width = grid.fineWidth();
    // A beaten score is negated until the end, so that it can still beat its own neighbours.
    for (int y = 0; y < grid.fineHeight(); y++) {
      for (int x = 0; x < width; x++) {
        if (scores[y * width + x] > 0 && isBeaten(scores, x, y)) {
          scores[y * width + x] *= -1;
        }
      }
    }
    for (int j = 0; j < scores.length; j++) {
      scores[j] = scores[j] < 0 ? 0 : scores[j];
    }
  }

  private boolean isBeaten(double[] scores, int x, int y) {
    int width = grid.fineWidth();
    double own = scores[y * width + x];
    for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, grid.fineHeight() - 1); row++) {
      for (int column = Math.max(x - 1, 0); column <= Math.min(x + 1, width - 1); column++) {
        if (Math.abs(scores[row * width + column]) > own) {
          return true;
        }
      }
    }
    return false;
  }
}
