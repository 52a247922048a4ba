package org.freefista.solvers.internal.tuned;

import java.util.Arrays;
import org.freefista.core.kernel.Kernels;

/** H stored whole: a trial costs the same however many rows the data have. */
final class GramHessian implements Hessian {
  private final Kernels kernels = Kernels.best();
  private final double[][] entries;

  GramHessian(Gram gram) {
    entries = gram.entries();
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
  public void finish(double[] image, double[] out) {
    System.arraycopy(image, 0, out, 0, out.length);
  }

  @Override
  public double quadratic(double[] d, double[] image) {
    return kernels.dot(d, image);
  }

  @Override
  public double[] diagonal() {
    double[] diagonal = new double[entries.length];
    for (int a = 0; a < diagonal.length; a++) {
      diagonal[a] = entries[a][a];
    }
    return diagonal;
  }

  @Override
  public double[][] triangle(int[] order, int first) {
    double[][] rows = new double[order.length - first][];
    for (int a = first; a < order.length; a++) {
      rows[a - first] = Indices.gather(entries[order[a]], order, a + 1);
    }
    return rows;
  }

  @Override
  public double trialCost() {
    return Costs.gramTrial(entries.length);
  }

  @Override
  public double triangleCost(int rows, int size) {
    return (double) rows * size;
  }
}
