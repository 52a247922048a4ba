package org.freefista.regression.internal.engine;

import java.util.Arrays;
import java.util.function.IntPredicate;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;

/**
 * The weighted mean and population standard deviation of each feature. The arrays are shared.
 *
 * @param spreads the standard deviations as measured, or NaN where they were not
 */
public record Moments(double[] means, double[] spreads) {
  /** A mean of this many standard deviations costs a sum of squares four digits. */
  static final double DWARFING = 100;

  /** Values that differ by less than this share of their size differ by rounding alone. */
  private static final double ROUNDING = 1e-14;

  /** Measures every feature. */
  public static Moments of(Dataset data) {
    return of(data.rows(), Census.of(data).total(), true);
  }

  /**
   * Measures the features of rows with a total weight.
   *
   * @param all false to spare the deviations of features whose mean plainly does not dwarf them
   */
  static Moments of(Backend rows, double total, boolean all) {
    int width = rows.features();
    double[] sums = rows.sum(all ? width : 2 * width, new Means(total, !all));
    double[] means = all ? sums : Arrays.copyOf(sums, width);
    double[] spreads = new double[width];
    for (int j = 0; j < width; j++) {
      spreads[j] = all || sums[width + j] > 0 ? 0 : Double.NaN;
    }
    Moments moments = new Moments(means, spreads);
    int[] measured = moments.where(j -> true);
    if (measured.length > 0) {
      double[] centres = pick(means, measured);
      double[] squares = rows.sum(measured.length, new Squares(total, measured, centres));
      for (int k = 0; k < measured.length; k++) {
        spreads[measured[k]] = Math.sqrt(squares[k]);
      }
    }
    moments.refine(rows, total, moments.where(moments::isDwarfed));
    return moments;
  }

  /** Returns a standard deviation, which is 0 if the feature is constant but for rounding. */
  public double deviation(int feature) {
    return spreads[feature] <= ROUNDING * Math.abs(means[feature]) ? 0 : spreads[feature];
  }

  /** Returns a new array of every {@link #deviation}. */
  public double[] deviations() {
    double[] deviations = new double[means.length];
    for (int j = 0; j < deviations.length; j++) {
      deviations[j] = deviation(j);
    }
    return deviations;
  }

  boolean isDwarfed(int feature) {
    return Math.abs(means[feature]) > DWARFING * spreads[feature];
  }

  /** Measures again, about the first mean, whose own error would otherwise pass for a spread. */
  private void refine(Backend rows, double total, int[] features) {
    if (features.length == 0) {
      return;
    }
    double[] centres = pick(means, features);
    double[] sums =
        rows.sum(2 * features.length, block -> centredSums(block, total, features, centres));
    for (int k = 0; k < features.length; k++) {
      double shift = sums[2 * k];
      means[features[k]] += shift;
      spreads[features[k]] = Math.sqrt(Math.max(sums[2 * k + 1] - shift * shift, 0));
    }
  }

  /** A block's part of the means and, after them, marks on features that look steady. */
  private record Means(double total, boolean marks) implements Backend.Task<double[]> {
    @Override
    public double[] apply(Block block) {
      int width = block.matrix().columns();
      double[] shares = shares(block, total);
      double[] means = new double[width];
      block.matrix().applyAdjoint(shares, means);
      double[] both = marks ? Arrays.copyOf(means, 2 * width) : means;
      int first = 0;
      while (first < shares.length && shares[first] == 0) {
        first++;
      }
      if (marks && first < shares.length) {
        // In a steady feature any one row lies near the mean, which a pass without squares shows.
        double[] picker = new double[shares.length];
        picker[first] = Kernels.plain().sum(shares);
        block.matrix().applyAdjoint(picker, means);
        for (int j = 0; j < width; j++) {
          both[width + j] = Math.abs(means[j] - both[j]) < 4 * Math.abs(both[j]) / DWARFING ? 1 : 0;
        }
      }
      return both;
    }
  }

  private record Squares(double total, int[] features, double[] centres)
      implements Backend.Task<double[]> {
    @Override
    public double[] apply(Block block) {
      Matrix matrix = block.matrix();
      double[] squares = new double[features.length];
      (features.length == matrix.columns() ? matrix : matrix.select(features))
          .weightedSquares(shares(block, total), centres, squares);
      return squares;
    }
  }

  private static double[] centredSums(Block block, double total, int[] features, double[] centres) {
    double[] shares = shares(block, total);
    double[] sums = new double[2 * features.length];
    for (int k = 0; k < features.length; k++) {
      double[] column = block.column(features[k]);
      for (int i = 0; i < column.length; i++) {
        double offset = column[i] - centres[k];
        sums[2 * k] += shares[i] * offset;
        sums[2 * k + 1] += shares[i] * offset * offset;
      }
    }
    return sums;
  }

  private static double[] shares(Block block, double total) {
    double[] shares = block.weights().clone();
    for (int i = 0; i < shares.length; i++) {
      shares[i] /= total;
    }
    return shares;
  }

  /** Returns the measured features that pass a test, ascending. */
  int[] where(IntPredicate test) {
    int[] passed = new int[16];
    int size = 0;
    for (int j = 0; j < spreads.length; j++) {
      if (!Double.isNaN(spreads[j]) && test.test(j)) {
        passed = size < passed.length ? passed : Arrays.copyOf(passed, 2 * size);
        passed[size++] = j;
      }
    }
    return Arrays.copyOf(passed, size);
  }

  private static double[] pick(double[] values, int[] places) {
    double[] picked = new double[places.length];
    for (int k = 0; k < places.length; k++) {
      picked[k] = values[places[k]];
    }
    return picked;
  }
}
