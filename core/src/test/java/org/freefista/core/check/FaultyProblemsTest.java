package org.freefista.core.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.freefista.core.Problem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each check catches a deliberately wrong implementation. */
class FaultyProblemsTest {
  private final Lasso sound = new Lasso();

  @ParameterizedTest
  @CsvSource({
    "20, 1, 1, 7, 1.001",
    "20, 1e6, 1, 7, 1.001",
    "20, 1e-6, 1, 7, 0.999",
    "30000, 1, 1, 12345, -1",
    "30000, 1, 1, 29999, 1.01"
  })
  void oneWrongEntryOfTheGradient(int size, double scale, double spread, int entry, double factor) {
    assertCaught("gradient", withWrongEntry(new Lasso(size, scale, spread, 0), entry, factor));
  }

  @Test
  void anyWrongEntryAmongColumnsOfVeryDifferentSize() {
    for (int entry = 0; entry < 10; entry++) {
      assertCaught("gradient", withWrongEntry(new Lasso(10, 1, 1e6, 0), entry, 1.01));
    }
  }

  @ParameterizedTest
  @CsvSource({"1.01, 1", "1, 1.01"})
  void aWholeTrialWithAWrongPointOrDivergence(double stepFactor, double divergenceFactor) {
    assertCaught(
        "trial",
        new Lasso() {
          @Override
          public OptionalDouble trial(double[] y, double step, double[] out) {
            return map(super.trial(y, stepFactor * step, out), value -> divergenceFactor * value);
          }
        });
  }

  @Test
  void aConcaveFunction() {
    assertCaught(
        "gradient",
        with(
            x -> Arrays.stream(x).map(entry -> Math.cos(entry - 0.1)).sum(),
            (x, out) -> Arrays.setAll(out, j -> -Math.sin(x[j] - 0.1))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.98, 1.02, 2})
  void aProxWithTheWrongThreshold(double factor) {
    assertCaught("prox", withProx((v, step, out) -> sound.prox(v, factor * step, out)));
  }

  @Test
  void aProxThatIgnoresTheStepOrThresholdsHardOrClamps() {
    assertCaught("prox", withProx((v, step, out) -> sound.prox(v, 1, out)));
    assertCaught(
        "prox",
        withProx(
            (v, step, out) -> Arrays.setAll(out, j -> Math.abs(v[j]) > 0.3 * step ? v[j] : 0)));
    assertCaught(
        "prox",
        withProx((v, step, out) -> Arrays.setAll(out, j -> Math.max(v[j] - 0.3 * step, 0))));
  }

  @Test
  void aProxThatLeavesTheDomain() {
    assertCaught(
        "prox",
        Problem.of(
            20,
            sound::smoothValue,
            sound::gradient,
            x -> x[3] >= 0 && x[4] <= 0 ? 0 : Double.POSITIVE_INFINITY,
            (v, step, out) -> Arrays.setAll(out, j -> Math.max(v[j], 0))));
  }

  @Test
  void aWrongDivergence() {
    assertCaught(
        "divergence",
        new Lasso() {
          @Override
          public OptionalDouble divergence(double[] x, double[] y) {
            return map(super.divergence(x, y), value -> 1.0001 * value);
          }
        });
  }

  @Test
  void aDivergenceThatSubtractsValues() {
    assertCaught(
        "divergence",
        new Lasso() {
          @Override
          public OptionalDouble divergence(double[] x, double[] y) {
            double[] slope = new double[x.length];
            gradient(y, slope);
            return OptionalDouble.of(
                smoothValue(x) - smoothValue(y) - Vectors.dot(slope, Vectors.minus(x, y)));
          }
        });
  }

  @Test
  void aGapThatIsTooSmallOrNeverCloses() {
    assertCaught("gap", withGap(gap -> 0.999 * gap));
    assertCaught("gap", withGap(gap -> gap - 1e-8));
    assertCaught("gap", withGap(gap -> Double.NaN));
    assertCaught("gap-closes", withGap(gap -> gap + 0.01));
  }

  @Test
  void boundsThatDoNotHold() {
    Problem boastful =
        new Lasso() {
          @Override
          public OptionalDouble lipschitzBound() {
            return map(super.lipschitzBound(), bound -> 0.9 * bound);
          }

          @Override
          public OptionalDouble strongConvexity() {
            return map(super.strongConvexity(), bound -> 2 * bound);
          }
        };
    assertCaught("lipschitz", boastful);
    assertCaught("strong-convexity", boastful);
  }

  @Test
  void aModifiedInputIsBlamedOnItsMethodAlone() {
    Problem problem =
        withProx(
            (v, step, out) -> {
              sound.prox(v, step, out);
              v[0] = 42;
            });
    assertThatThrownBy(() -> Checks.problem(problem).assertPassed())
        .isInstanceOf(AssertionError.class)
        .hasMessage("arrays failed: prox modifies its input.");
  }

  @Test
  void aGradientThatAddsToItsOutput() {
    assertCaught(
        "arrays",
        with(
            sound::smoothValue,
            (x, out) ->
                Arrays.setAll(out, j -> out[j] + sound.a[j] * (sound.a[j] * x[j] - sound.b[j]))));
  }

  @Test
  void aCacheThatTrustsTheIdentityOfAnArray() {
    assertCaught(
        "arrays",
        new Lasso() {
          private double[] last;
          private double value;

          @Override
          public double smoothValue(double[] x) {
            value = x == last ? value : super.smoothValue(x);
            last = x;
            return value;
          }
        });
  }

  @Test
  void aBadStartOrAnException() {
    assertCaught(
        "start",
        withProx(
            (v, step, out) -> {
              throw new AssertionError();
            }));
    assertCaught("start", with(x -> Math.log(x[0]), sound::gradient));
    assertThat(Checks.problem(with(x -> x[20], sound::gradient)).toString())
        .contains("start failed", "ArrayIndexOutOfBoundsException", "FaultyProblemsTest");
  }

  private static Problem withWrongEntry(Lasso lasso, int entry, double factor) {
    Problem.Gradient gradient =
        (x, out) -> {
          lasso.gradient(x, out);
          out[entry] *= factor;
        };
    return Problem.of(
        lasso.dimension(), lasso::smoothValue, gradient, lasso::penaltyValue, lasso::prox);
  }

  private Problem with(ToDoubleFunction<double[]> f, Problem.Gradient gradient) {
    return Problem.of(20, f, gradient, sound::penaltyValue, sound::prox);
  }

  private Problem withProx(Problem.Prox prox) {
    return Problem.of(20, sound::smoothValue, sound::gradient, sound::penaltyValue, prox);
  }

  private static Problem withGap(DoubleUnaryOperator change) {
    return new Lasso() {
      @Override
      public OptionalDouble gap(double[] x) {
        return map(super.gap(x), change);
      }
    };
  }

  private static OptionalDouble map(OptionalDouble value, DoubleUnaryOperator change) {
    return value.stream().map(change).findAny();
  }

  static void assertCaught(String check, Problem problem) {
    CheckReport report = Checks.problem(problem);
    assertThat(report.failures()).as("%s", report).extracting(Check::name).contains(check);
  }
}
