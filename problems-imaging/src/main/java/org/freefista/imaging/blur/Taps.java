package org.freefista.imaging.blur;

import java.util.Arrays;
import org.freefista.core.InvalidInputException;

/**
 * A point spread function on the fine grid that sums to 1, with no negligible margin.
 *
 * @param width taps in a row
 * @param height rows
 * @param centreX the column over the emitter
 * @param centreY the row over the emitter
 * @param values the taps, row by row; never modified
 */
public record Taps(int width, int height, int centreX, int centreY, double[] values) {
  /** Margins below this share of the peak change no sum by more than its rounding error. */
  private static final double NEGLIGIBLE = 1e-13;

  /** What storing or computing a tap as a 32-bit float may change, relative to the tap. */
  private static final double FLOAT_ROUNDING = 1e-6;

  /** The same for the far tails, where a float's exponential loses digits, relative to the peak. */
  private static final double TAIL_ROUNDING = 1e-9;

  /** A Gaussian is sampled out to so many σ. */
  private static final int GAUSSIAN_REACH = 6;

  /**
   * Returns a round Gaussian of σ fine pixels, sampled out to 6σ.
   *
   * @throws InvalidInputException unless σ is above 0 and at most 1,000
   */
  public static Taps gaussian(double sigma) {
    if (!(sigma > 0 && sigma <= 1000)) {
      throw new InvalidInputException("Sigma must be above 0 and at most 1000, not " + sigma + ".");
    }
    int reach = (int) Math.ceil(GAUSSIAN_REACH * sigma);
    int side = 2 * reach + 1;
    double[] line = new double[side];
    for (int k = 0; k < side; k++) {
      line[k] = Math.exp(-Math.pow((k - reach) / sigma, 2) / 2);
    }
    double[] image = new double[side * side];
    for (int i = 0; i < image.length; i++) {
      image[i] = line[i / side] * line[i % side];
    }
    return of(side, side, image);
  }

  /**
   * Trims and scales an image, stored row by row, whose centre is at index ⌊size/2⌋.
   *
   * @throws InvalidInputException unless its values fill the size, are finite and at least 0, and
   *     one is above 0
   */
  public static Taps of(int width, int height, double[] image) {
    double least = NEGLIGIBLE * peak(image);
    boolean valid = width > 0 && (long) width * height == image.length && least > 0;
    for (double value : image) {
      valid &= value >= 0 && value < Double.POSITIVE_INFINITY;
    }
    if (!valid) {
      throw new InvalidInputException(
          "The taps must be "
              + width
              + "×"
              + height
              + " finite values of at least 0, and not all 0.");
    }
    int left = width / 2;
    int right = left;
    int top = height / 2;
    int bottom = top;
    for (int i = 0; i < image.length; i++) {
      if (image[i] > least) {
        left = Math.min(left, i % width);
        right = Math.max(right, i % width);
        top = Math.min(top, i / width);
        bottom = Math.max(bottom, i / width);
      }
    }
    int keptWidth = right - left + 1;
    double[] values = new double[keptWidth * (bottom - top + 1)];
    for (int y = top; y <= bottom; y++) {
      System.arraycopy(image, y * width + left, values, (y - top) * keptWidth, keptWidth);
    }
    double sum = Arrays.stream(values).sum();
    for (int i = 0; i < values.length; i++) {
      values[i] /= sum;
    }
    return new Taps(keptWidth, bottom - top + 1, width / 2 - left, height / 2 - top, values);
  }

  /** Returns the largest of some non-negative values. */
  static double peak(double[] values) {
    double peak = 0;
    for (double value : values) {
      peak = Math.max(peak, value);
    }
    return peak;
  }

  /** Returns σ, in fine pixels, of the Gaussian with the same sum of squares, 1/(4πσ²). */
  public double sigma() {
    return 1 / Math.sqrt(4 * Math.PI * Arrays.stream(values).map(tap -> tap * tap).sum());
  }

  /** Returns how many fine pixels the taps reach from their centre, along either axis. */
  public int radius() {
    return Math.max(
        Math.max(centreX, width - 1 - centreX), Math.max(centreY, height - 1 - centreY));
  }

  /** Returns the sum of each column. */
  double[] alongX() {
    double[] sums = new double[width];
    for (int i = 0; i < values.length; i++) {
      sums[i % width] += values[i];
    }
    return sums;
  }

  /** Returns the sum of each row. */
  double[] alongY() {
    double[] sums = new double[height];
    for (int i = 0; i < values.length; i++) {
      sums[i / width] += values[i];
    }
    return sums;
  }

  /** Returns whether the taps have rank one to rounding: they are then alongY ⊗ alongX. */
  boolean isSeparable() {
    double[] alongX = alongX();
    double[] alongY = alongY();
    double slack = TAIL_ROUNDING * peak(values);
    for (int i = 0; i < values.length; i++) {
      double product = alongY[i / width] * alongX[i % width];
      if (Math.abs(values[i] - product) > FLOAT_ROUNDING * values[i] + slack) {
        return false;
      }
    }
    return true;
  }

  /** Returns the taps of rank one that have the same sums along each axis. */
  Taps separated() {
    double[] alongX = alongX();
    double[] alongY = alongY();
    double[] products = new double[values.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = alongY[i / width] * alongX[i % width];
    }
    return new Taps(width, height, centreX, centreY, products);
  }
}
