package org.freefista.core.linear;

import org.freefista.core.kernel.internal.Scratch;

/** One operator applied after another. */
final class Product implements LinearOperator {
  private final LinearOperator left;
  private final LinearOperator right;
  private final Scratch<double[]> scratch;

  Product(LinearOperator left, LinearOperator right) {
    this.left = left;
    this.right = right;
    scratch = new Scratch<>(() -> new double[right.rows()]);
  }

  @Override
  public int rows() {
    return left.rows();
  }

  @Override
  public int columns() {
    return right.columns();
  }

  @Override
  public void apply(double[] x, double[] out) {
    double[] between = scratch.take();
    right.apply(x, between);
    left.apply(between, out);
    scratch.giveBack(between);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    double[] between = scratch.take();
    left.applyAdjoint(r, between);
    right.applyAdjoint(between, out);
    scratch.giveBack(between);
  }
}
