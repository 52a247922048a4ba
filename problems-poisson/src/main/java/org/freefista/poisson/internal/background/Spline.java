package org.freefista.poisson.internal.background;

import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * Fits a cubic B-spline surface to what a background leaves unexplained, as freely as the data ask
 * for: the coefficients have a prior whose variance is what the residual shows beyond its noise.
 * The cost is in proportion to the area. Immutable.
 */
final class Spline {
  /** A coefficient shares pixels with three others on each side. */
  private static final int BAND = 7;

  /** For even weights, Σⱼ Gₖⱼ² = this × Gₖₖ², where G is the normal matrix. */
  private static final double OVERLAP = 2.2;

  /** One coefficient with so large a squared score is reason enough to bend. */
  private static final double LOCAL_EVIDENCE = 20;

  /** Zero and four neighbours pull on a coefficient, each with this share of its prior. */
  private static final double PULL = 0.2;

  /** No coefficient has less than this share of the largest prior variance. */
  private static final double QUIET = 0.003;

  private static final int MAX_STEPS = 60;

  private final Axis across;
  private final Axis down;

  /**
   * For each pixel of an axis, its first coefficient and the weights of that and the next three.
   */
  private record Axis(int size, int[] first, double[] weights) {
    static Axis of(int length, double spacing) {
      int cells = (int) Math.max(1, Math.round(length / spacing));
      Axis axis = new Axis(cells + 3, new int[length], new double[4 * length]);
      for (int pixel = 0; pixel < length; pixel++) {
        double place = (pixel + 0.5) * cells / length;
        double t = place - (int) place;
        double s = 1 - t;
        axis.first[pixel] = (int) place;
        axis.weights[4 * pixel] = s * s * s / 6;
        axis.weights[4 * pixel + 1] = 2.0 / 3 - t * t * (1 - t / 2);
        axis.weights[4 * pixel + 2] = 2.0 / 3 - s * s * (1 - s / 2);
        axis.weights[4 * pixel + 3] = t * t * t / 6;
      }
      return axis;
    }
  }

  /** Makes the surface whose knots are about so many pixels apart. */
  Spline(Grid grid, double spacing) {
    across = Axis.of(grid.width(), spacing);
    down = Axis.of(grid.height(), spacing);
  }

  /**
   * Fits a residual, and adds the fit to a surface. Returns whether there was anything to fit.
   *
   * @param weights for each pixel 1/variance, or 0 to leave it out
   */
  boolean bend(double[] residual, double[] weights, double[] surface) {
    double[] right = new double[across.size * down.size];
    double[] diagonal = new double[right.length];
    project(residual, weights, right, diagonal);
    double[] variances = priorVariances(right, diagonal);
    boolean bends = Numbers.most(variances) > 0;
    if (bends) {
      double[] matrix = normalMatrix(weights);
      addPrior(matrix, variances);
      addTo(solve(matrix, right), surface);
    }
    return bends;
  }

  private void project(double[] residual, double[] weights, double[] right, double[] diagonal) {
    int width = across.first.length;
    for (int y = 0; y < down.first.length; y++) {
      double[] sums = new double[across.size];
      double[] squares = new double[across.size];
      for (int x = 0; x < width; x++) {
        double weight = weights[y * width + x];
        for (int k = 0; k < 4 && weight > 0; k++) {
          double basis = across.weights[4 * x + k];
          sums[across.first[x] + k] += weight * basis * residual[y * width + x];
          squares[across.first[x] + k] += weight * basis * basis;
        }
      }
      for (int k = 0; k < 4; k++) {
        double basis = down.weights[4 * y + k];
        int row = (down.first[y] + k) * across.size;
        for (int column = 0; column < across.size; column++) {
          right[row + column] += basis * sums[column];
          diagonal[row + column] += basis * basis * squares[column];
        }
      }
    }
  }

  /** With coefficients of variance v, a projection has the variance Gₖₖ + v Σⱼ Gₖⱼ². */
  private static double[] priorVariances(double[] right, double[] diagonal) {
    double excess = 0;
    double squares = 0;
    for (int k = 0; k < right.length; k++) {
      excess += right[k] * right[k] - diagonal[k];
      squares += OVERLAP * diagonal[k] * diagonal[k];
    }
    double overall = excess > 2 * Math.sqrt(2 * squares) ? excess / squares : 0;
    double[] variances = new double[right.length];
    for (int k = 0; k < right.length; k++) {
      double own = right[k] * right[k];
      // What a coefficient is given of its own stays moderate where it has few pixels.
      double typical = Math.max(OVERLAP * diagonal[k] * diagonal[k], squares / right.length);
      variances[k] =
          own > LOCAL_EVIDENCE * diagonal[k] ? Math.max(overall, own / typical) : overall;
    }
    return variances;
  }

