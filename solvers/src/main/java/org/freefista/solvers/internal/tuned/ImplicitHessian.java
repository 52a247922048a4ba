package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Matrix;

/** H = Bᵀ diag(curvatures) B + diag(ridge), applied through the centred and scaled columns B. */
final class ImplicitHessian implements Hessian {
  private final Kernels kernels = Kernels.best();
  private final Matrix matrix;
  private final double[] curvatures;
  private final double[] centres;
  private final double[] scales;
  private final double[] inverseScales;
  private final double[] ridge;
  private final double[] perColumn;
  private final double[] perRow;

  ImplicitHessian(
      Matrix matrix, double[] curvatures, double[] centres, double[] scales, double[] ridge) {
    this.matrix = matrix;
    this.curvatures = curvatures;
    this.centres = centres;
    this.scales = scales;
    this.ridge = ridge;
    inverseScales = new double[scales.length];
    Arrays.setAll(inverseScales, k -> 1 / scales[k]);
    perColumn = new double[scales.length];
    perRow = new double[curvatures.length];
  }

  @Override
  public int imageLength() {
    return perRow.length;
  }

  @Override
  public void map(double[] d, double[] image) {
    kernels.multiply(d, inverseScales, perColumn);
    matrix.apply(perColumn, image);
    double mean = kernels.dot(centres, perColumn);
    for (int i = 0; mean != 0 && i < image.length; i++) {
      image[i] -= mean;
    }
  }

  @Override
  public void finish(double[] d, double[] image, double[] out) {
    kernels.multiply(curvatures, image, perRow);
    matrix.applyAdjoint(perRow, out);
    // This sum is zero but for rounding, which a large centre would magnify.
    double sum = kernels.sum(perRow);
    for (int k = 0; k < out.length; k++) {
      out[k] = (out[k] - centres[k] * sum) * inverseScales[k] + ridge[k] * d[k];
    }
  }

  @Override
  public double quadratic(double[] d, double[] image) {
    kernels.multiply(curvatures, image, perRow);
    kernels.multiply(ridge, d, perColumn);
    return kernels.dot(perRow, image) + kernels.dot(perColumn, d);
  }

  @Override
  public double[][] block(int[] indices) {
    double[] someCentres = new double[indices.length];
    double[] someScales = new double[indices.length];
    Arrays.setAll(someCentres, k -> centres[indices[k]]);
    Arrays.setAll(someScales, k -> scales[indices[k]]);
    double[][] gram = matrix.select(indices).weightedGram(curvatures, someCentres);
    return GramHessian.scaled(gram, someScales);
  }

  @Override
  public double trialCost() {
    return Costs.implicitTrial(matrix);
  }

  @Override
  public double blockCost(double share) {
    return share * share * Costs.gram(matrix) + 4 * share * matrix.entries();
  }
}
