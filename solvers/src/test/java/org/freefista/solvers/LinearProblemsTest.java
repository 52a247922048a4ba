package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freefista.core.Penalty;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.Planted.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Problems of the form loss(Ax) + penalty, on the tuned path and off it. */
class LinearProblemsTest {
  private static final Shape WIDE = new Shape(60, 400, 1, 1, 0);

  private static void assertSolves(Solver solver, Planted planted) {
    Result result = solver.solve(planted.problem(), Methods.tolerance(1e-8));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(planted.minimum(), withinPercentage(1.1e-6));
    assertThat(planted.problem().objective(result.solution()))
        .isCloseTo(result.objective(), withinPercentage(1e-8));
    assertThat(result.objective() - planted.minimum())
        .isLessThanOrEqualTo(result.gap().orElseThrow() + 1e-10 * planted.minimum());
  }

  @Property(tries = 60, seed = "1")
  void autoFindsAPlantedMinimum(
      @ForAll long seed,
      @ForAll @IntRange(min = 5, max = 150) int rows,
      @ForAll @IntRange(min = 1, max = 300) int columns,
      @ForAll @IntRange(max = 15) int bits,
      @ForAll @IntRange(min = -1, max = 1) int scale) {
    Shape shape = new Shape(rows, columns, (bits & 1) == 0 ? 1 : 0.1, Math.pow(1e6, scale), 0);
    assertSolves(
        FreeFista.solver(),
        Planted.lasso(seed, shape, (bits & 2) == 0, (bits & 4) == 0 ? 0 : 0.5, (bits & 8) == 0));
  }

