package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.mock;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.freefista.core.Penalty;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.mockito.AdditionalAnswers;

/** The tuned path on every family, on blocks, along paths and on raw data. */
class TunedPathTest {
  private static final Solver AUTO = FreeFista.solver();

  enum Family {
    LINEAR,
    LOGISTIC,
    POISSON,
    MULTINOMIAL
  }

  /** Correlated columns, of which the first three decide noisy labels. Every ninth row is idle. */
  private record Data(double[][] columns, Loss loss) {
    static Data of(long seed, Family family, int rows, int width, double density, double weight) {
      Random random = new Random(seed);
      double[][] a = new double[width][rows];
      double[] y = new double[rows];
      for (int i = 0; i < rows; i++) {
        double value = 0;
        for (int j = 0; j < width; j++) {
          value = 0.7 * value + random.nextGaussian();
          a[j][i] = random.nextDouble() < density ? value : 0;
        }
        y[i] = (a[0][i] - a[1][i] + a[2][i]) / 2 + random.nextGaussian();
      }
      double[] w = IntStream.range(0, rows).mapToDouble(i -> i % 9 * weight / 4 / rows).toArray();
      double[] counts = Arrays.stream(y).map(v -> Math.floor(Math.exp(v))).toArray();
      return new Data(
          a,
          switch (family) {
            case LINEAR -> Losses.squared(y, w);
            case LOGISTIC -> Losses.logistic(Arrays.stream(y).map(Math::signum).toArray(), w);
            case POISSON -> Losses.poisson(counts, random.doubles(rows, 1, 2).toArray(), w);
            case MULTINOMIAL ->
                Losses.multinomial(
                    Arrays.stream(counts).mapToInt(v -> (int) Math.min(v, 2)).toArray(), 3, w);
          });
    }

    /** Returns the data with column j in other units, about another origin. */
    Data moved(double[] units, double origin) {
      double[][] a = new double[columns.length][];
      Arrays.setAll(a, j -> Arrays.stream(columns[j]).map(v -> (v + origin) * units[j]).toArray());
      return new Data(a, loss);
    }

    LinearProblem problem(Penalty penalty) {
      return LinearProblem.of(loss, Matrix.denseColumns(columns), penalty).withIntercept();
    }

    /** Groups the classes of a feature or, with one output, three neighbours. */
    int[] groups() {
      int width = columns.length;
      return IntStream.range(0, width * loss.outputs())
          .map(j -> loss.outputs() > 1 ? j % width : j / 3)
          .toArray();
    }

    Penalty penalty(int kind, double weight) {
      double[] weights = new double[kind == 1 ? groups().length : columns.length];
      Arrays.fill(weights, weight);
      weights[0] = kind == 1 || kind == 3 ? 0 : weight;
      return switch (kind) {
        case 0 -> Penalties.l1(weight);
        case 1 -> Penalties.l1(weights);
        case 2, 3 -> Penalties.groupL1(weights, groups());
        default -> Penalties.sparseGroupL1(weight / 2, weights, groups());
      };
    }
  }

  /** A minimiser is a fixed point of the proximal gradient step. */
  private static void assertMinimiser(LinearProblem problem, Result result) {
    assertThat(result.proven()).as(result.message()).isTrue();
    double[] x = result.solution();
    double[] moved = new double[x.length];
    double[] back = new double[x.length];
    problem.gradient(x, moved);
    Arrays.setAll(moved, j -> x[j] - moved[j]);
    problem.prox(moved, 1, back);
    assertThat(back).containsExactly(x, within(1e-4));
  }

  private static double[] units(int count, double decades) {
    return new Random(5).doubles(count, -decades, decades).map(e -> Math.pow(10, e)).toArray();
  }

