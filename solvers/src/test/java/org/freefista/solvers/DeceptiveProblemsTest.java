package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems that look solved when they are not, and the other way round; and faulty ones. */
class DeceptiveProblemsTest {
  private static final SolveSettings SHORT = SolveSettings.defaults().withMaxIterations(20_000);
  private static final ToDoubleFunction<double[]> BOWL =
      x -> sum(x.length, j -> (x[j] - j - 1) * (x[j] - j - 1) / 2);
  private static final Problem.Gradient BOWL_GRADIENT =
      (x, out) -> Arrays.setAll(out, j -> x[j] - j - 1);

  private static double sum(int terms, IntToDoubleFunction term) {
    return IntStream.range(0, terms).mapToDouble(term).sum();
  }

  private static Problem asLambdas(Problem problem) {
    return Problem.of(
        problem.dimension(),
        problem::smoothValue,
        problem::gradient,
        problem::penaltyValue,
        problem::prox);
  }

  @ParameterizedTest
  @CsvSource({"auto, 1e-4", "auto, 1e-8", "auto, 1e8", "auto, 1e12", "free-fista, 1e-7"})
  void oneVariableInOtherUnitsDoesNotPassForSolved(String method, double unit) {
    Problem valley =
        LinearProblem.of(
            Losses.squared(new double[] {1, 2, 1}),
            Matrix.denseRows(new double[][] {{1, 0}, {0, unit}, {0, 0}}),
            Penalties.none());
    for (Problem form : new Problem[] {valley, asLambdas(valley)}) {
      Result result = Methods.named(method).solve(form, SHORT);
      assertThat(!result.converged() || result.objective() < 0.5001).as(result.message()).isTrue();
    }
    assertThat(FreeFista.solver().solve(valley).proven()).isTrue();
  }

