package org.freefista.poisson.internal.optics;

import org.freefista.imaging.blur.Taps;

/**
 * A PSF given by its taps, stretched to a spot's width. A pixel's light is a difference of the
 * taps' running sums at its four corners, and those sums are interpolated by cubics.
 */
public final class SampledShape implements Shape {
  /** Taps below this share of the largest do not widen a spot's box. */
  private static final double FAINT = 1e-4;

  private static final double FARTHEST_SIGMAS = 10;

  private final Taps taps;
  private final int upsample;
  private final double sigma;
  private final double reach;

  /** Entry (x, y) is the sum of the taps left of column x and above row y. */
  private final double[][] sums;

  /** Takes taps on a grid so many times finer than the camera's. */
  public SampledShape(Taps taps, int upsample) {
    this.taps = taps;
    this.upsample = upsample;
    sigma = taps.sigma() / upsample;
    sums = new double[taps.height() + 1][taps.width() + 1];
    double least = FAINT * taps.values()[taps.centreY() * taps.width() + taps.centreX()];
    int farthest = 0;
    for (int y = 0; y < taps.height(); y++) {
      double row = 0;
      for (int x = 0; x < taps.width(); x++) {
        double tap = taps.values()[y * taps.width() + x];
        row += tap;
        sums[y + 1][x + 1] = sums[y][x + 1] + row;
        if (tap > least) {
          int distance = Math.max(Math.abs(x - taps.centreX()), Math.abs(y - taps.centreY()));
          farthest = Math.max(farthest, distance);
        }
      }
    }
    reach = Math.min((farthest + 0.5) / upsample, FARTHEST_SIGMAS * sigma);
  }

  /** Returns the sum of the taps in a square, whose corner is counted from the central tap. */
  public double block(int left, int top, int side) {
    int x = left + taps.centreX();
    int y = top + taps.centreY();
    return Math.max(sum(x + side, y + side) - sum(x, y + side) - sum(x + side, y) + sum(x, y), 0);
  }

  @Override
  public double reach(Spot spot) {
    return reach * spot.sigma() / sigma + 0.5;
  }

  @Override
  public void draw(Spot spot, Box box, double[] out) {
    double scale = upsample * sigma / spot.sigma();
    int corners = box.width() + 1;
    double[][] across = new double[corners][];
    for (int x = 0; x < corners; x++) {
      across[x] = cubic(taps.centreX() + 0.5 + scale * (box.left() + x - spot.x()));
    }
    double[] above = new double[TERMS * corners];
    double[] below = new double[TERMS * corners];
    for (int y = 0; y <= box.height(); y++) {
      double dy = box.top() + y - spot.y();
      double[] down = cubic(taps.centreY() + 0.5 + scale * dy);
      for (int x = 0; x < corners; x++) {
        interpolate(across[x], down, scale, below, TERMS * x);
        below[TERMS * x + BY_WIDTH] =
            below[TERMS * x + BY_X] * (box.left() + x - spot.x()) + below[TERMS * x + BY_Y] * dy;
      }
      for (int k = 0; y > 0 && k < TERMS * box.width(); k++) {
        out[TERMS * (y - 1) * box.width() + k] =
            spot.light() * (below[k + TERMS] - below[k] - above[k + TERMS] + above[k]);
      }
      System.arraycopy(below, 0, above, 0, below.length);
    }
  }

  /** Writes a corner's running sum, and its derivatives by the spot's place. */
  private void interpolate(double[] across, double[] down, double scale, double[] out, int at) {
    int left = (int) across[8];
    int x0 = column(left);
    int x1 = column(left + 1);
    int x2 = column(left + 2);
    int x3 = column(left + 3);
    double byX = 0;
    double byY = 0;
    double light = 0;
    for (int j = 0; j < 4; j++) {
      double[] row = row((int) down[8] + j);
      double value =
          across[0] * row[x0] + across[1] * row[x1] + across[2] * row[x2] + across[3] * row[x3];
      double slope =
          across[4] * row[x0] + across[5] * row[x1] + across[6] * row[x2] + across[7] * row[x3];
      byX += down[j] * slope;
      byY += down[4 + j] * value;
      light += down[j] * value;
    }
    out[at + BY_X] = -scale * byX;
    out[at + BY_Y] = -scale * byY;
    out[at + LIGHT] = light;
  }

  /** Returns the four Catmull-Rom weights at a place, their derivatives, and the first's index. */
  private static double[] cubic(double place) {
    double t = place - Math.floor(place);
    return new double[] {
      t * (t * (2 - t) - 1) / 2,
      (t * t * (3 * t - 5) + 2) / 2,
      t * (t * (4 - 3 * t) + 1) / 2,
      t * t * (t - 1) / 2,
      (t * (4 - 3 * t) - 1) / 2,
      t * (9 * t - 10) / 2,
      (t * (8 - 9 * t) + 1) / 2,
      t * (3 * t - 2) / 2,
      Math.floor(place) - 1
    };
  }

  private double sum(int x, int y) {
    return row(y)[column(x)];
  }

  private double[] row(int y) {
    return sums[Math.max(0, Math.min(y, taps.height()))];
  }

  private int column(int x) {
    return Math.max(0, Math.min(x, taps.width()));
  }
}
