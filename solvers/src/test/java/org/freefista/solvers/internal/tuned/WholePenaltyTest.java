package org.freefista.solvers.internal.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.Penalty;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class WholePenaltyTest {
  private static final int[] GROUPS = {0, 0, 0, 0, 1, 1};

  static Stream<Penalty> penalties() {
    return Stream.of(
        Penalties.elasticNet(0.7, 2),
        Penalties.nonNegativeL1(0.7),
        Penalties.box(-1, 1),
        Penalties.groupL1(0.7, GROUPS),
        Penalties.sparseGroupL1(0.3, new double[] {0.7, 0.2}, GROUPS));
  }

  private static LinearProblem problem(Penalty penalty) {
    return LinearProblem.of(
        Losses.squared(new double[1]), Matrix.denseRows(new double[1][GROUPS.length]), penalty);
  }

  @ParameterizedTest
  @MethodSource("penalties")
  void theShortestSubgradientIsTheGradientMappingOfATinyStep(Penalty penalty) {
    LinearProblem problem = problem(penalty);
    Random random = new Random(1);
    double step = 1e-7;
    for (int trial = 0; trial < 50; trial++) {
      double[] x = new double[GROUPS.length];
      double[] next = new double[x.length];
      problem.prox(random.doubles(x.length, -1.5, 1.5).toArray(), 1, x);
      double[] descent = random.doubles(x.length, -2, 2).toArray();
      double[] moved = x.clone();
      Arrays.setAll(moved, j -> x[j] + step * descent[j]);
      problem.prox(moved, step, next);
      double squares =
          IntStream.range(0, x.length).mapToDouble(j -> Math.pow(next[j] - x[j], 2)).sum();
      assertThat(new WholePenalty(problem).shortestSubgradient(x, descent))
          .isCloseTo(Math.sqrt(squares) / step, within(1e-4));
    }
  }

  @Test
  void theLeastSlopesAreThoseAlongAGroupsDiagonal() {
    WholePenalty penalty =
        new WholePenalty(problem(Penalties.sparseGroupL1(0.3, new double[] {0.8, 0}, GROUPS)));
    assertThat(penalty.leastSlope(0)).isCloseTo(0.3 + 0.8 / 2, within(1e-15));
    assertThat(penalty.leastSlope(5)).isEqualTo(0.3);
  }
}
