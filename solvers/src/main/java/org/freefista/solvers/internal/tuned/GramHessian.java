package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** H stored whole: a trial costs the same however many rows the data have. */
final class GramHessian implements Hessian {
  private final Kernels kernels = Kernels.best();
  private final double[][] entries;

  /** Takes over a Gram matrix, and scales it. */
  GramHessian(double[][] gram, double[] scales) {
    entries = scaled(gram, scales);
  }

  /** Scales a Gram matrix in place to a unit diagonal, which takes in any ridge. */
  static double[][] scaled(double[][] gram, double[] scales) {
    double[] inverses = new double[scales.length];
    Arrays.setAll(inverses, k -> 1 / scales[k]);
    for (int j = 0; j < gram.length; j++) {
      double[] row = gram[j];
      double inverse = inverses[j];
      for (int k = 0; k < row.length; k++) {
        row[k] *= inverse * inverses[k];
      }
      row[j] = 1;
    }
    return gram;
  }

  @Override
  public int imageLength() {
    return entries.length;
  }

  @Override
  public void map(double[] d, double[] image) {
    Arrays.fill(image, 0);
    kernels.addCombination(entries, d, 0, image.length, image);
  }

  @Override
  public void finish(double[] d, double[] image, double[] out) {
    System.arraycopy(image, 0, out, 0, out.length);
  }

  @Override
  public double quadratic(double[] d, double[] image) {
    return kernels.dot(d, image);
  }

  @Override
  public double[][] block(int[] indices) {
    double[][] block = new double[indices.length][indices.length];
    for (int j = 0; j < indices.length; j++) {
      for (int k = 0; k < indices.length; k++) {
        block[j][k] = entries[indices[j]][indices[k]];
      }
    }
    return block;
  }

  @Override
  public double trialCost() {
    return Costs.gramTrial(entries.length);
  }

  @Override
  public double blockCost(double share) {
    return Math.pow(share * entries.length, 2);
  }
}
