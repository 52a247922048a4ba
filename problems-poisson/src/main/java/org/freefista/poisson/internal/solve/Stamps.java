package org.freefista.poisson.internal.solve;

import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.optics.SampledShape;

/**
 * What the camera sees of one photon, for each of the q² fine pixels of a camera pixel: a square of
 * camera pixels with that one in the middle. Immutable.
 */
final class Stamps {
  /** What storing a tap as a 32-bit float may change, relative to the largest. */
  private static final double ROUNDING = 1e-7;

  final Taps taps;
  final int upsample;
  final int radius;
  final int side;

  /** The square, row by row, of the fine pixel numbered q · row + column. */
  final double[][] squares;

  /** For each column of fine pixels, the sums down the columns of its square. */
  final double[][] across;

  /** For each row of fine pixels, the sums along the rows of its square. */
  final double[][] down;

  /** Whether each square is the product of those sums. */
  final boolean separable;

  /** Leaves out the margin in which no tap has more than the share {@code tail} of the largest. */
  Stamps(Taps taps, int upsample, double tail) {
    this.taps = taps;
    this.upsample = upsample;
    radius = radius(taps, upsample, tail);
    side = 2 * radius + 1;
    squares = new double[upsample * upsample][side * side];
    across = new double[upsample][side];
    down = new double[upsample][side];
    SampledShape shape = new SampledShape(taps, upsample);
    int whole = radius(taps, upsample, 0);
    for (int phase = 0; phase < squares.length; phase++) {
      int column = phase % upsample;
      int row = phase / upsample;
      for (int y = -whole; y <= whole; y++) {
        for (int x = -whole; x <= whole; x++) {
          double share = shape.block(x * upsample - column, y * upsample - row, upsample);
          if (Math.abs(x) <= radius && Math.abs(y) <= radius) {
            squares[phase][(y + radius) * side + x + radius] = share;
          }
          if (row == 0 && Math.abs(x) <= radius) {
            across[column][x + radius] += share;
          }
          if (column == 0 && Math.abs(y) <= radius) {
            down[row][y + radius] += share;
          }
        }
      }
    }
    separable = separate();
    double least = tail * squares[0][side * side / 2];
    for (double[] square : squares) {
      for (int i = 0; i < square.length; i++) {
        square[i] = square[i] > least ? square[i] : 0;
      }
    }
  }

  private static int radius(Taps taps, int upsample, double tail) {
    double least = tail * taps.values()[taps.centreY() * taps.width() + taps.centreX()];
    int farthest = 0;
    for (int y = 0; y < taps.height(); y++) {
      for (int x = 0; x < taps.width(); x++) {
        if (taps.values()[y * taps.width() + x] > least) {
          int distance = Math.max(Math.abs(x - taps.centreX()), Math.abs(y - taps.centreY()));
          farthest = Math.max(farthest, distance);
        }
      }
    }
    return (farthest + upsample - 1) / upsample;
  }

  /** Makes the squares exact products if they are so to rounding, and returns whether they are. */
  private boolean separate() {
    double slack = ROUNDING * squares[0][side * side / 2];
    for (int pass = 0; pass < 2; pass++) {
      for (int phase = 0; phase < squares.length; phase++) {
        for (int i = 0; i < side * side; i++) {
          double product = down[phase / upsample][i / side] * across[phase % upsample][i % side];
          if (pass == 1) {
            squares[phase][i] = product;
          } else if (Math.abs(product - squares[phase][i]) > slack) {
            return false;
          }
        }
      }
    }
    return true;
  }
}
