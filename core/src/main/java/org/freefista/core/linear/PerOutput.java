package org.freefista.core.linear;

import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** One operator applied to each of several consecutive stretches of a vector: I ⊗ A. */
final class PerOutput implements LinearOperator {
  private final LinearOperator design;
  private final int outputs;

  /** Lent to one call at a time; a concurrent call makes its own. */
  private final AtomicReference<@Nullable Stretches> spare = new AtomicReference<>();

  private record Stretches(double[] perColumn, double[] perRow) {}

  PerOutput(LinearOperator design, int outputs) {
    this.design = design;
    this.outputs = outputs;
  }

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
    map(x, false, out);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    map(r, true, out);
  }

  private void map(double[] in, boolean adjoint, double[] out) {
    Stretches scratch = spare.getAndSet(null);
    if (scratch == null) {
      scratch = new Stretches(new double[design.columns()], new double[design.rows()]);
    }
    double[] from = adjoint ? scratch.perRow : scratch.perColumn;
    double[] to = adjoint ? scratch.perColumn : scratch.perRow;
    for (int k = 0; k < outputs; k++) {
      System.arraycopy(in, k * from.length, from, 0, from.length);
      if (adjoint) {
        design.applyAdjoint(from, to);
      } else {
        design.apply(from, to);
      }
      System.arraycopy(to, 0, out, k * to.length, to.length);
    }
    spare.set(scratch);
  }
}
