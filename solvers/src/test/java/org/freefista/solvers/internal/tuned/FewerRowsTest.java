package org.freefista.solvers.internal.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.freefista.core.Penalty;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A solve that refuses the stand-in still ends well, so only these tests see its faults. */
class FewerRowsTest {
  private static final int ROWS = 256;

  /** Returns ±1 in runs of a power of two. Such columns are orthogonal, and have a mean of 0. */
  private static double sign(int row, int run) {
    return (row & run) == 0 ? 1 : -1;
  }

  /** The spreads are 2, 5 and √(3² + 4²), and the columns leave a residual of ±4. */
  private static LinearProblem orthogonal(double mean, Penalty penalty) {
    double[][] columns = new double[2][ROWS];
    double[] targets = new double[ROWS];
    double[] weights = new double[ROWS];
    Arrays.setAll(columns[0], i -> mean + 2 * sign(i, 1));
    Arrays.setAll(columns[1], i -> 5 * sign(i, 2));
    Arrays.setAll(targets, i -> 7 + 3 * sign(i, 1) + 4 * sign(i, 4));
    Arrays.fill(weights, 1.0 / ROWS);
    return LinearProblem.of(Losses.squared(targets, weights), Matrix.denseColumns(columns), penalty)
        .withIntercept();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void theStandInHasTheSameObjectiveEverywhere(boolean intercept) {
    Random random = new Random(1);
    double[] targets = random.doubles(ROWS, 5, 9).toArray();
    double[] weights = random.ints(ROWS, 0, 4).asDoubleStream().toArray();
    double[][] columns = new double[5][ROWS];
    Arrays.setAll(columns[0], i -> 30 + targets[i] + random.nextGaussian());
    Arrays.setAll(columns[1], i -> 0.01 * random.nextGaussian());
    Arrays.setAll(columns[2], i -> columns[0][i] - 100 * columns[1][i]);
    Arrays.setAll(columns[3], i -> 8 * random.nextDouble());
    Arrays.fill(columns[4], 3);
    LinearProblem plain =
        LinearProblem.of(
                Losses.squared(targets, weights), Matrix.denseColumns(columns), Penalties.l1(2))
            .withRidge(3);
    LinearProblem problem = intercept ? plain.withIntercept() : plain;
    LinearProblem standIn = FewerRows.of(problem).standIn(problem);
    assertThat(standIn.loss().size()).isEqualTo(12);
    for (double size = 1e-3; size < 1e3; size *= 3) {
      double[] x = random.doubles(problem.dimension(), -size, size).toArray();
      assertThat(standIn.objective(x)).isCloseTo(problem.objective(x), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 1e5})
  void theUncertaintyGrowsWithTheOffsetAndWithWhatThePenaltyAllows(double mean) {
    LinearProblem problem = orthogonal(mean, Penalties.l1(0.5));
    FewerRows fewer = FewerRows.of(problem);
    assertThat(fewer.residual()).isCloseTo(8, withinPercentage(1e-6));
    // At F = 11 the penalty is at most 3, so Σ spread |x| is at most 5 · 3/0.5.
    double error = 2e-13 + 16 * Math.ulp(1.0) * mean / 2;
    assertThat(fewer.uncertainty(new WholePenalty(problem), 11))
        .isCloseTo(error * Math.pow(5 + 30, 2), withinPercentage(1e-4));
  }

  @Test
  void nothingIsKnownOfAColumnWithNoPenalty() {
    LinearProblem problem = orthogonal(0, Penalties.l1(new double[] {0, 1}));
    assertThat(FewerRows.of(problem).uncertainty(new WholePenalty(problem), 11)).isInfinite();
  }

  @Test
  void otherLossesAndShortDataHaveNoStandIn() {
    double[] targets = new Random(2).doubles(ROWS).toArray();
    assertThat(FewerRows.of(random(Losses.squared(targets), 20))).isNotNull();
    assertThat(FewerRows.of(random(Losses.squared(targets), 40))).isNull();
    assertThat(FewerRows.of(random(Losses.huber(targets, 9), 20))).isNull();
  }

  private static LinearProblem random(Loss loss, int width) {
    double[][] columns = new double[width][];
    Random random = new Random(3);
    Arrays.setAll(columns, j -> random.doubles(ROWS).toArray());
    return LinearProblem.of(loss, Matrix.denseColumns(columns), Penalties.l1(1));
  }
}
