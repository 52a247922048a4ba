package org.freefista.solvers.internal.stop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Status;
import org.freefista.core.StopCriterion;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.internal.loop.Incumbent;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule of stopping alone, on scripted runs. In a real run they cover for one another. */
class StoppingTest {
  private static final double NONE = Double.NaN;
  private static final double OPEN = Double.POSITIVE_INFINITY;
  private static final SolveSettings SETTINGS = SolveSettings.defaults().withTolerance(1e-6);

  private final Incumbent incumbent = new Incumbent();
  private final List<Long> costlyGaps = new ArrayList<>();
  private Problem problem = parabola(1, 1);
  private Stopping stopping = begin(SETTINGS, 0);

  /** Returns (x − centre)² + least. */
  private static Problem parabola(double centre, double least) {
    return Problem.of(
        1,
        x -> Math.pow(x[0] - centre, 2) + least,
        (x, out) -> out[0] = 2 * (x[0] - centre),
        Penalties.none());
  }

  /** Returns (x − 1)² + least as a linear problem. */
  private static Problem linear(double least) {
    return LinearProblem.of(
        Losses.squared(new double[] {1, Math.sqrt(least)}, new double[] {2, 2}),
        Matrix.denseColumns(new double[][] {{1, 0}}),
        Penalties.none());
  }

  @ParameterizedTest
  @CsvSource({"1, 1e-6", "0.001, 1e-9", "1000, 5e-5"})
  void theGapIsMeasuredAgainstTheObjectiveOrFiftyFalls(double least, double allowed) {
    problem = parabola(1, least);
    stopping = begin(SETTINGS, 0);
    At tooWide = new At(1, 1).gaps(1.25 * allowed, 1.25 * allowed);
    assertThat(stopping.check(tooWide)).isNull();
    assertThat(stopping.shortfall(tooWide)).isCloseTo(0.8, withinPercentage(0.01));
    assertThat(stopping.check(new At(2, 1).gaps(0.99 * allowed, OPEN))).isEqualTo(Status.CONVERGED);
    assertThat(stopping.verdict()).isEqualTo(Verdict.PROVEN);
  }

  @Test
  void thePapersTestLooksAtTheMappingAlone() {
    stopping = begin(SETTINGS.withCriterion(StopCriterion.GRADIENT_MAPPING), 0);
    At far = new At(1, 0.75).gaps(0, 0);
    assertThat(stopping.byMapping(far)).isNull();
    assertThat(stopping.check(far)).isNull();
    assertThat(stopping.shortfall(far)).isEqualTo(2e-6);
    assertThat(stopping.byMapping(new At(2, 1 + 4e-7))).isEqualTo(Status.CONVERGED);
    assertThat(stopping.verdict()).isEqualTo(Verdict.MAPPING_HOLDS);
  }

  @Test
  void aCostlyGapIsComputedTwiceAndAsSoonAsItSuffices() {
    // 100 · 4⁻ᵏ falls below the tolerance at k = 14, and the mapping by its root at k = 11.
    assertThat(run(k -> halving(k).gaps(OPEN, 100 * Math.pow(4, -k)))).isEqualTo(Verdict.PROVEN);
    assertThat(costlyGaps).containsExactly(11L, 14L);
  }

  @Test
  void aPointThatRestsGetsItsCostlyGapAtOnce() {
    assertThat(stopping.check(new At(1, 1).gaps(OPEN, 1e-7).resting())).isEqualTo(Status.CONVERGED);
    assertThat(stopping.verdict()).isEqualTo(Verdict.PROVEN);
  }

  @ParameterizedTest
  @CsvSource({"BUDGET, CONVERGED", "CANCELLED, CANCELLED"})
  void theLastPointCountsAndMayStillBeProven(Status cause, Status expected) {
    assertThat(stopping.check(halving(1).gaps(OPEN, OPEN))).isNull();
    assertThat(stopping.conclude(new At(2, 1).gaps(OPEN, 1e-7), cause)).isEqualTo(expected);
    assertThat(incumbent.point()).containsExactly(1);
  }

  @Test
  void aLinearProblemWithNoBoundYetFallsBackOnItsLossBeingPositive() {
    problem = linear(4);
    stopping = begin(SETTINGS, 0);
    assertThat(stopping.conclude(halving(1).gaps(OPEN, OPEN), Status.BUDGET))
        .isEqualTo(Status.BUDGET);
    assertThat(stopping.gap().orElseThrow()).isCloseTo(4.25, withinPercentage(1e-9));
  }

  @Test
  void underALargeConstantTheAnswerIsThePointThatTheGapProves() {
    problem = parabola(1, 1e12);
    stopping = begin(SETTINGS, 0);
    incumbent.offer(new double[] {0.99}, Math.nextDown(1e12));
    assertThat(stopping.check(new At(1, 1).gaps(1e-6, 1e-6))).isEqualTo(Status.CONVERGED);
    assertThat(incumbent.point()).containsExactly(1);
  }

  @Test
  void aLinearGapIsADifferenceAndProvesNothingBelowItsRounding() {
    problem = linear(1e12);
    stopping = begin(SETTINGS, 0);
    assertThat(stopping.check(new At(1, 1).gaps(1e-6, 1e-6))).isNull();
  }