  /** Returns G, as the 7×7 entries around the diagonal for each coefficient. */
  private double[] normalMatrix(double[] weights) {
    int width = across.first.length;
    double[] matrix = new double[across.size * down.size * BAND * BAND];
    for (int y = 0; y < down.first.length; y++) {
      double[] line = new double[across.size * BAND];
      for (int x = 0; x < width; x++) {
        for (int k = 0; k < 4 && weights[y * width + x] > 0; k++) {
          double weight = weights[y * width + x] * across.weights[4 * x + k];
          int at = (across.first[x] + k) * BAND + 3 - k;
          for (int j = 0; j < 4; j++) {
            line[at + j] += weight * across.weights[4 * x + j];
          }
        }
      }
      for (int pair = 0; pair < 16; pair++) {
        double product = down.weights[4 * y + pair / 4] * down.weights[4 * y + pair % 4];
        int row = (down.first[y] + pair / 4) * across.size;
        for (int column = 0; column < across.size; column++) {
          int at = ((row + column) * BAND + 3 + pair % 4 - pair / 4) * BAND;
          for (int j = 0; j < BAND; j++) {
            matrix[at + j] += product * line[column * BAND + j];
          }
        }
      }
    }
    return matrix;
  }

  /** Ties each coefficient to zero and to its neighbours, which carries the surface over holes. */
  private void addPrior(double[] matrix, double[] variances) {
    double least = QUIET * Numbers.most(variances);
    for (int k = 0; k < across.size * down.size; k++) {
      int centre = k * BAND * BAND + BAND * BAND / 2;
      matrix[centre] += PULL / Math.max(variances[k], least);
      for (int side = 0; side < 4; side++) {
        int dx = side == 0 ? -1 : side == 1 ? 1 : 0;
        int dy = side == 2 ? -1 : side == 3 ? 1 : 0;
        int column = k % across.size + dx;
        int row = k / across.size + dy;
        if (column >= 0 && column < across.size && row >= 0 && row < down.size) {
          double tie =
              PULL / Math.max(Math.max(variances[k], variances[row * across.size + column]), least);
          matrix[centre] += tie;
          matrix[centre + dy * BAND + dx] -= tie;
        }
      }
    }
  }

  /** Conjugate gradients, until what is left is far below the noise of a coefficient. */
  private double[] solve(double[] matrix, double[] right) {
    int size = right.length;
    double[] solution = new double[size];
    double[] left = right.clone();
    double[] direction = new double[size];
    double[] image = new double[size];
    double before = Double.POSITIVE_INFINITY;
    for (int step = 0; step < MAX_STEPS; step++) {
      double error = 0;
      for (int k = 0; k < size; k++) {
        image[k] = left[k] / matrix[k * BAND * BAND + BAND * BAND / 2];
        error += image[k] * left[k];
      }
      if (!(error > 1e-3 * size)) {
        break;
      }
      for (int k = 0; k < size; k++) {
        direction[k] = image[k] + error / before * direction[k];
      }
      double length = error / multiply(matrix, direction, image);
      for (int k = 0; k < size; k++) {
        solution[k] += length * direction[k];
        left[k] -= length * image[k];
      }
      before = error;
    }
    return solution;
  }

  /** Writes the matrix times a vector, and returns the product of the two vectors. */
  private double multiply(double[] matrix, double[] in, double[] out) {
    double product = 0;
    for (int k = 0; k < in.length; k++) {
      int column = k % across.size;
      int row = k / across.size;
      double sum = 0;
      for (int dy = Math.max(-3, -row); dy <= Math.min(3, down.size - 1 - row); dy++) {
        int at = (k * BAND + 3 + dy) * BAND + 3;
        for (int dx = Math.max(-3, -column); dx <= Math.min(3, across.size - 1 - column); dx++) {
          sum += matrix[at + dx] * in[k + dy * across.size + dx];
        }
      }
      out[k] = sum;
      product += sum * in[k];
    }
    return product;
  }

  private void addTo(double[] coefficients, double[] surface) {
    int width = across.first.length;
    for (int y = 0; y < down.first.length; y++) {
      double[] line = new double[across.size];
      for (int k = 0; k < 4; k++) {
        int row = (down.first[y] + k) * across.size;
        for (int column = 0; column < across.size; column++) {
          line[column] += down.weights[4 * y + k] * coefficients[row + column];
        }
      }
      for (int x = 0; x < width; x++) {
        for (int k = 0; k < 4; k++) {
          surface[y * width + x] += across.weights[4 * x + k] * line[across.first[x] + k];
        }
      }
    }
  }
}
