package com.example.plain;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

/** Minimises Σ exp(xⱼ) − cⱼ xⱼ + ‖x‖₁, whose minimiser is (log 4, 0, log 7). */
public final class Main {
  private Main() {}

  /** Prints the status and the solution. */
  public static void main(String[] args) {
    double[] c = {5, 1.5, 8};
    Problem problem =
        Problem.of(
            c.length,
            x -> IntStream.range(0, x.length).mapToDouble(j -> Math.exp(x[j]) - c[j] * x[j]).sum(),
            (x, gradient) -> Arrays.setAll(gradient, j -> Math.exp(x[j]) - c[j]),
            Penalties.l1(1));
    Result result = FreeFista.solver().solve(problem);
    System.out.println(result.status().label() + " " + Arrays.toString(result.solution()));
  }
}
