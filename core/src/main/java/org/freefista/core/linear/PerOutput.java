package org.freefista.core.linear;

/** One operator applied to each of several consecutive stretches of a vector: I ⊗ A. */
record PerOutput(LinearOperator design, int outputs) implements LinearOperator {
  @Override
  public int rows() {
    return design.rows() * outputs;
  }

  @Override
  public int columns() {
    return design.columns() * outputs;
  }

  @Override
  public void apply(double[] x, double[] out) {
    design.apply(x, outputs, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    design.applyAdjoint(r, outputs, out);
  }
}
