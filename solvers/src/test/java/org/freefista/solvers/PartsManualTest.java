package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.check.Checks;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.linear.Operators;
import org.freefista.core.linear.Smooth;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;

/** The code in the manual's page on parts. */
class PartsManualTest {
  /** The plateaus have the weights 2 and 1, so they move by 1/2 and by 1. */
  @Test
  void aComposedProblem() {
    Problem problem =
        LinearProblem.of(
            Losses.squared(new double[] {1, 1, 5}),
            Operators.mask(new boolean[] {true, false, true, true}),
            Penalties.totalVariation(1, 4));
    assertSolution(problem, 1.5, 1.5, 1.5, 4);
  }

  /** At (1, 0) the gradient is (0, 2). */
  @Test
  void aSum() {
    Problem problem =
        Smooth.quadratic(new double[][] {{2, 1}, {1, 2}})
            .plus(Smooth.linear(new double[] {-3, 2}))
            .plus(Smooth.of(Losses.squared(new double[1]), Operators.differences(2)))
            .problem(Penalties.nonNegative());
    assertSolution(problem, 1, 0);
  }

  /** Dᵀz is what the nearest rising sequence, (1, 2.5, 2.5, 4), lacks of y. */
  @Test
  void aDualProblem() {
    double[] y = {1, 3, 2, 4};
    LinearOperator adjoint = Operators.transpose(Operators.differences(y.length));
    Penalty bounds = Penalties.box(Double.NEGATIVE_INFINITY, 0);
    Problem dual = LinearProblem.of(Losses.squared(y), adjoint, bounds);
    assertSolution(dual, 0, -0.5, 0);
  }

  @Test
  void aPenaltyOfOnesOwn() {
    Matrix identity = Operators.diagonal(new double[] {1, 1, 1});
    Problem problem =
        LinearProblem.of(Losses.squared(new double[] {5, -4, 1}), identity, new MaxNorm(3));
    assertSolution(problem, 3, -3, 1);
  }

  record MaxNorm(double weight) implements Penalty, Penalty.Conjugate {
    @Override
    public double value(double[] x) {
      return weight * Arrays.stream(x).map(Math::abs).max().orElse(0);
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
      Penalties.l1Ball(step * weight).prox(v, step, out);
      Arrays.setAll(out, j -> v[j] - out[j]);
    }

    @Override
    public Optional<Conjugate> conjugate() {
      return Optional.of(this);
    }

    @Override
    public double feasibleScale(double[] v) {
      return Math.min(1, weight / Arrays.stream(v).map(Math::abs).sum());
    }

    @Override
    public double value(double[] v, double scale) {
      return 0;
    }
  }

  private static void assertSolution(Problem problem, double... expected) {
    Checks.problem(problem).assertPassed();
    Result result =
        FreeFista.solver().solve(problem, SolveSettings.defaults().withTolerance(1e-12));
    assertThat(result.proven()).as(result.message()).isTrue();
    assertThat(result.solution()).containsExactly(expected, within(1e-5));
  }
}
