package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.freefista.core.Backtracker;
import org.freefista.core.Iteration;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.Solver;
import org.freefista.core.check.Checks;
import org.freefista.core.option.Options;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.spi.BacktrackerProvider;
import org.freefista.core.spi.StrategyContext;
import org.junit.jupiter.api.Test;

/**
 * Monotone FISTA, POGM and greedy FISTA against their published forms, and a stranger's variant.
 */
class VariantsTest {
  private static final double L = 500;
  private static final int STEPS = 600;

  private final Quadratic problem = new Quadratic(0.05, L);

  private static FreeFista.Builder knowing(String method) {
    return FreeFista.builder().method(method).option("lipschitz", L);
  }

  private double[] objectives(FreeFista.Builder builder) {
    return Recorder.of(builder.build(), problem, Methods.tolerance(0).withMaxIterations(STEPS))
        .rows
        .stream()
        .mapToDouble(Recorder.Row::objective)
        .toArray();
  }

  private double[] gradient(double[] x) {
    double[] out = new double[x.length];
    problem.gradient(x, out);
    return out;
  }

  private double[] prox(double[] v, double step) {
    double[] out = new double[v.length];
    problem.prox(v, step, out);
    return out;
  }

  /** Returns a + factor (b − c). */
  private static double[] plus(double[] a, double factor, double[] b, double[] c) {
    double[] out = new double[a.length];
    Arrays.setAll(out, j -> a[j] + factor * (b[j] - c[j]));
    return out;
  }

  private double[] descended(double[] y, double step) {
    return plus(y, -step, gradient(y), new double[y.length]);
  }

  private static double next(double t) {
    return (1 + Math.sqrt(1 + 4 * t * t)) / 2;
  }

  @Test
  void monotoneFistaTakesBeckAndTeboullesSteps() {
    double[] expected = new double[STEPS];
    double[] x = problem.start();
    double[] y = x;
    // The start counts as the step of t = 1, as in the paper's Algorithm 1.
    double t = next(1);
    for (int k = 0; k < STEPS; k++) {
      double[] z = prox(descended(y, 1 / L), 1 / L);
      double[] kept = problem.objective(z) <= problem.objective(x) ? z : x;
      y = plus(plus(kept, t / next(t), z, kept), (t - 1) / next(t), kept, x);
      x = kept;
      t = next(t);
      expected[k] = problem.objective(x);
    }
    assertThat(DoubleStream.of(expected).distinct().count()).isLessThan(STEPS);
    assertThat(objectives(knowing("fista-monotone").backtracker("constant")))
        .containsExactly(expected, within(1e-10));
  }

  @Test
  void monotoneFistaNeverRisesAndKeepsTheRateWithAnAdaptiveStep() {
    double[] values = objectives(FreeFista.builder().method("fista-monotone"));
    for (int k = 1; k < STEPS; k++) {
      assertThat(values[k]).isLessThanOrEqualTo(values[k - 1] + 1e-12);
      assertThat(values[k] - problem.minimum())
          .isLessThan(2 * L / 0.8 * problem.squaredRadius() / ((k + 1.0) * (k + 1)));
    }
  }

  @Test
  void pogmTakesItsPublishedSteps() {
    double[] expected = new double[STEPS];
    double[] x = problem.start();
    double[] w = x;
    double[] z = x;
    double t = 1;
    double zeta = 1;
    for (int k = 0; k < STEPS; k++) {
      double beta = (t - 1) / next(t);
      double[] nextW = descended(x, 1 / L);
      z = plus(plus(plus(nextW, beta, nextW, w), t / next(t), nextW, x), beta / (L * zeta), z, x);
      zeta = (2 * t + next(t) - 1) / (L * next(t));
      x = prox(z, zeta);
      w = nextW;
      t = next(t);
      expected[k] = problem.objective(x);
    }
    assertThat(objectives(knowing("pogm").restartRule("none")))
        .containsExactly(expected, within(1e-9));
  }

