package com.example.gallery;

import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class Sensing {
  static final Data.Regression DATA = Data.spikes();

  static LinearProblem problem() {
    return LinearProblem.of(Losses.squared(DATA.y()), DATA.a(), Penalties.l1(0.2));
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.bars(result.solution(), DATA.truth()).show("sensing", result);
  }
}
