package org.freefista.core.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.freefista.core.Problem;
import org.freefista.core.testing.ProblemContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No false alarms, however a sound problem is scaled, shifted or constrained. */
class SoundProblemsTest extends ProblemContract {
  @Override
  protected Problem problem() {
    return new Lasso();
  }

  @Override
  protected List<String> offers() {
    return List.of("divergence", "trial", "gap", "gap-closes", "lipschitz", "strong-convexity");
  }

  @ParameterizedTest
  @CsvSource({
    "1, 1, 1, 0",
    "20, 1e6, 1, 0",
    "20, 1e-6, 1, 0",
    "20, 1e12, 1, 0",
    "20, 1, 1e6, 0",
    "20, 1, 1, 1e12",
    "20, 1e-6, 1e3, -1e9"
  })
  void scaleRaisesNoAlarm(int dimension, double scale, double spread, double offset) {
    assertSound(new Lasso(dimension, scale, spread, offset));
  }

  @Test
  void aLargeDimensionRaisesNoAlarm() {
    Checks.problem(new Lasso(30_000, 1, 1, 0)).assertPassed();
  }

  @Test
  void anOptimalStartRaisesNoAlarm() {
    assertSound(
        new Lasso() {
          @Override
          public double[] start() {
            return minimiser();
          }
        });
  }

  @Test
  void hiddenCancellationRaisesNoAlarm() {
    Lasso shifted = new Lasso(20, 1, 1, 1e8);
    assertSound(
        Problem.of(
            20,
            x -> shifted.smoothValue(x) - 1e8,
            shifted::gradient,
            shifted::penaltyValue,
            shifted::prox));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-3, 1, 1e4})
  void aBoundedDomainRaisesNoAlarm(double background) {
    assertSound(poisson(background, 1));
    assertThat(Checks.problem(poisson(background, 1.01)).failures())
        .extracting(Check::name)
        .contains("gradient");
  }

  @Test
  void aConstantFunctionAndNoVariablesRaiseNoAlarm() {
    for (int dimension : new int[] {0, 3}) {
      assertSound(
          Problem.of(
              dimension,
              x -> 0,
              (x, out) -> Arrays.fill(out, 0),
              x -> 0,
              (v, step, out) -> System.arraycopy(v, 0, out, 0, v.length)));
    }
  }

  /** The Kullback–Leibler fit of the counts 0, 100, 200, … over x ≥ 0. */
  private static Problem poisson(double background, double slopeFactor) {
    return Problem.of(
        30,
        x ->
            IntStream.range(0, x.length)
                .mapToDouble(j -> x[j] + background - 100 * j * Math.log(x[j] + background))
                .sum(),
        (x, out) -> Arrays.setAll(out, j -> slopeFactor * (1 - 100 * j / (x[j] + background))),
        x -> Arrays.stream(x).allMatch(entry -> entry >= 0) ? 0 : Double.POSITIVE_INFINITY,
        (v, step, out) -> Arrays.setAll(out, j -> Math.max(v[j], 0)));
  }

  private static void assertSound(Problem problem) {
    for (int seed = 0; seed < 5; seed++) {
      Checks.problem(problem, seed).assertPassed();
    }
  }
}
