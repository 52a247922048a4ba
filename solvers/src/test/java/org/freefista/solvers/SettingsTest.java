package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.junit.jupiter.api.Test;

/** Budgets, cancellation, refusals and what a result records. */
class SettingsTest {
  private final Quadratic problem = new Quadratic(0.01, 100);

  @Test
  void budgetsEndTheSolveAndSayWhichRanOut() {
    Result counted =
        FreeFista.solver().solve(problem, SolveSettings.defaults().withMaxIterations(7));
    assertThat(counted.status()).isEqualTo(Status.BUDGET);
    assertThat(counted.work().iterations()).isEqualTo(7);
    assertThat(counted.message()).contains("--max-iterations");
    Result timed = FreeFista.solver().solve(problem, SolveSettings.defaults().withMaxSeconds(0));
    assertThat(timed.status()).isEqualTo(Status.BUDGET);
    assertThat(timed.message()).contains("--max-seconds");
  }

  @Test
  void solvesShareAClockOnceItIsStarted() throws InterruptedException {
    SolveSettings each = SolveSettings.defaults().withMaxSeconds(0.005);
    SolveSettings shared = each.withClockStarted();
    Thread.sleep(10);
    assertThat(each.maxSeconds()).isEqualTo(0.005);
    assertThat(shared.withTolerance(1).withClockStarted().maxSeconds()).isZero();
    assertThat(shared.withMaxSeconds(3).maxSeconds()).isEqualTo(3);
    assertThat(FreeFista.solver().solve(problem, shared).work().iterations()).isZero();
  }

  @Test
  void onlyAConvergedGapIsAProof() {
    Problem lasso = Planted.lasso(1, new Planted.Shape(40, 30, 1, 1, 0), false, 0, false).problem();
    Solver solver = FreeFista.solver();
    assertThat(solver.solve(lasso).proven()).isTrue();
    assertThat(solver.solve(lasso, SolveSettings.defaults().withMaxIterations(1)).proven())
        .isFalse();
    Result absolute = solver.solve(lasso, Methods.mapping(1e-3));
    assertThat(absolute.converged()).isTrue();
    assertThat(absolute.gap()).isPresent();
    assertThat(absolute.proven()).isFalse();
  }

  @Test
  void aGapWithTheWrongSignProvesNothing() {
    Problem faulty =
        new Quadratic(1, 100) {
          @Override
          public OptionalDouble gap(double[] x) {
            return OptionalDouble.of(minimum() - objective(x));
          }
        };
    Result result = FreeFista.solver().solve(faulty);
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.gap()).isEmpty();
    assertThat(result.message()).contains("the gap or a conjugate is wrong");
  }

  @Test
  void cancellationKeepsThePointReached() {
    Recorder recorder = new Recorder();
    Result result =
        FreeFista.solver()
            .solve(
                problem,
                SolveSettings.defaults()
                    .withListener(recorder)
                    .withCancellation(() -> recorder.rows.size() == 9));
    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(result.objective())
        .isEqualTo(recorder.rows.get(8).objective())
        .isEqualTo(problem.objective(result.solution()));
  }

  @Test
  void cancellationEndsALongBacktracking() {
    int[] trials = {0};
    Problem counted =
        new Quadratic(1, 100) {
          @Override
          public void prox(double[] v, double step, double[] out) {
            trials[0]++;
            super.prox(v, step, out);
          }
        };
    // The first step would be found after about 100 trials.
    Solver solver = FreeFista.builder().method("free-fista").option("lipschitz", 1e-8).build();
    Result result =
        solver.solve(counted, SolveSettings.defaults().withCancellation(() -> trials[0] > 5));
    assertThat(result.status()).isEqualTo(Status.CANCELLED);
    assertThat(trials[0]).isLessThan(10);
  }

  @Test
  void anInterruptCancelsAndStaysSet() {
    Thread.currentThread().interrupt();
    Status status = FreeFista.solver().solve(problem).status();
    assertThat(Thread.interrupted()).isTrue();
    assertThat(status).isEqualTo(Status.CANCELLED);
  }

  @Test
  void oneSolverServesManyThreads() {
    Solver solver = Methods.named("free-fista");
    double[] alone = solver.solve(problem).solution();
    assertThat(
            IntStream.range(0, 6).parallel().mapToObj(unused -> solver.solve(problem).solution()))
        .allSatisfy(x -> assertThat(x).containsExactly(alone, within(1e-9)));
  }

  @Test
  void theResultRecordsWhatMadeIt() {
    Result result =
        FreeFista.builder()
            .method("free-fista")
            .restartRule("function")
            .option("delta", 0.99)
            .build()
            .solve(problem);
    assertThat(result.settings())
        .containsEntry("method", "free-fista")
        .containsEntry("restart", "function")
        .containsEntry("delta", 0.99)
        .containsEntry("rho", 0.8)
        .containsEntry("stop", "estimate");
    assertThat(result.gap()).isEmpty();
  }

  @Test
  void autoTakesAConstantStepWhenTheBoundIsTight() {
    Problem known =
        new Quadratic(1, 100) {
          @Override
          public OptionalDouble lipschitzBound() {
            return OptionalDouble.of(100);
          }

          @Override
          public boolean hasTightLipschitzBound() {
            return true;
          }
        };
    assertThat(Recorder.of(FreeFista.solver(), known, SolveSettings.defaults()).rows)
        .isNotEmpty()
        .allMatch(row -> row.lipschitz() == 100 && row.trials() == 1);
  }

  @Test
  void unsoundOrIncompleteChoicesAreRefusedWithTheRemedy() {
    assertRefused(
        FreeFista.builder().method("free-fista").stepRule("nesterov"),
        "--step-rule nesterov-ratio");
    assertRefused(FreeFista.builder().method("fista"), "--lipschitz");
    assertRefused(FreeFista.builder().method("v-fista").option("lipschitz", 100), "--mu");
    assertRefused(
        FreeFista.builder().method("fista-fixed-restart").option("lipschitz", 100), "--period");
    assertRefused(FreeFista.builder().option("rho", 1), "below 1");
    assertRefused(FreeFista.builder().option("delta", Double.NaN), "--delta");
    assertRefused(
        FreeFista.builder().method("fista-armijo").option("delta", 0.9), "does not apply");
    assertRefused(FreeFista.builder().method("newton"), "fista-adabt");
  }

  @Test
  void settingsThatDoNotFitTheProblemAreRefused() {
    assertThatThrownBy(
            () ->
                FreeFista.solver()
                    .solve(problem, SolveSettings.defaults().withCriterion(StopCriterion.GAP)))
        .hasMessageContaining("--stop gradient-mapping");
    assertThatThrownBy(
            () ->
                FreeFista.solver()
                    .solve(problem, SolveSettings.defaults().withStart(new double[3])))
        .hasMessageContaining("3 entries");
  }

  private void assertRefused(FreeFista.Builder builder, String remedy) {
    assertThatThrownBy(() -> builder.build().solve(problem))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(remedy);
  }
}
