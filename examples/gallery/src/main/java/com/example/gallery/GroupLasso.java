package com.example.gallery;

import java.util.stream.IntStream;
import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class GroupLasso {
  static final Data.Regression DATA = Data.groups();

  static LinearProblem problem() {
    int[] groupOf = IntStream.range(0, 200).map(j -> j / 5).toArray();
    return LinearProblem.of(Losses.squared(DATA.y()), DATA.a(), Penalties.groupL1(20, groupOf));
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.bars(result.solution(), DATA.truth()).show("group-lasso", result);
  }
}
