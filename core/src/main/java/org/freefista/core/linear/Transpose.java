package org.freefista.core.linear;

/** The adjoint of an operator. */
record Transpose(LinearOperator operator) implements LinearOperator {
  @Override
  public int rows() {
    return operator.columns();
  }

  @Override
  public int columns() {
    return operator.rows();
  }

  @Override
  public void apply(double[] x, double[] out) {
    operator.applyAdjoint(x, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    operator.apply(r, out);
  }
}