  @ParameterizedTest
  @CsvSource({"5e-4, PROVEN", "2e-3, "})
  void aStartAtTheOptimumIsMeasuredAgainstTheObjective(double gap, @Nullable Verdict expected) {
    problem = parabola(1, 1000);
    stopping = begin(SETTINGS.withCriterion(StopCriterion.GAP), 1);
    stopping.check(new At(1, 1).gaps(gap, gap).resting());
    assertThat(stopping.verdict()).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "1, -1e-4, WRONG_GAP",
    "1, -1e-12, PROVEN",
    "0, -1e-4, WRONG_GAP",
    "0, -1e-12, PROVEN"
  })
  void aBoundClearlyAboveTheObjectiveIsNoProof(double least, double gap, Verdict expected) {
    problem = parabola(1, least);
    stopping = begin(SETTINGS, 1 - 1e-9);
    stopping.check(new At(1, 1).gaps(gap, gap));
    assertThat(stopping.verdict()).isEqualTo(expected);
    assertThat(stopping.gap().isEmpty()).isEqualTo(expected == Verdict.WRONG_GAP);
  }

  @Test
  void aSettledRunWithNoGapIsAnEstimate() {
    assertThat(run(this::halving)).isEqualTo(Verdict.ESTIMATED);
    // The mapping must fall by the tolerance, and is read at times that grow by √2.
    assertThat(1 - incumbent.point()[0]).isBetween(0x1p-45, 1e-6);
    assertThat(stopping.name()).isEqualTo("estimate");
  }

  @Test
  void noEstimateMeetsAToleranceBelowRounding() {
    stopping = begin(SETTINGS.withTolerance(1e-16), 0);
    assertThat(run(this::halving)).isEqualTo(Verdict.BELOW_ROUNDING);
  }

  @Test
  void noEstimateOverrulesTheOpenGapOfALinearProblem() {
    problem = linear(1);
    stopping = begin(SETTINGS, 0);
    // The run settles at 0.9, where its mapping wrongly vanishes.
    IntFunction<At> script =
        k -> new At(k, 0.9 - Math.pow(2, -k)).withMapping(Math.pow(2, -k)).gaps(OPEN, 0.5);
    assertThat(run(script)).isEqualTo(Verdict.BADLY_STEPPED);
  }

  @Test
  void noEstimateOverlooksAVariableInSmallUnits() {
    problem =
        Problem.of(
            2,
            x -> Math.pow(x[0] - 1, 2) + Math.pow(1e-12 * x[1] - 1, 2),
            (x, out) -> {
              out[0] = 2 * (x[0] - 1);
              out[1] = 2e-12 * (1e-12 * x[1] - 1);
            },
            Penalties.none());
    stopping = begin(SETTINGS, 0);
    assertThat(run(this::halving).status()).isEqualTo(Status.STALLED);
  }

  @Test
  void anEstimateAuditsTheGradient() {
    problem =
        Problem.of(
            1, x -> Math.pow(x[0] - 2, 2), (x, out) -> out[0] = 2 * (x[0] - 1), Penalties.none());
    stopping = begin(SETTINGS, 0);
    assertThat(run(this::halving)).isEqualTo(Verdict.WRONG_GRADIENT);
  }

  @ParameterizedTest
  @CsvSource({"1e-6, ESTIMATED", "1e-5, BELOW_ROUNDING"})
  void aStalledRunHasConvergedOnlyIfItsStepsAreNoise(double mapping, Verdict expected) {
    problem = parabola(1e6, 1);
    stopping = begin(SETTINGS, 0);
    assertThat(run(k -> new At(k, 1e6).withMapping(mapping))).isEqualTo(expected);
  }

  private Stopping begin(SolveSettings settings, double start) {
    Stopping begun = new Stopping(problem, settings, incumbent);
    At first = new At(0, start);
    begun.begin(first.point(), first.objective(), 10);
    return begun;
  }

  /** Returns the k-th point of gradient descent on (x − 1)², from 0. */
  private At halving(int k) {
    return new At(k, 1 - Math.pow(2, -k));
  }

  private Verdict run(IntFunction<At> script) {
    int time = 1;
    while (time < 5000 && stopping.check(script.apply(time)) == null) {
      time++;
    }
    Verdict verdict = stopping.verdict();
    assertThat(verdict).isNotNull();
    return verdict;
  }

  /** A point on the first axis, reached with a step of 1/4. */
  private final class At implements Checkpoint {
    private final long time;
    private final double[] point = new double[problem.dimension()];
    private double mapping;
    private double cheap = NONE;
    private double costly = NONE;
    private boolean resting;

    At(long time, double x) {
      this.time = time;
      point[0] = x;
      mapping = 2 * Math.abs(x - 1);
    }

    At gaps(double cheapGap, double costlyGap) {
      cheap = cheapGap;
      costly = Math.min(cheapGap, costlyGap);
      return this;
    }

    At withMapping(double length) {
      mapping = length;
      return this;
    }

    At resting() {
      resting = true;
      return this;
    }

    @Override
    public long time() {
      return time;
    }

    @Override
    public double[] point() {
      return point;
    }

    @Override
    public double objective() {
      return problem.objective(point);
    }

    @Override
    public OptionalDouble gap(boolean thorough) {
      if (thorough) {
        costlyGaps.add(time);
      }
      return Double.isNaN(cheap)
          ? OptionalDouble.empty()
          : OptionalDouble.of(thorough ? costly : cheap);
    }

    @Override
    public double rounding() {
      return 0;
    }

    @Override
    public double mapping() {
      return mapping;
    }

    @Override
    public double step() {
      return 0.25;
    }

    @Override
    public boolean isResting() {
      return resting;
    }
  }
}
