package com.example.gallery;

import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.linear.Smooth;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class Portfolio {
  static final Data.Market MARKET = Data.market();

  static Problem problem() {
    return Smooth.quadratic(MARKET.covariance())
        .plus(Smooth.linear(Data.times(-0.05, MARKET.returns())))
        .problem(Penalties.simplex(1));
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.bars(result.solution()).show("portfolio", result);
  }
}
