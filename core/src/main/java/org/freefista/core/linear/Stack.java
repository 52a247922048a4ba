package org.freefista.core.linear;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.kernel.internal.Scratch;
import org.freefista.core.kernel.internal.Slices;

/** Operators on the same x, one below the other. */
final class Stack implements LinearOperator {
  private final List<LinearOperator> parts;
  private final int rows;
  private final Scratch<Space> scratch;

  Stack(List<LinearOperator> parts) {
    this.parts = parts;
    int[] sizes = parts.stream().mapToInt(LinearOperator::rows).toArray();
    rows = Arrays.stream(sizes).reduce(0, Math::addExact);
    scratch = new Scratch<>(() -> new Space(new Slices(sizes), new double[columns()]));
  }

  @Override
  public int rows() {
    return rows;
  }

  @Override
  public int columns() {
    return parts.get(0).columns();
  }

  @Override
  public void apply(double[] x, double[] out) {
    Space space = scratch.take();
    for (int k = 0; k < parts.size(); k++) {
      parts.get(k).apply(x, space.results.get(k));
    }
    space.results.join(out);
    scratch.giveBack(space);
  }

  @Override
  public void applyAdjoint(double[] r, double[] out) {
    Space space = scratch.take();
    space.results.split(r);
    Arrays.fill(out, 0);
    for (int k = 0; k < parts.size(); k++) {
      parts.get(k).applyAdjoint(space.results.get(k), space.term);
      Kernels.best().addScaled(out, 1, space.term, out);
    }
    scratch.giveBack(space);
  }

  private record Space(Slices results, double[] term) {}
}
