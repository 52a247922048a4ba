package com.example.gallery;

import org.freefista.core.Penalty;
import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class Trend {
  static final double[] SERIES = Data.series();
  static final Matrix BASIS = Data.matrix(300, 300, (t, k) -> k == 0 ? 1 : Math.max(t - k + 1, 0));

  static LinearProblem problem() {
    Penalty bends = Penalties.blocks(new int[] {2, 298}, Penalties.none(), Penalties.l1(100));
    return LinearProblem.of(Losses.squared(SERIES), BASIS, bends);
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.curve(SERIES, Data.times(BASIS, result.solution())).show("trend", result);
  }
}