  @ParameterizedTest
  @MethodSource("org.freefista.solvers.Methods#all")
  void everyMethodFindsAPlantedMinimumWithTheProblemsOwnBounds(String method) {
    assertSolves(
        Methods.named(method), Planted.lasso(2, new Shape(40, 30, 1, 1, 0), false, 0.5, false));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1, 1e6})
  void thePapersMethodNeedsNoScaling(double scale) {
    assertSolves(
        Methods.named("free-fista"),
        Planted.lasso(3, new Shape(40, 30, 0.5, scale, 0), false, 0, false));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 1})
  void aSupportOfHundredsIsSolved(double density) {
    assertSolves(
        FreeFista.solver(), Planted.lasso(9, new Shape(900, 900, density, 1, 2), true, 0, false));
  }

  @Test
  void columnsFarFromZeroCostTheTunedPathFewIterations() {
    Planted planted = Planted.lasso(4, new Shape(80, 200, 1, 1, 1e3), false, 0, true);
    assertSolves(FreeFista.solver(), planted);
    assertThat(FreeFista.solver().solve(planted.problem()).work().iterations()).isLessThan(2000);
  }

  @ParameterizedTest
  @CsvSource({"auto, 3", "auto, 30", "free-fista, 3", "free-fista, 30"})
  void theGapCoversTheErrorOfAnUnfinishedSolve(String method, int iterations) {
    Planted planted = Planted.lasso(5, WIDE, false, 0, true);
    Result result =
        Methods.named(method)
            .solve(planted.problem(), Methods.tolerance(1e-12).withMaxIterations(iterations));
    assertThat(result.status()).isEqualTo(Status.BUDGET);
    assertThat(result.work().iterations()).isEqualTo(iterations);
    assertThat(result.objective() - planted.minimum())
        .isPositive()
        .isLessThanOrEqualTo(result.gap().orElseThrow());
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista"})
  void anOptimalStartNeedsNoIterationAndAnImpossibleToleranceStalls(String method) {
    Planted planted = Planted.lasso(6, WIDE, true, 0, true);
    Result warm =
        Methods.named(method)
            .solve(planted.problem(), SolveSettings.defaults().withStart(planted.minimiser()));
    assertThat(warm.status()).isEqualTo(Status.CONVERGED);
    assertThat(warm.work().iterations()).isZero();
    Result strict = Methods.named(method).solve(planted.problem(), Methods.tolerance(1e-20));
    assertThat(strict.status()).isEqualTo(Status.STALLED);
    assertThat(strict.objective()).isCloseTo(planted.minimum(), withinPercentage(1e-10));
  }

  @Test
  void theTunedPathHonoursTheGradientMappingAndSwappedStrategies() {
    Planted planted = Planted.lasso(7, WIDE, false, 0.1, true);
    Result result =
        FreeFista.solver()
            .solve(
                planted.problem(),
                Methods.tolerance(1e-9).withCriterion(StopCriterion.GRADIENT_MAPPING));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()).containsExactly(planted.minimiser(), within(1e-8));
    assertSolves(
        FreeFista.builder().restartRule("doubling").backtracker("armijo").build(), planted);
    assertSolves(FreeFista.builder().backtracker("constant").build(), planted);
  }

  @Test
  void theTunedPathReportsEveryIterationAndEndsAtItsResult() {
    Recorder recorder = new Recorder();
    Result result =
        FreeFista.solver()
            .solve(
                Planted.lasso(8, WIDE, false, 0, true).problem(),
                SolveSettings.defaults().withListener(recorder));
    assertThat(recorder.rows).hasSize((int) result.work().iterations());
    assertThat(recorder.rows.get(recorder.rows.size() - 1).objective())
        .isCloseTo(result.objective(), withinPercentage(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "free-fista"})
  void withTheIdentityTheAnswerIsTheProxOfTheTargets(String method) {
    double[] targets = {3, -4, 0.5, 0.2};
    assertMinimiser(method, Losses.squared(targets), Penalties.box(0.3, 2), 2, 0.3, 0.5, 0.3);
    assertMinimiser(method, Losses.squared(targets), Penalties.nonNegative(), 3, 0, 0.5, 0.2);
    assertMinimiser(method, Losses.squared(targets), Penalties.none(), 3, -4, 0.5, 0.2);
    assertMinimiser(method, Losses.squared(targets), Penalties.elasticNet(1, 1), 1, -1.5, 0, 0);
    assertMinimiser(
        method,
        Losses.squared(targets),
        Penalties.groupL1(1, new int[] {0, 0, 1, 1}),
        2.4,
        -3.2,
        0,
        0);
    assertMinimiser(method, Losses.squared(targets), Penalties.simplex(3), 2.75, 0, 0.25, 0);
    assertMinimiser(
        method,
        Losses.huber(new double[] {300, -400, 50, 20}, 0.5),
        Penalties.l1(0.25),
        299.75,
        -399.75,
        49.75,
        19.75);
  }

  private static void assertMinimiser(
      String method, Loss loss, Penalty penalty, double... expected) {
    Matrix identity =
        Matrix.sparseColumns(4, new int[] {0, 1, 2, 3, 4}, new int[] {0, 1, 2, 3}, null);
    Result result =
        Methods.named(method)
            .solve(LinearProblem.of(loss, identity, penalty), Methods.tolerance(1e-13));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()).containsExactly(expected, within(1e-5));
  }

  @Test
  void repeatedConstantAndEmptyColumnsDoNoHarm() {
    // Two copies of the column (1, −1, 0) share the coefficient 2 − l1/2, and the intercept is the
    // mean.
    double[][] columns = {{1, -1, 0}, {1, -1, 0}, {5, 5, 5}, {0, 0, 0}};
    LinearProblem problem =
        LinearProblem.of(
                Losses.squared(new double[] {9, 5, 7}),
                Matrix.denseColumns(columns),
                Penalties.l1(1))
            .withIntercept();
    double[] x =
        FreeFista.solver()
            .solve(problem, Methods.tolerance(1e-12).withStart(new double[] {1, -2, 3, 4, 5}))
            .solution();
    assertThat(new double[] {x[0] + x[1], x[2], x[3], x[4]})
        .containsExactly(new double[] {1.5, 0, 0, 7}, within(1e-6));
  }
}
