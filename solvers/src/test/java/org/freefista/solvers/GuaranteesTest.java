package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.freefista.core.Result;
import org.freefista.core.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The paper's theorems and the other methods' known rates, where L, μ and x* are known. */
class GuaranteesTest {
  private static final double MU = 0.05;
  private static final double L = 500;
  private static final double RHO = 0.8;
  private static final double C = 6.38 / Math.sqrt(RHO);
  private static final double ROUNDING = 1e-12;

  private final Quadratic problem = new Quadratic(MU, L);
  private final double initialError = problem.objective(problem.start()) - problem.minimum();

  private List<Recorder.Row> rows(String method, int iterations) {
    List<Recorder.Row> rows =
        Recorder.of(
                Methods.knowing(method, MU, L),
                problem,
                Methods.tolerance(0).withMaxIterations(iterations))
            .rows;
    assertThat(rows).hasSize(iterations);
    return rows;
  }

  private void assertRate(String method, int iterations, DoubleUnaryOperator bound) {
    for (Recorder.Row row : rows(method, iterations)) {
      assertThat(row.objective() - problem.minimum())
          .as("%s at %d", method, row.iteration())
          .isLessThanOrEqualTo(bound.applyAsDouble(row.iteration()) + ROUNDING);
    }
  }

  @Test
  void adaptiveBacktrackingMeetsTheBoundOfItsMeanEstimate() {
    double sum = 0;
    for (Recorder.Row row : rows("fista-adabt", 1500)) {
      sum += 1 / Math.sqrt(row.lipschitz());
      assertThat(row.objective() - problem.minimum())
          .isLessThanOrEqualTo(2 * problem.squaredRadius() / (sum * sum));
      assertThat(row.lipschitz()).isLessThanOrEqualTo(L / RHO);
    }
  }

  @Test
  void forwardBackwardConvergesLinearlyAtTheRateOfTheConditioning() {
    assertRate(
        "forward-backward",
        1500,
        k ->
            Math.min(
                L * problem.squaredRadius() / (2 * k), Math.pow(1 - MU / L, k) * initialError));
  }

  @Test
  void fistaConvergesWithTheSquareOfTheIterations() {
    assertRate("fista", 1500, k -> 2 * L * problem.squaredRadius() / ((k + 1) * (k + 1)));
    assertRate(
        "fista-armijo", 1500, k -> 2 * L / RHO * problem.squaredRadius() / ((k + 1) * (k + 1)));
  }

  @Test
  void constantMomentumConvergesAtTheRootOfTheConditioning() {
    assertRate(
        "v-fista",
        1500,
        k ->
            Math.pow(1 - Math.sqrt(MU / L), k) * (initialError + MU / 2 * problem.squaredRadius()));
  }

  @Test
  void eachFixedPeriodDividesTheErrorByTheSquareOfE() {
    int period = (int) (2 * Math.E * Math.sqrt(L / MU));
    assertRate(
        "fista-fixed-restart",
        3 * period,
        k -> Math.exp(-2 * Math.floor(k / period)) * initialError);
    assertThat(
            rows("fista-fixed-restart", 2 * period).stream()
                .filter(Recorder.Row::restart)
                .map(Recorder.Row::iteration))
        .containsExactly((long) period, 2L * period);
  }

  @Test
  void noIterateOfABlockIsWorseThanItsStart() {
    double start = problem.objective(problem.start());
    for (Recorder.Row row : rows("free-fista", 1500)) {
      assertThat(row.objective()).isLessThanOrEqualTo(start + ROUNDING);
      start = row.restart() ? row.objective() : start;
    }
  }

  @Test
  void kappaFallsAndStaysAboveTheTrueRatio() {
    List<Double> kappas =
        rows("free-fista", 2000).stream()
            .filter(row -> row.restart() && row.kappa().isPresent())
            .map(row -> row.kappa().getAsDouble())
            .toList();
    assertThat(kappas)
        .hasSizeGreaterThan(4)
        .isSortedAccordingTo(Comparator.reverseOrder())
        .allMatch(kappa -> kappa > MU / L);
  }

  @ParameterizedTest
  @CsvSource({"free-fista, 0.8, 14", "fista-restart, 1, 12"})
  void blocksAndTotalIterationsMeetTheMainTheorem(String method, double rho, long firstLength) {
    double c = 6.38 / Math.sqrt(rho);
    double epsilon = 1e-7;
    Recorder recorder = new Recorder();
    Result result =
        Methods.knowing(method, MU, L)
            .solve(problem, Methods.mapping(epsilon).withListener(recorder));
    double log = Math.log(c * c * rho / 4 - 1);
    double bound =
        4
            * c
            / log
            * Math.sqrt(L / MU)
            * (2 * log
                + Math.log(
                    1
                        + 16
                            / (c * c * rho - 16)
                            * 2
                            * L
                            * initialError
                            / (rho * epsilon * epsilon)));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat((double) result.work().iterations()).isLessThan(bound);
    assertThat(recorder.blockLengths())
        .startsWith(firstLength, firstLength)
        .isSorted()
        .allMatch(length -> length <= 2 * c * Math.sqrt(L / MU));
    assertThat(recorder.blockLengths().stream().mapToLong(Long::longValue).sum())
        .isEqualTo(result.work().iterations());
  }

  @Test
  void thePaperStopsNoSoonerThanItsSecondRestart() {
    Result result =
        Methods.named("free-fista")
            .solve(problem, Methods.mapping(1e-6).withStart(problem.minimiser()));
    assertThat(result.work().iterations()).isEqualTo(2 * (long) (2 * C));
  }

  @ParameterizedTest
  @CsvSource({
    "free-fista, 4, 20",
    "fista-function-restart, 4, 20",
    "fista-gradient-restart, 4, 20",
    "auto, 4, 20",
    "forward-backward, 60, 150"
  })
  void aHundredfoldConditioningCostsItsRootWithRestarts(String method, double least, double most) {
    assertThat(iterations(method, 1e4) / iterations(method, 1e2)).isBetween(least, most);
  }

  private static double iterations(String method, double conditioning) {
    Result result =
        Methods.knowing(method, 1, conditioning)
            .solve(new Quadratic(1, conditioning), Methods.tolerance(1e-8));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    return result.work().iterations();
  }
}
