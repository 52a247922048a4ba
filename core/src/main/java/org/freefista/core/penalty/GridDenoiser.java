package org.freefista.core.penalty;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.freefista.core.kernel.Kernels;

/**
 * The prox of total variation on a grid, with the space of one thread.
 *
 * <p>The prox takes from v what flows of at most the threshold between neighbours can carry away: x
 * = v − across − down, where {@code across} is what leaves each entry along its row, and {@code
 * down} along its column. Given one, the best other is a prox on lines, which is exact. Alternating
 * the two is a projected gradient step on the dual, and is accelerated as one (Chambolle and Pock,
 * 2015).
 */
final class GridDenoiser {
  private static final Kernels KERNELS = Kernels.best();
  private static final double ROUNDING = 16 * Math.ulp(1.0);

  /** The inner gap at which to stop, as a fraction of the variation along the rows. */
  private static final double TOLERANCE = 1e-13;

  /** In weights, how high a picture stands above a dual point, so that its edges decide. */
  private static final double CONTRAST = 10;

  private final int rows;
  private final int columns;
  private final LineDenoiser alongRow;
  private final LineDenoiser alongColumn;

  /** The input less its mean, which no flow changes. */
  private final double[] centred;

  private final double[] x;
  private final double[] across;
  private final double[] down;
  private final double[] previous;
  private final double[] ahead;
  private final double[] edges;

  GridDenoiser(int rows, int columns) {
    this.rows = rows;
    this.columns = columns;
    alongRow = new LineDenoiser(columns, 1);
    alongColumn = new LineDenoiser(rows, columns);
    centred = new double[rows * columns];
    x = centred.clone();
    across = centred.clone();
    down = centred.clone();
    previous = centred.clone();
    ahead = centred.clone();
    edges = centred.clone();
  }

  /** Writes the minimiser of threshold · TV(x) + ‖x − v‖² / 2. */
  void denoise(double[] v, double threshold, double[] out) {
    double mean = centre(v);
    Arrays.fill(down, 0);
    // Besides saving work, this keeps a huge threshold from drowning the data in rounding.
    if (largestFlow() <= threshold) {
      Arrays.fill(out, mean);
      return;
    }
    if (rows == 1) {
      alongRow.denoise(centred, 0, threshold, x);
    } else {
      double floor = ROUNDING * threshold * (KERNELS.sumAbs(centred) + threshold * x.length);
      solve(threshold, () -> isGapClosed(threshold, floor));
    }
    for (int j = 0; j < out.length; j++) {
      out[j] = x[j] + mean;
    }
  }

  /**
   * Returns the largest of some flows that carry all of v away; the least such number is the dual
   * norm. Any flows prove a bound. These are those of the prox of v plus a multiple of the picture,
   * which are the best ones when v is a subgradient there.
   */
  double dualNormBound(double[] v, double[] picture, double weight) {
    centre(v);
    Arrays.fill(down, 0);
    double plain = largestFlow();
    if (rows == 1 || plain <= weight) {
      return plain;
    }
    centre(picture);
    double contrast = KERNELS.maxAbs(centred);
    for (int j = 0; j < v.length; j++) {
      edges[j] = contrast == 0 ? 0 : centred[j] / contrast * CONTRAST * weight;
    }
    centre(v);
    KERNELS.addScaled(centred, 1, edges, centred);
    // What the prox moves is left over and adds to the flows, which need only be good beside it.
    double floor = ROUNDING * ROUNDING * KERNELS.dot(centred, centred);
    solve(
        weight,
        () ->
            KERNELS.squaredDistance(down, ahead)
                <= 1e-4 * KERNELS.squaredDistance(x, edges) + floor);
    centre(v);
    return Math.min(plain, largestFlow());
  }

  /** Centres v, and returns its mean. */
  private double centre(double[] v) {
    double mean = 0;
    System.arraycopy(v, 0, centred, 0, v.length);
    // The second round removes what the first leaves of a mean that dwarfs the spread.
    for (int round = 0; round < 2; round++) {
      double shift = KERNELS.sum(centred) / v.length;
      for (int j = 0; j < v.length; j++) {
        centred[j] -= shift;
      }
      mean += shift;
    }
    return mean;
  }

  private void solve(double threshold, BooleanSupplier isDone) {
    Arrays.fill(ahead, 0);
    int sinceRestart = 0;
    for (int left = 1000 + 20 * (rows + columns); left > 0; left--) {
      System.arraycopy(down, 0, previous, 0, down.length);
      sweep(threshold);
      if (isDone.getAsBoolean()) {
        return;
      }
      boolean uphill = KERNELS.dotOfDifferences(ahead, down, down, previous) > 0;
      sinceRestart = uphill ? 0 : sinceRestart + 1;
      KERNELS.extrapolate(down, sinceRestart / (sinceRestart + 3.0), previous, ahead);
    }
  }

  /** Finds the best flows along the rows given {@code ahead}, and then those along the columns. */
  private void sweep(double threshold) {
    KERNELS.addScaled(centred, -1, ahead, across);
    for (int row = 0; row < rows; row++) {
      alongRow.denoise(across, row * columns, threshold, x);
    }
    KERNELS.addScaled(across, -1, x, across);
    KERNELS.addScaled(centred, -1, across, down);
    for (int column = 0; column < columns; column++) {
      alongColumn.denoise(down, column, threshold, x);
    }
    KERNELS.addScaled(down, -1, x, down);
  }

  /**
   * Tests the duality gap, which bounds ‖x − prox‖² / 2. The columns were solved last and add
   * nothing; in a row, each difference adds what the flow there lacks of opposing it in full.
   */
  private boolean isGapClosed(double threshold, double floor) {
    double gap = 0;
    double variation = 0;
    for (int start = 0; start < x.length; start += columns) {
      double flow = 0;
      for (int j = start; j < start + columns - 1; j++) {
        flow += across[j];
        double drop = x[j] - x[j + 1];
        variation += threshold * Math.abs(drop);
        gap += threshold * Math.abs(drop) - flow * drop;
      }
    }
    return !(gap > TOLERANCE * variation + floor);
  }

  /**
   * Completes {@code down} to flows that carry all of the input away, and returns the largest. What
   * a row has too much goes down all columns in equal shares, and the rest along the row.
   */
  private double largestFlow() {
    double largest = 0;
    double[] columnFlows = previous;
    Arrays.fill(columnFlows, 0, columns, 0);
    for (int start = 0; start < x.length; start += columns) {
      double share = 0;
      for (int j = start; j < start + columns; j++) {
        share += centred[j] - down[j];
      }
      share /= columns;
      double flow = 0;
      for (int j = start; j < start + columns; j++) {
        flow += centred[j] - down[j] - share;
        columnFlows[j - start] += down[j] + share;
        largest = Math.max(largest, Math.max(Math.abs(flow), Math.abs(columnFlows[j - start])));
      }
    }
    return largest;
  }
}
