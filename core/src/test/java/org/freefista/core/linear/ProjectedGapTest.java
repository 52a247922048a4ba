package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gaps where the penalty leaves directions free, against minimisers known in closed form. */
class ProjectedGapTest {
  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The gap covers the excess everywhere, and near the minimiser is at most this many times it. */
  private static void assertGap(Problem problem, double[] best, double[] sizes, double slack) {
    double least = problem.objective(best);
    assertThat(problem.gap(best).orElseThrow()).isLessThan(1e-11 * (1 + least));
    Random random = new Random(1);
    for (double distance : new double[] {1e-3, 1e-2, 1, 1, 1, 10, 10, 10}) {
      double[] moved = new double[best.length];
      Arrays.setAll(moved, j -> best[j] + distance * sizes[j] * random.nextGaussian());
      double[] x = new double[best.length];
      problem.prox(moved, Double.MIN_NORMAL, x);
      double excess = problem.objective(x) - least;
      assertThat(problem.gap(x).orElseThrow())
          .isFinite()
          .isBetween(
              excess - 1e-12 * (1 + least), distance < 1 ? slack * excess : Double.MAX_VALUE);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-8, 1, 1e8})
  void anIndicatorAndAnInterceptFitTheTwoGroupsOfEachLoss(double unit) {
    Matrix indicator = Matrix.denseColumns(new double[][] {{0, 0, 0, unit, unit, unit}});
    double[] sizes = {1 / unit, 1};
    double[] y = {1, 2, 6, 4, 5, 9};
    Loss[] losses = {
      Losses.squared(y),
      Losses.huber(y, 1.5),
      Losses.poisson(y, ones(6), ones(6)),
      Losses.logistic(new double[] {1, -1, -1, 1, 1, -1}, ones(6))
    };
    double[][] levels = {
      {3, 6}, {2.25, 5.25}, {Math.log(3), Math.log(6)}, {-Math.log(2), Math.log(2)}
    };
    for (int k = 0; k < losses.length; k++) {
      assertGap(
          LinearProblem.of(losses[k], indicator, Penalties.none()).withIntercept(),
          new double[] {(levels[k][1] - levels[k][0]) / unit, levels[k][0]},
          sizes,
          1.1);
    }
  }

  @Test
  void classesGetTheLogsOfTheirShares() {
    int[] labels = {0, 0, 1, 2, 0, 1, 1, 2, 2, 2};
    Loss loss = Losses.multinomial(labels, 3, ones(10));
    Matrix indicator = Matrix.denseColumns(new double[][] {{0, 0, 0, 0, 1, 1, 1, 1, 1, 1}});
    double two = Math.log(2);
    double three = Math.log(3);
    assertGap(
        LinearProblem.of(loss, indicator, Penalties.none()).withIntercept(),
        new double[] {-two, two, three, two, 0, 0},
        ones(6),
        1.1);
    // Under a heavy penalty only the intercepts are free.
    assertGap(
        LinearProblem.of(loss, indicator, Penalties.l1(100)).withIntercept(),
        new double[] {0, 0, 0, three, three, 2 * two},
        new double[] {0, 0, 0, 1, 1, 1},
        1.1);
  }

  @Test
  void boundsAndPenalisedCoordinatesMayStandBesideFreeOnes() {
    Matrix identity = Matrix.denseRows(new double[][] {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}});
    Loss loss = Losses.squared(new double[] {3, -4, 2});
    double far = Double.POSITIVE_INFINITY;
    double[] inside = {1, 0, 1};
    assertGap(
        LinearProblem.of(loss, identity, Penalties.nonNegative()),
        new double[] {3, 0, 2},
        inside,
        1.001);
    assertGap(
        LinearProblem.of(loss, identity, Penalties.box(0, 1e30)),
        new double[] {3, 0, 2},
        inside,
        1.001);
    assertGap(
        LinearProblem.of(loss, identity, Penalties.box(-far, 2.5)),
        new double[] {2.5, -4, 2},
        new double[] {0, 1, 1},
        1.001);
    assertGap(
        LinearProblem.of(loss, identity, Penalties.l1(new double[] {0, 5, 0})),
        new double[] {3, 0, 2},
        inside,
        1.001);
    // At zero, the two coordinates that want to leave their bound are freed: 9/2 + 4/2 to gain.
    assertThat(
            LinearProblem.of(loss, identity, Penalties.nonNegative())
                .gap(new double[3])
                .orElseThrow())
        .isCloseTo(6.5, within(1e-12));
  }

  @Test
  void repeatedAndConstantColumnsCountOnce() {
    double[][] columns = {{1, -1, 0}, {0.1, -0.1, 0}, {5, 5, 5}, {0, 0, 0}};
    assertGap(
        LinearProblem.of(
                Losses.squared(new double[] {9, 5, 10}),
                Matrix.denseColumns(columns),
                Penalties.none())
            .withIntercept(),
        new double[] {2, 0, 0, 0, 8},
        ones(5),
        1.001);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1})
  void aPenaltyMayNameItsFlatDirections(double ridge) {
    Matrix identity = Matrix.denseRows(new double[][] {{1, 0}, {0, 1}});
    assertGap(
        LinearProblem.of(Losses.squared(new double[] {5, 1}), identity, new Difference())
            .withRidge(ridge),
        new double[] {4 / (1 + ridge), 2 / (1 + ridge)},
        ones(2),
        1e6);
  }

  @Test
  void anyFunctionOnABoundedSetHasTheGapOfItsTangent() {
    Problem.Gradient gradient = (x, out) -> Arrays.setAll(out, j -> (1 + 8 * j) * x[j]);
    // At (1/2, 1/2) the gradient is (1/2, 9/2), and the best corner is (1, 0).
    double[] x = {0.5, 0.5};
    assertThat(Problem.of(2, z -> 0, gradient, Penalties.simplex(1)).gap(x).orElseThrow())
        .isCloseTo(2, within(1e-12));
    assertThat(Problem.of(2, z -> 0, gradient, Penalties.box(-1, 1)).gap(x).orElseThrow())
        .isCloseTo(7.5, within(1e-12));
    assertThat(Problem.of(2, z -> 0, gradient, Penalties.l1(9)).gap(x)).isEmpty();
    assertThat(Problem.of(2, z -> 0, gradient, Penalties.nonNegative()).gap(x)).isEmpty();
  }

  @Test
  void tooManyFreeColumnsGiveNoGap() {
    int size = 20_000;
    int[] starts = new int[size + 1];
    Arrays.setAll(starts, j -> j);
    Matrix identity = Matrix.sparseColumns(size, starts, Arrays.copyOf(starts, size), null);
    assertThat(
            LinearProblem.of(Losses.squared(ones(size)), identity, Penalties.none())
                .gap(ones(size)))
        .isEmpty();
  }

  /** |x₀ − x₁|. */
  private static final class Difference implements Penalty, Penalty.Conjugate {
    @Override
    public double value(double[] x) {
      return Math.abs(x[0] - x[1]);
    }

    @Override
    public double value(double[] v, double scale) {
      return 0;
    }

    @Override
    public void prox(double[] v, double step, double[] out) {
      double shift = Math.max(-step, Math.min((v[0] - v[1]) / 2, step));
      out[0] = v[0] - shift;
      out[1] = v[1] + shift;
    }

    @Override
    public Optional<Conjugate> conjugate() {
      return Optional.of(this);
    }

    @Override
    public double feasibleScale(double[] v) {
      return 1 / Math.max(1, Math.abs(v[0] - v[1]) / 2);
    }

    @Override
    public List<double[]> flatDirections(int dimension) {
      return List.of(ones(2));
    }
  }
}
