package org.freefista.core.penalty;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.kernel.internal.Scratch;

/** The sum of |difference| over all neighbours in the rows and the columns of a grid. */
final class TotalVariation extends Seminorm {
  private final int rows;
  private final int columns;
  private final Scratch<GridDenoiser> scratch;

  TotalVariation(double weight, int rows, int columns) {
    super(weight, rows * columns);
    // One column lies in memory as one row does, which is solved exactly.
    this.rows = columns == 1 ? 1 : rows;
    this.columns = columns == 1 ? rows : columns;
    scratch = new Scratch<>(() -> new GridDenoiser(this.rows, this.columns));
  }

  @Override
  double norm(double[] x) {
    double sum = 0;
    for (int start = 0; start < x.length; start += columns) {
      for (int j = start + 1; j < start + columns; j++) {
        sum += Math.abs(x[j] - x[j - 1]);
      }
    }
    for (int j = columns; j < x.length; j++) {
      sum += Math.abs(x[j] - x[j - columns]);
    }
    return sum;
  }

  @Override
  void shrink(double[] v, double threshold, double[] out) {
    GridDenoiser denoiser = scratch.take();
    denoiser.denoise(v, threshold, out);
    scratch.giveBack(denoiser);
  }

  @Override
  double dualNorm(double[] v) {
    return dualNorm(v, new double[v.length]);
  }

  @Override
  double dualNorm(double[] v, double[] x) {
    GridDenoiser denoiser = scratch.take();
    double bound = denoiser.dualNormBound(v, x, weight());
    scratch.giveBack(denoiser);
    return bound;
  }

  @Override
  public List<double[]> flatDirections(int dimension) {
    double[] ones = new double[dimension];
    Arrays.fill(ones, 1);
    return List.of(ones);
  }
}
