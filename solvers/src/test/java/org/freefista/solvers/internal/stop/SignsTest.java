package org.freefista.solvers.internal.stop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.function.LongFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each sign of convergence, and of progress, while all the others keep quiet. */
class SignsTest {
  private static final double TOLERANCE = 1e-6;
  private static final int PATIENCE = 10;
  private static final int NEVER = 1000;

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a coordinate that has settled,     0.04, 0,       0,    0,    true",
    "a coordinate that still moves,     0.06, 0,       0,    0,    false",
    "a mapping that has fallen,         0,    8e-4,    8e-4, 0,    true",
    "a mapping that has not,            0,    2e-3,    2e-3, 0,    false",
    // ‖G‖²/μ is 1e-8 over 2e-4/0.01, and over 5e-5/0.01.
    "a valley that is steep enough,     0.01, 3e-4,    1e-4, 0,    true",
    "a flat valley,                     0.01, 1.5e-4,  1e-4, 0,    false",
    "no fall in the run's second half,  0,    0,       0,    8e-7, true",
    "a late fall,                       0,    0,       0,    2e-6, false"
  })
  void anEstimateNeedsAllFourSigns(
      String name, double move, double before, double after, double fall, boolean expected) {
    Evidence evidence = new Evidence(new double[] {5, 0});
    evidence.convinces(new At(1, 6, 9, 1000, 1), 9, TOLERANCE, TOLERANCE);
    evidence.convinces(new At(2, 6, 3 + fall, before, 1), 3 + fall, TOLERANCE, TOLERANCE);
    evidence.convinces(new At(10, 6, 3, before, 1), 3, TOLERANCE, TOLERANCE);
    assertThat(evidence.convinces(new At(14, 6, 3, 0, 1), 3, TOLERANCE, TOLERANCE))
        .as("within the stretch")
        .isFalse();
    assertThat(evidence.convinces(new At(15, 6 + move, 3, after, 1), 3, TOLERANCE, TOLERANCE))
        .isEqualTo(expected);
  }

  @Test
  void aStallIsCalledAfterWaitingAsLongAgain() {
    assertThat(stall(k -> new At(k, 0, 100 - Math.min(k, 30), 1, 1))).isEqualTo(61 + PATIENCE);
    assertThat(stall(k -> new At(k, 0, 1 - k * 1e-16, 1, 1))).isEqualTo(3 + PATIENCE);
  }

  @Test
  void aFallingMappingAndAGrowingStepAreProgress() {
    assertThat(stall(k -> new At(k, 0, 1, k % 2 == 0 ? 1.0 / k : 1, 1))).isEqualTo(NEVER);
    assertThat(stall(k -> new At(k, 0, 1, 1, k))).isEqualTo(NEVER);
  }

  @Test
  void fallingPeaksAreProgressAfterAChanceDip() {
    assertThat(stall(k -> new At(k, 0, 1, k == 1 ? 1e-9 : 1.0 / k, 1))).isEqualTo(NEVER);
    assertThat(stall(k -> new At(k, 0, 1, k == 1 ? 1e-9 : 1, 1))).isEqualTo(3 + PATIENCE);
  }

  @ParameterizedTest
  @CsvSource({"1e12, 1e-4, 1000", "1e12, 1e-9, 13", "1, 1e-4, 13"})
  void aPromisedFallIsProgressOnlyWhereAConstantCouldHideIt(double f, double mapping, int end) {
    assertThat(stall(k -> new At(k, 0, f, mapping, 1))).isEqualTo(end);
  }

  @Test
  void aClosingGapIsProgress() {
    StallWatch watch = new StallWatch(PATIENCE);
    for (int k = 1; k < NEVER; k++) {
      assertThat(watch.hasStalled(new At(k, 0, 1, 1, 1), 1.0 / k, 1)).isFalse();
    }
  }

  /** Returns when a run with no gap, whose F has fallen by 1, is found to have stalled. */
  private static long stall(LongFunction<At> script) {
    StallWatch watch = new StallWatch(PATIENCE);
    long time = 1;
    while (time < NEVER && !watch.hasStalled(script.apply(time), Double.POSITIVE_INFINITY, 1)) {
      time++;
    }
    return time;
  }

  /** The second coordinate is in large units, and at rest. */
  private record At(long time, double x, double objective, double mapping, double step)
      implements Checkpoint {
    @Override
    public double[] point() {
      return new double[] {x, 1e9};
    }

    @Override
    public OptionalDouble gap(boolean thorough) {
      return OptionalDouble.empty();
    }

    @Override
    public double rounding() {
      return 0;
    }

    @Override
    public boolean isResting() {
      return false;
    }
  }
}