  /** Kim and Fessler's worst case for these iterates, f = L x²/2, ends at L x₀²/(2 t²). */
  @Test
  void pogmMeetsItsBoundExactlyInTheWorstCaseAndItsRestartsEndThatSwing() {
    Problem worst =
        Problem.of(1, x -> L * x[0] * x[0] / 2, (x, out) -> out[0] = L * x[0], Penalties.none());
    var settings = Methods.tolerance(0).withMaxIterations(50).withStart(new double[] {1});
    double t = 1;
    for (Recorder.Row row :
        Recorder.of(knowing("pogm").restartRule("none").build(), worst, settings).rows) {
      t = next(t);
      assertThat(row.objective()).isCloseTo(L / (2 * t * t), within(1e-10));
    }
    assertThat(knowing("pogm").build().solve(worst, settings).objective()).isLessThan(1e-20);
    t = 1;
    for (double value : objectives(knowing("pogm"))) {
      t = next(t);
      assertThat(value - problem.minimum()).isLessThan(L * problem.squaredRadius() / (2 * t * t));
    }
  }

  @Test
  void pogmRefusesASearch() {
    assertThatThrownBy(() -> knowing("pogm").backtracker("armijo").build().solve(problem))
        .hasMessageContaining("--backtracker constant");
  }

  @Test
  void greedyFistaTakesItsPublishedSteps() {
    double[] expected = new double[STEPS];
    double[] x = problem.start();
    double[] y = x;
    double step = 1.3 / L;
    double first = 0;
    for (int k = 0; k < STEPS; k++) {
      double[] end = prox(descended(y, step), step);
      double uphill = 0;
      double move = 0;
      for (int j = 0; j < x.length; j++) {
        uphill += (y[j] - end[j]) * (end[j] - x[j]);
        move += (end[j] - x[j]) * (end[j] - x[j]);
      }
      first = k == 0 ? move : first;
      step = move > first ? Math.max(0.96 * step, 1 / L) : step;
      y = uphill > 0 ? end : plus(end, 1, end, x);
      x = end;
      expected[k] = problem.objective(x);
    }
    assertThat(objectives(knowing("fista-greedy"))).containsExactly(expected, within(1e-9));
  }

  @Test
  void aBarzilaiBorweinFirstTrialLearnsTheCurvatureFromOneSecant() {
    List<Double> estimates = new ArrayList<>();
    Solver solver =
        FreeFista.builder()
            .method("fista-adabt")
            .option("lipschitz", 1e6)
            .backtracker(new Spectral())
            .build();
    Result result =
        solver.solve(
            new Quadratic(7, 7),
            Methods.tolerance(1e-9).withListener(event -> estimates.add(event.lipschitz())));
    assertThat(result.converged()).isTrue();
    assertThat(estimates.get(2)).isBetween(6.999, 14.001);
    assertThat(solver.solve(problem).solution()).containsExactly(problem.minimiser(), within(1e-3));
    Checks.strategy(new Spectral()).assertPassed();
  }

  /** Tries the Barzilai–Borwein step first, and halves it. */
  private static final class Spectral implements BacktrackerProvider {
    @Override
    public String name() {
      return "spectral";
    }

    @Override
    public String description() {
      return "Tries the Barzilai-Borwein step first.";
    }

    @Override
    public Backtracker create(Options options, StrategyContext context) {
      return new Backtracker() {
        private double next = initialStep();

        @Override
        public void after(Iteration iteration) {
          iteration
              .secant()
              .filter(secant -> secant.product() > 0)
              .ifPresent(secant -> next = secant.product() / secant.squaredChange());
        }

        @Override
        public double initialStep() {
          return 1 / context.firstLipschitz();
        }

        @Override
        public double firstTrial(double lastStep) {
          return next;
        }

        @Override
        public double nextTrial(double rejectedStep) {
          return rejectedStep / 2;
        }

        @Override
        public boolean grows() {
          return true;
        }

        @Override
        public double shrinkFactor() {
          return 0.5;
        }
      };
    }
  }
}
