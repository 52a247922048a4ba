package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** H = Bᵀ W B, applied through the centred columns B. */
final class ImplicitHessian implements Hessian {
  private final Kernels kernels = Kernels.best();
  private final Centring centring;
  private final Columns columns;
  private final Columns.Products products;
  private final Curvature curvature;
  private final double[] weighted;

  ImplicitHessian(Centring centring, Curvature curvature) {
    this.centring = centring;
    this.curvature = curvature;
    columns = centring.columns();
    products = columns.products();
    weighted = new double[columns.rows() * columns.outputs()];
  }

  @Override
  public int imageLength() {
    return weighted.length;
  }

  @Override
  public void map(double[] d, double[] image) {
    centring.uncentreMove(d);
    products.apply(d, image);
  }

  @Override
  public void finish(double[] image, double[] out) {
    curvature.apply(image, weighted);
    products.applyAdjoint(weighted, out);
    centring.centreGradient(out);
  }

  @Override
  public double quadratic(double[] d, double[] image) {
    curvature.apply(image, weighted);
    return kernels.dot(weighted, image);
  }

  @Override
  public double[] diagonal() {
    return curvature.squares(columns, centring.centres());
  }

  @Override
  public double[][] triangle(int[] order, int first) {
    int[] sorted = order.clone();
    Arrays.sort(sorted);
    int[] places = Indices.positions(order, sorted);
    double[][] rows =
        curvature.products(
            columns.subset(sorted),
            Indices.gather(centring.centres(), sorted),
            Arrays.copyOfRange(places, first, order.length));
    for (int a = first; a < order.length; a++) {
      rows[a - first] = Indices.gather(rows[a - first], places, a + 1);
    }
    return rows;
  }

  @Override
  public double trialCost() {
    return Costs.implicitTrial(columns);
  }

  @Override
  public double triangleCost(int rows, int size) {
    return Costs.products(columns, rows, size);
  }
}
