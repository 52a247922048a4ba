package org.freefista.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.check.Checks;
import org.freefista.core.linear.LinearOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.linear.Operators;
import org.freefista.core.linear.Smooth;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Every part passes the checks, and is solved with a proof, in any units. */
class PartsTest {
  private static final int ROWS = 30;
  private static final int SIZE = 12;
  private static final List<Units> UNITS =
      List.of(new Units(1, 1), new Units(1e-9, 1e7), new Units(1e12, 1e-8));

  /** The sizes of F and of x. */
  private record Units(double f, double x) {
    double slope() {
      return f / x;
    }
  }

  private static Map<String, Penalty> penalties(Units units) {
    double w = 2 * units.slope();
    int[] groupOf = IntStream.range(0, SIZE).map(j -> j % 4).toArray();
    double[] weights = {w, 3 * w, 0, 9 * w};
    int[] sizes = {6, 2, 4};
    Map<String, Penalty> all = new LinkedHashMap<>();
    all.put("groups", Penalties.groupL1(weights, groupOf));
    all.put("sparse groups", Penalties.sparseGroupL1(w, weights, groupOf));
    all.put(
        "slope",
        Penalties.slope(IntStream.range(0, SIZE).mapToDouble(k -> w * (11 - k) / 3).toArray()));
    all.put("nuclear", Penalties.nuclearNorm(3 * w, 3, 4));
    all.put("line", Penalties.totalVariation(w, SIZE));
    all.put("grid", Penalties.totalVariation(w, 3, 4));
    all.put("flattened grid", Penalties.totalVariation(1e4 * w, 3, 4));
    all.put("l1 ball", Penalties.l1Ball(2 * units.x));
    all.put("l2 ball", Penalties.l2Ball(units.x));
    all.put(
        "blocks",
        Penalties.blocks(
            sizes, Penalties.totalVariation(w, 2, 3), Penalties.l1(w), Penalties.simplex(units.x)));
    all.put(
        "blocks with free coordinates",
        Penalties.blocks(
            sizes, Penalties.nonNegative(), Penalties.none(), Penalties.totalVariation(w, 4)));
    return all;
  }

  /**
   * The prox makes a point x and a subgradient g there. With Aᵀ(b − Ax) = g, for A with orthogonal
   * columns of different lengths, x is the minimiser.
   */
  @TestFactory
  Stream<DynamicTest> aPlantedMinimumIsFoundAndProven() {
    List<DynamicTest> tests = new ArrayList<>();
    for (Units units : UNITS) {
      penalties(units)
          .forEach(
              (name, penalty) ->
                  tests.add(DynamicTest.dynamicTest(name + units, () -> plant(penalty, units))));
    }
    return tests.stream();
  }

  private static void plant(Penalty penalty, Units units) {
    double[] v = gaussian(SIZE, units.x, 1);
    double step = 0.1 * units.x / units.slope();
    double[] x = new double[SIZE];
    penalty.prox(v, step, x);
    double[][] columns = new double[SIZE][ROWS];
    double[] b = new double[ROWS];
    double minimum = penalty.value(x);
    for (int j = 0; j < SIZE; j++) {
      double length = (1 + j) * Math.sqrt(units.f) / units.x;
      double residual = (v[j] - x[j]) / step / length;
      minimum += residual * residual / 2;
      for (int i = 0; i < ROWS; i++) {
        double cosine = Math.sqrt(2.0 / ROWS) * Math.cos(Math.PI * (i + 0.5) * (j + 1) / ROWS);
        columns[j][i] = length * cosine;
        b[i] += cosine * (length * x[j] + residual);
      }
    }
    LinearProblem problem =
        LinearProblem.of(Losses.squared(b), Matrix.denseColumns(columns), penalty);
    // The columns sum to zero, so the best intercept is 0. Its own column has no units.
    for (Problem each :
        units.x == 1 ? List.of(problem, problem.withIntercept()) : List.of(problem)) {
      Result result = proven(each);
      assertThat(result.objective() - minimum)
          .isBetween(-1e-10 * minimum, result.gap().orElseThrow() + 1e-10 * minimum);
    }
  }