  @Test
  void aHugeCoordinateAtItsBoundDoesNotHideASmallOneThatStillMoves() {
    double[] units = {1e-8, 1e8, 1e2};
    double[] centres = {5, 1, 1};
    double far = Double.POSITIVE_INFINITY;
    Penalty box =
        Penalties.none().within(new double[] {1e8, -far, -far}, new double[] {1e8, far, far});
    Problem problem =
        Problem.of(
            3,
            x -> sum(3, j -> Math.pow(units[j] * x[j] - centres[j], 2) / 2),
            (x, out) -> Arrays.setAll(out, j -> units[j] * (units[j] * x[j] - centres[j])),
            box);
    Result result = FreeFista.solver().solve(problem, SHORT);
    assertThat(!result.converged() || result.objective() < 8.0001).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista"})
  void anIllConditionedFitIsRightOrSaysThatItIsNot(String method) {
    int size = 40;
    double[][] rows = new double[size][12];
    double[] targets = new double[size];
    for (int i = 0; i < size; i++) {
      // At his nodes Chebyshev's polynomials are orthogonal, so only T₂₀ is left unfitted.
      double angle = Math.PI * (i + 0.5) / size;
      Arrays.setAll(rows[i], j -> Math.pow((1 + Math.cos(angle)) / 2, j));
      targets[i] = 3 + 0.03 * sum(12, k -> Math.cos(k * angle)) + 0.1 * Math.cos(20 * angle);
    }
    double least = 0.01 * size / 4;
    Problem fit =
        LinearProblem.of(Losses.squared(targets), Matrix.denseRows(rows), Penalties.none());
    for (Problem form : new Problem[] {fit, asLambdas(fit)}) {
      Result result = Methods.named(method).solve(form, SHORT);
      double excess = result.objective() - least;
      assertThat(!result.converged() || excess < 1e-5 * least).isTrue();
      assertThat(result.gap().orElse(excess)).isBetween(excess - 1e-9, 1.01 * excess + 1e-6);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fista", "fista-armijo", "fista-adabt"})
  void theSwingsOfMomentumAreNoStall(String method) {
    for (int d = 70; d <= 100; d += 3) {
      Problem lasso =
          LinearProblem.of(
              Losses.squared(new double[] {5, 20}),
              Matrix.denseRows(new double[][] {{1, 0}, {0, d}}),
              Penalties.l1(1));
      Result result = Methods.named(method).solve(lasso);
      assertThat(result.proven()).as("d = %d", d).isTrue();
      assertThat(result.solution()[0]).isCloseTo(4, within(1e-2));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-30, 5, 60})
  void aMinimiserAtZeroIsFoundFromAnywhere(double from) {
    Problem cosh =
        Problem.of(
            2,
            x -> Math.cosh(x[0]) + x[1] * x[1],
            (x, out) -> Arrays.setAll(out, j -> j == 0 ? Math.sinh(x[0]) : 2 * x[1]),
            Penalties.none());
    Result result = FreeFista.solver().solve(cosh, SHORT.withStart(new double[] {from, from}));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()).containsExactly(new double[2], within(1e-3));
  }

  @Test
  void anInfimumThatIsNotAttainedIsNoConvergence() {
    Problem slide = Problem.of(1, x -> -x[0], (x, out) -> out[0] = -1, Penalties.nonNegative());
    assertThat(FreeFista.solver().solve(slide, SHORT).converged()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e3, 6e4, 1e8})
  void aColumnOfTimestampsLeavesTheGapABound(double span) {
    Random random = new Random(1);
    for (int draw = 0; draw < 10; draw++) {
      // Targets on a line, and offsets that sum to zero: the lasso in one variable.
      double[] times = new double[100];
      double[] targets = new double[100];
      for (int i = 0; i < 100; i++) {
        times[i] = i % 2 == 0 ? Math.rint(span * random.nextDouble()) : -times[i - 1];
        targets[i] = times[i] / span;
      }
      double squares = sum(100, i -> times[i] * times[i]);
      double l1 = span;
      double slope = 1 / span - l1 / squares;
      Matrix column =
          Matrix.denseColumns(new double[][] {Arrays.stream(times).map(t -> t + 1.7e12).toArray()});
      Result result =
          FreeFista.solver()
              .solve(
                  LinearProblem.of(Losses.squared(targets), column, Penalties.l1(l1))
                      .withIntercept(),
                  SHORT);
      double[] x = result.solution();
      double level = Math.fma(x[0], 1.7e12, x[1]);
      double excess = (squares * Math.pow(x[0] - slope, 2) + 100 * level * level) / 2;
      assertThat(x[0]).isCloseTo(slope, within(1e-2 * slope));
      assertThat(result.gap().orElseThrow())
          .isGreaterThan(Math.abs(result.objective() - (l1 / span - l1 * l1 / squares / 2)))
          .isGreaterThan(excess);
    }
  }

  @ParameterizedTest
  @CsvSource({"auto, -1, 1", "auto, 1, 2", "free-fista, 1, 2", "fista-adabt, 1, 1.05"})
  void aWrongGradientIsNamed(String method, double sign, double stretch) {
    Problem.Gradient wrong = (x, out) -> Arrays.setAll(out, j -> sign * (x[j] - stretch * (j + 1)));
    for (Penalty penalty : new Penalty[] {Penalties.none(), Penalties.box(-10, 10)}) {
      Result result = Methods.named(method).solve(Problem.of(3, BOWL, wrong, penalty), SHORT);
      assertThat(result.converged()).isFalse();
      assertThat(result.message()).contains("gradient disagrees", "check");
      assertThat(result.gap()).isEmpty();
    }
  }

  @Test
  void aWrongGradientCannotProveAConstantStepRight() {
    Problem.Gradient wrong = (x, out) -> Arrays.setAll(out, j -> x[j] - 2 * (j + 1));
    Result result =
        Methods.knowing("fista", 1, 1).solve(Problem.of(3, BOWL, wrong, Penalties.box(-10, 10)));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message()).contains("gradient disagrees");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista", "fista-armijo"})
  void aWallOfNanIsNamed(String method) {
    ToDoubleFunction<double[]> walled = x -> x[0] > 0.9 ? Double.NaN : BOWL.applyAsDouble(x);
    Result result =
        Methods.named(method).solve(Problem.of(3, walled, BOWL_GRADIENT, Penalties.none()), SHORT);
    assertThat(result.converged()).isFalse();
    assertThat(result.message()).contains("NaN");
    assertThat(result.solution()[0]).isCloseTo(0.9, within(1e-6));
  }

  @Test
  void aConstraintThatRejectsItsOwnProjectionIsNamed() {
    Problem strict =
        Problem.of(
            3,
            BOWL,
            BOWL_GRADIENT,
            x -> x[2] < 2 ? 0 : Double.POSITIVE_INFINITY,
            Penalties.box(0, 2)::prox);
    Result result = FreeFista.solver().solve(strict, SHORT);
    assertThat(result.status()).isEqualTo(Status.NON_FINITE);
    assertThat(result.message()).contains("its own prox");
  }
}
