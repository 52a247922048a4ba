package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The places where the paper, taken literally, goes wrong. */
class HardCasesTest {
  private final Quadratic problem = new Quadratic(1, 100);

  private static void assertSolves(Solver solver, Quadratic quadratic, SolveSettings settings) {
    Result result = solver.solve(quadratic, settings);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()).containsExactly(quadratic.minimiser(), within(1e-6));
  }

  @ParameterizedTest
  @MethodSource("org.freefista.solvers.Methods#all")
  void everyMethodFindsTheMinimiserAndStaysThere(String method) {
    assertSolves(Methods.knowing(method, 1, 100), problem, Methods.tolerance(1e-8));
    assertSolves(
        Methods.knowing(method, 1, 100),
        problem,
        Methods.tolerance(1e-8).withStart(problem.minimiser()));
  }

  @ParameterizedTest
  @CsvSource({
    "free-fista, 1e-10",
    "free-fista, 1e14",
    "fista-adabt, 1e-10",
    "fista-adabt, 1e14",
    "auto, 1e-10",
    "auto, 1e14",
    "auto, 1e30"
  })
  void theFirstEstimateMayBeFarOff(String method, double first) {
    double[] ones = new double[problem.dimension()];
    Arrays.fill(ones, 1);
    assertSolves(
        FreeFista.builder().method(method).option("lipschitz", first).build(),
        problem,
        Methods.tolerance(1e-8).withStart(ones));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-12, 1e12})
  void theCurvatureMayHaveAnyScale(double scale) {
    assertSolves(
        Methods.named("free-fista"),
        new Quadratic(scale, 100 * scale),
        Methods.mapping(1e-8 * scale));
  }

  @Test
  void aHugeConstantInTheSmoothTermDoesNotInflateTheEstimates() {
    Quadratic raised = new Quadratic(40, 1, 100, 1e12);
    Recorder recorder = new Recorder();
    assertSolves(
        Methods.named("free-fista"), raised, Methods.tolerance(1e-9).withListener(recorder));
    assertThat(recorder.rows).allMatch(row -> row.lipschitz() <= 100 / 0.8);
  }

  @ParameterizedTest
  @MethodSource("org.freefista.solvers.Methods#all")
  void aToleranceBelowRoundingStallsAtTheMinimum(String method) {
    Result result = Methods.knowing(method, 1, 100).solve(problem, Methods.tolerance(1e-30));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message()).contains("--tol");
    assertThat(result.objective()).isCloseTo(problem.minimum(), withinPercentage(1e-11));
  }

  @Test
  void aStepTooShortToMoveThePointIsNotConvergence() {
    double[] ones = new double[problem.dimension()];
    Arrays.fill(ones, 1);
    Result result =
        FreeFista.builder()
            .method("fista")
            .option("lipschitz", 1e40)
            .build()
            .solve(problem, Methods.tolerance(1e-6).withStart(ones));
    assertThat(result.status()).isEqualTo(Status.STALLED);
  }

  @ParameterizedTest
  @MethodSource("org.freefista.solvers.Methods#all")
  void aGradientThatTurnsToNanEndsWithTheBestPoint(String method) {
    AtomicInteger calls = new AtomicInteger();
    Problem failing =
        Problem.of(
            problem.dimension(),
            problem::smoothValue,
            (x, out) -> {
              problem.gradient(x, out);
              out[3] = calls.incrementAndGet() > 40 ? Double.NaN : out[3];
            },
            problem::penaltyValue,
            problem::prox);
    Result result = Methods.knowing(method, 1, 100).solve(failing, Methods.tolerance(1e-12));
    assertThat(result.status()).isEqualTo(Status.NON_FINITE);
    assertThat(result.objective())
        .isEqualTo(problem.objective(result.solution()))
        .isLessThan(problem.objective(problem.start()));
  }

  @Test
  void aProxThatHidesNanCannotFakeConvergence() {
    Problem hiding =
        Problem.of(
            1,
            x -> 0,
            (x, out) -> out[0] = Double.NaN,
            x -> 0,
            (v, step, out) -> out[0] = v[0] > 0 ? v[0] : 0);
    assertThat(FreeFista.solver().solve(hiding).status()).isEqualTo(Status.NON_FINITE);
  }

  @Test
  void aStartOutsideTheDomainIsReported() {
    Problem undefined = Problem.of(1, x -> Double.NaN, (x, out) -> out[0] = 0, Penalties.none());
    assertThat(FreeFista.solver().solve(undefined).status()).isEqualTo(Status.NON_FINITE);
  }

  @Test
  void aConstantStepThatIsTooLongKeepsTheStart() {
    Result result =
        FreeFista.builder().method("fista").option("lipschitz", 1).build().solve(problem);
    assertThat(result.status()).isEqualTo(Status.NON_FINITE);
    assertThat(result.objective()).isEqualTo(problem.objective(problem.start()));
  }

  @ParameterizedTest
  @ValueSource(strings = {"free-fista", "fista-adabt", "fista-armijo", "auto"})
  void extrapolationMayLeaveTheDomain(String method) {
    // x − 0.01 log x has its minimum at 0.01, which momentum gathered from afar overshoots.
    AtomicInteger outside = new AtomicInteger();
    Problem barrier =
        Problem.of(
            1,
            x -> x[0] - 0.01 * Math.log(x[0]),
            (x, out) -> {
              outside.addAndGet(x[0] <= 0 ? 1 : 0);
              out[0] = 1 - 0.01 / x[0];
            },
            Penalties.none());
    Result result =
        Methods.named(method).solve(barrier, Methods.tolerance(1e-9).withStart(new double[] {100}));
    assertThat(outside).hasPositiveValue();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.solution()[0]).isCloseTo(0.01, within(1e-9));
  }

  @Test
  void aStartThatBreaksAConstraintIsProjected() {
    Problem onSimplex =
        Problem.of(
            2,
            x -> x[0] * x[0] + 3 * x[1] * x[1],
            (x, out) -> Arrays.setAll(out, j -> (2 + 4 * j) * x[j]),
            Penalties.simplex(1));
    Result result = Methods.named("free-fista").solve(onSimplex, Methods.tolerance(1e-10));
    assertThat(result.solution()).containsExactly(new double[] {0.75, 0.25}, within(1e-9));
  }
}
