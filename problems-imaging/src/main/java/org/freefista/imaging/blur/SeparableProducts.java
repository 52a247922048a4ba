package org.freefista.imaging.blur;

/**
 * Products for a PSF of rank one: a pass down the image and a pass across it, each computing only
 * what the camera keeps. The pass across runs on the transpose, so both add up whole rows.
 */
final class SeparableProducts implements Products {
  /** Rows transposed together, so that each cache line that is written is filled at once. */
  private static final int STRIP = 8;

  private final Grid grid;
  private final Band spreadAcross;
  private final Band spreadDown;
  private final Band binAcross;
  private final Band binDown;

  /** An image that is fine across and coarse down. */
  private final double[] half;

  private final double[] halfTransposed;
  private final double[] coarseTransposed;

  SeparableProducts(Taps taps, Grid grid) {
    this.grid = grid;
    spreadAcross = Band.spreading(taps.alongX(), taps.centreX(), grid.width(), grid);
    spreadDown = Band.spreading(taps.alongY(), taps.centreY(), grid.height(), grid);
    binAcross = spreadAcross.transposed(grid.width());
    binDown = spreadDown.transposed(grid.height());
    half = new double[grid.fineWidth() * grid.height()];
    halfTransposed = new double[half.length];
    coarseTransposed = new double[grid.pixels()];
  }

  @Override
  public void forward(double[] fine, double[] coarse) {
    binDown.multiply(fine, half, grid.fineWidth());
    transpose(half, grid.height(), grid.fineWidth(), halfTransposed);
    binAcross.multiply(halfTransposed, coarseTransposed, grid.height());
    transpose(coarseTransposed, grid.width(), grid.height(), coarse);
  }

  @Override
  public void adjoint(double[] coarse, double[] fine) {
    transpose(coarse, grid.height(), grid.width(), coarseTransposed);
    spreadAcross.multiply(coarseTransposed, halfTransposed, grid.height());
    transpose(halfTransposed, grid.fineWidth(), grid.height(), half);
    spreadDown.multiply(half, fine, grid.fineWidth());
  }

  private static void transpose(double[] in, int rows, int columns, double[] out) {
    for (int top = 0; top < rows; top += STRIP) {
      int end = Math.min(rows, top + STRIP);
      for (int column = 0; column < columns; column++) {
        for (int row = top; row < end; row++) {
          out[column * rows + row] = in[row * columns + column];
        }
      }
    }
  }
}