  private static Map<String, Problem> sums(Units units) {
    double root = Math.sqrt(units.f);
    Matrix a = matrix(ROWS, 1 / units.x);
    double[] weights =
        Arrays.stream(gaussian(ROWS, 1, 2)).map(e -> units.f * Math.max(e + 1, 0)).toArray();
    double[] b = gaussian(ROWS, 1, 3);
    double[] ones = filled(ROWS, 1);
    int[] classes = IntStream.range(0, ROWS).map(i -> i % 3).toArray();
    Smooth linear = Smooth.linear(gaussian(SIZE, units.slope(), 4));
    Smooth squared = Smooth.of(Losses.squared(b, weights), a);
    Smooth huber = Smooth.of(Losses.huber(b, 0.5, weights), a);
    Smooth logistic =
        Smooth.of(Losses.logistic(Arrays.stream(b).map(Math::signum).toArray(), weights), a);
    Smooth poisson =
        Smooth.of(Losses.poisson(Arrays.stream(b).map(Math::abs).toArray(), ones, weights), a);
    Smooth multinomial =
        Smooth.of(Losses.multinomial(classes, 3, weights), a.select(new int[] {0, 1, 2, 3}));
    Smooth full = Smooth.quadratic(a.weightedGram(weights, new double[SIZE]));
    Smooth singular =
        Smooth.quadratic(matrix(5, root / units.x).weightedGram(filled(5, 1), new double[SIZE]));
    LinearOperator blur =
        Operators.convolution(new double[] {root / units.x, 2 * root / units.x}, SIZE);
    Smooth bends =
        Smooth.of(
            Losses.squared(gaussian(SIZE - 1, root, 5)),
            Operators.product(Operators.differences(SIZE), blur));
    Penalty l1 = Penalties.l1(0.5 * units.slope());
    Map<String, Problem> all = new LinkedHashMap<>();
    all.put("huber", huber.problem(l1));
    all.put("linear on a simplex", linear.problem(Penalties.simplex(units.x)));
    all.put("linear in a box", linear.problem(Penalties.box(-units.x, units.x)));
    all.put("quadratic", full.plus(linear).problem(Penalties.none()));
    all.put("quadratic, x ≥ 0", full.plus(linear).problem(Penalties.nonNegative()));
    all.put("singular in a box", singular.plus(linear).problem(Penalties.box(0, units.x)));
    all.put("squared and linear", squared.plus(linear).problem(l1));
    all.put(
        "logistic and linear", logistic.plus(linear).problem(Penalties.l1(2.5 * units.slope())));
    all.put("four terms", logistic.plus(poisson).plus(full).plus(linear).problem(l1));
    all.put(
        "any operator", huber.plus(bends).problem(Penalties.totalVariation(units.slope(), SIZE)));
    all.put(
        "an operator blind to constants",
        LinearProblem.of(
            Losses.squared(
                gaussian(SIZE - 1, units.x, 6), filled(SIZE - 1, units.slope() / units.x)),
            Operators.differences(SIZE),
            Penalties.totalVariation(0.2 * units.slope(), 3, 4)));
    all.put("several outputs", multinomial.problem(Penalties.nuclearNorm(units.slope(), 3, 4)));
    all.put("several outputs in a sum", multinomial.plus(singular).problem(l1));
    return all;
  }

  @TestFactory
  Stream<DynamicTest> aSumHasTheSameProvenMinimumInAnyUnits() {
    List<Map<String, Problem>> all = UNITS.stream().map(PartsTest::sums).toList();
    return all.get(0).keySet().stream()
        .map(
            name ->
                DynamicTest.dynamicTest(
                    name,
                    () -> {
                      double first = proven(all.get(0).get(name)).objective();
                      for (int k = 1; k < UNITS.size(); k++) {
                        assertThat(proven(all.get(k).get(name)).objective() / UNITS.get(k).f)
                            .isCloseTo(first, within(2e-8 * Math.abs(first)));
                      }
                    }));
  }

  private static Result proven(Problem problem) {
    Checks.problem(problem).assertPassed();
    Result result =
        FreeFista.solver()
            .solve(problem, SolveSettings.defaults().withTolerance(1e-8).withMaxIterations(5000));
    assertThat(result.proven()).as(result.message()).isTrue();
    return result;
  }

  private static Matrix matrix(int rows, double size) {
    double[][] columns = new double[SIZE][];
    Arrays.setAll(columns, j -> gaussian(rows, size, 1000L * (j + 1)));
    return Matrix.denseColumns(columns);
  }

  private static double[] filled(int length, double value) {
    return IntStream.range(0, length).mapToDouble(j -> value).toArray();
  }

  private static double[] gaussian(int length, double size, long seed) {
    Random random = new Random(seed);
    return IntStream.range(0, length).mapToDouble(j -> size * random.nextGaussian()).toArray();
  }
}