  @Property(tries = 80, seed = "1")
  void everyFamilyAndPenaltyEndsAtAMinimiserInFewIterations(
      @ForAll long seed,
      @ForAll Family family,
      @ForAll @IntRange(max = 4) int kind,
      @ForAll @IntRange(min = 3, max = 150) int width,
      @ForAll boolean sparse,
      @ForAll boolean ridge) {
    Data data = Data.of(seed, family, 120, width, sparse ? 0.1 : 1, 1);
    LinearProblem problem = data.problem(data.penalty(kind, 0.01)).withRidge(ridge ? 0.01 : 0);
    assertMinimiser(problem, AUTO.solve(problem, Methods.tolerance(1e-10).withMaxIterations(5000)));
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 4})
  void groupsHonourTheGradientMapping(int kind) {
    Data data = Data.of(1, Family.MULTINOMIAL, 100, 20, 1, 1);
    LinearProblem problem = data.problem(data.penalty(kind, 0.03)).withRidge(0.1);
    SolveSettings settings = Methods.tolerance(1e-9).withCriterion(StopCriterion.GRADIENT_MAPPING);
    Result result = AUTO.solve(problem, settings.withMaxIterations(500));
    assertThat(result.converged()).isTrue();
    assertThat(result.gap().orElseThrow()).isLessThan(1e-7);
  }

  @Test
  void groupsOfUnscaledColumnsTakeAboutAsLongAsTheLasso() {
    Data data = Data.of(2, Family.LINEAR, 300, 90, 1, 1).moved(units(90, 3), 0);
    Result lasso = AUTO.solve(data.problem(data.penalty(0, 0.1)));
    Result groups = AUTO.solve(data.problem(data.penalty(2, 0.1)));
    assertThat(groups.proven()).isTrue();
    assertThat(groups.work().trials()).isLessThan(5 * lasso.work().trials());
  }

  @ParameterizedTest
  @EnumSource(Family.class)
  void unitsAndOriginsChangeNeitherTheMinimumNorMuchOfTheWork(Family family) {
    Data data = Data.of(3, family, 200, 30, 1, 1);
    Result plain = AUTO.solve(data.problem(Penalties.l1(0.01)));
    double[] units = units(30, 9);
    for (double weight : new double[] {1e-40, 1e40}) {
      double[] l1 = new double[30 * data.loss.outputs()];
      Arrays.setAll(l1, j -> 0.01 * weight * units[j % 30]);
      Data raw = Data.of(3, family, 200, 30, 1, weight).moved(units, 1e5);
      Result result = AUTO.solve(raw.problem(Penalties.l1(l1)));
      assertThat(result.proven()).isTrue();
      assertThat(result.objective() / weight).isCloseTo(plain.objective(), withinPercentage(2e-4));
      assertThat(result.work().trials()).isLessThan(2 * plain.work().trials());
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-30, 1e6, 1e15, 1e100})
  void countsOfAnySizeAreFitted(double size) {
    // With next to no penalty, each of two groups of rows gets the logarithm of its mean.
    double[] ones = {1, 1, 1, 1};
    Loss loss = Losses.poisson(new double[] {size, 3 * size, 10 * size, 30 * size}, ones, ones);
    Matrix group = Matrix.denseColumns(new double[][] {{0, 0, 1, 1}});
    Result result =
        AUTO.solve(
            LinearProblem.of(loss, group, Penalties.l1(1e-5 * size)).withIntercept(),
            Methods.tolerance(1e-8).withMaxIterations(500));
    assertThat(result.proven()).isTrue();
    assertThat(result.solution())
        .containsExactly(new double[] {Math.log(10), Math.log(2 * size)}, within(1e-3));
  }

  @Test
  void boundsHoldInAnyUnits() {
    Data data = Data.of(6, Family.LOGISTIC, 150, 30, 1, 1).moved(units(30, 1), 0);
    LinearProblem problem = data.problem(Penalties.box(-0.05, 0.1));
    Result result = AUTO.solve(problem, Methods.tolerance(1e-11).withMaxIterations(500));
    assertMinimiser(problem, result);
    assertThat(result.solution()).contains(-0.05, 0.1);
  }

  @Test
  void theProofRestsOnTheOperatorAndNotOnItsRoughColumns() {
    Data data = Data.of(7, Family.MULTINOMIAL, 100, 10, 1, 1);
    Matrix exact = Matrix.denseColumns(data.columns);
    double[][] rounded = new double[10][];
    Arrays.setAll(rounded, j -> Arrays.stream(data.columns[j]).map(v -> (float) v).toArray());
    ColumnOperator rough = mock(ColumnOperator.class, AdditionalAnswers.delegatesTo(exact));
    doAnswer(call -> Matrix.denseColumns(rounded).select(call.getArgument(0)))
        .when(rough)
        .select(any());
    Result result =
        AUTO.solve(LinearProblem.of(data.loss, rough, Penalties.l1(0.01)).withIntercept());
    Result direct = AUTO.solve(data.problem(Penalties.l1(0.01)));
    assertThat(result.work().iterations()).isLessThan(2 * direct.work().iterations());
    assertThat(result.proven()).isTrue();
    assertThat(result.objective())
        .isCloseTo(data.problem(Penalties.l1(0.01)).objective(result.solution()), within(1e-14));
  }

  @Test
  void everyBudgetIsKeptAndLeavesATrueGap() {
    LinearProblem problem = Data.of(8, Family.POISSON, 150, 60, 1, 1).problem(Penalties.l1(0.01));
    Result exact = AUTO.solve(problem, Methods.tolerance(1e-11));
    assertMinimiser(problem, exact);
    for (int budget = 0; budget < exact.work().iterations() / 2; budget++) {
      Result cut = AUTO.solve(problem, Methods.tolerance(1e-11).withMaxIterations(budget));
      assertThat(cut.status()).isEqualTo(Status.BUDGET);
      assertThat(cut.work().iterations()).isEqualTo(budget);
      assertThat(problem.objective(cut.solution()) - exact.objective())
          .isLessThanOrEqualTo(cut.gap().orElseThrow());
    }
  }

  /** The tall linear cases run on fewer rows, and the wide ones on an updated factor. */
  @ParameterizedTest
  @CsvSource({
    "LINEAR, 600, 12, 1, 0",
    "LINEAR, 600, 12, 1, 2",
    "LINEAR, 600, 12, 1, 1",
    "LINEAR, 80, 300, 1, 0",
    "LINEAR, 200, 300, 0.05, 0",
    "LOGISTIC, 200, 60, 1, 0",
    "POISSON, 200, 60, 0.1, 0",
    "MULTINOMIAL, 150, 20, 1, 0",
    "MULTINOMIAL, 150, 20, 1, 2"
  })
  void aPathThatSharesItsCacheProvesTheSameMinima(
      Family family, int rows, int width, double density, int kind) {
    Data data = Data.of(4, family, rows, width, density, 1);
    data.columns[4] = data.columns[3];
    LinearProblem base = data.problem(Penalties.none());
    double[] x = base.start();
    for (double weight = 0.3; weight > 0.002; weight *= 0.7) {
      Penalty penalty = data.penalty(kind, weight);
      double ridge = weight < 0.01 ? weight : 0;
      Result result =
          AUTO.solve(
              base.withPenalty(penalty).withRidge(ridge), SolveSettings.defaults().withStart(x));
      x = result.solution();
      LinearProblem alone = data.problem(penalty).withRidge(ridge);
      Result exact = AUTO.solve(alone, Methods.tolerance(1e-11));
      assertMinimiser(alone, exact);
      assertThat(result.proven()).isTrue();
      assertThat(alone.objective(x)).isCloseTo(result.objective(), withinPercentage(1e-7));
      assertThat(alone.objective(x) - exact.objective())
          .isLessThanOrEqualTo(result.gap().orElseThrow() + 1e-15);
    }
  }
}
