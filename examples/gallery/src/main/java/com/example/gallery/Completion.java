package com.example.gallery;

import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Operators;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class Completion {
  static final Data.Ratings TABLE = Data.ratings();

  static LinearProblem problem() {
    return LinearProblem.of(
        Losses.squared(TABLE.values()),
        Operators.mask(TABLE.known()),
        Penalties.nuclearNorm(0.3, 40, 50));
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.grey(50, TABLE.truth(), TABLE.withGaps(), result.solution()).show("completion", result);
  }
}
