package com.example.gallery;

import org.freefista.core.Result;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Operators;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

final class Deblurring {
  static final Data.Photo PHOTO = Data.photo();

  static LinearProblem problem() {
    return LinearProblem.of(
        Losses.squared(PHOTO.blurred()),
        Operators.convolution(PHOTO.kernel(), 64, 64),
        Penalties.totalVariation(0.003, 64, 64));
  }

  public static void main(String[] args) {
    Result result = FreeFista.solver().solve(problem());
    Plot.grey(64, PHOTO.sharp(), PHOTO.blurred(), result.solution()).show("deblurring", result);
  }
}
