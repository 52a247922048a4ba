package org.freefista.logistic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.freefista.logistic.Samples.EXACT;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Status;
import org.freefista.core.Workers;
import org.freefista.core.testing.Bitwise;
import org.freefista.regression.internal.rows.Dealer;
import org.freefista.solvers.FreeFista;
import org.junit.jupiter.api.Test;

class CrossValidationTest {
  private static final LogisticObjective OPEN = LogisticObjective.defaults();
  private static final ValidationPlan SHORT = ValidationPlan.defaults().withPoints(12);
  private static final Samples SAMPLES = Samples.of(5, 100, 20);

  @Test
  void theHeldOutLossIsThatOfSeparateFitsEachStandardizedOnItsOwnRows() {
    LogisticObjective objective = OPEN.withL1(0.03).withStandardizing(true);
    double sum = 0;
    double[] ones = DoubleStream.generate(() -> 1).limit(100).toArray();
    int[] foldOf = new Dealer(5, 0, 2).deal(SAMPLES.labels(), ones, null);
    for (int fold = 0; fold < 5; fold++) {
      int out = fold;
      int[] training = Arrays.stream(foldOf).map(own -> own == out ? 0 : 1).toArray();
      LogisticModel model =
          EXACT
              .fit(
                  SAMPLES
                      .select(IntStream.range(0, 100).filter(i -> training[i] > 0).toArray())
                      .data(),
                  objective)
              .model();
      for (int i = 0; i < 100; i++) {
        double probability = model.probability(SAMPLES.rows()[i]);
        sum -=
            training[i] > 0
                ? 0
                : Math.log(SAMPLES.labels()[i] == 1 ? probability : 1 - probability);
      }
    }
    CrossValidation validation = EXACT.crossValidate(SAMPLES.data(), objective);
    assertThat(validation.fit().l1()).isEqualTo(0.03);
    assertThat(validation.heldOut().logLoss()).isCloseTo(sum / 100, within(1e-6));
  }

  @Test
  void theChoiceIsTheLowestLossOrTheFirstWithinOneStandardError() {
    CrossValidation best = EXACT.crossValidate(SAMPLES.data(), OPEN, SHORT);
    CrossValidation.Point lowest = best.curve().get(best.chosen());
    assertThat(best.curve()).hasSize(12).allMatch(point -> point.logLoss() >= lowest.logLoss());
    int sparser =
        EXACT.crossValidate(SAMPLES.data(), OPEN, SHORT.withOneStandardError(true)).chosen();
    double limit = lowest.logLoss() + lowest.standardError();
    assertThat(best.curve().get(sparser).logLoss()).isLessThanOrEqualTo(limit);
    assertThat(best.curve().subList(0, sparser))
        .isNotEmpty()
        .allMatch(point -> point.logLoss() > limit);
  }

  @Test
  void anOpenPathEndsEarlyWithTheChoiceOfTheFullOne() {
    CrossValidation open = EXACT.crossValidate(SAMPLES.data(), OPEN);
    CrossValidation full =
        EXACT.crossValidate(SAMPLES.data(), OPEN, ValidationPlan.defaults().withPoints(100));
    assertThat(open.path().size()).isLessThan(70);
    assertThat(open.chosen()).isEqualTo(full.chosen());
  }

  @Test
  void aHugeUselessColumnDoesNotHideTheOthers() {
    Samples samples = Samples.of(6, 200, 4);
    for (double[] row : samples.rows()) {
      row[3] *= 1e5;
    }
    CrossValidation validation =
        LogisticRegression.of(FreeFista.solver()).crossValidate(samples.data(), OPEN);
    assertThat(validation.model().coefficients())
        .containsExactly(new double[] {2, -1, 0, 0}, within(0.7));
  }

  @Test
  @Bitwise
  void theSeedMattersAndTheThreadsDoNot() {
    List<CrossValidation.Point> serial = curve(Workers.serial(), 1);
    assertThat(curve(Workers.of(ForkJoinPool.commonPool(), 3), 1))
        .usingRecursiveComparison()
        .isEqualTo(serial);
    assertThat(curve(Workers.serial(), 2).get(3).logLoss())
        .isNotCloseTo(serial.get(3).logLoss(), within(1e-4));
  }

  @Test
  void cancellingKeepsTheBestModelSoFar() {
    AtomicInteger solves = new AtomicInteger();
    Solver solver = FreeFista.solver();
    Solver counting =
        (problem, settings) -> {
          solves.incrementAndGet();
          return solver.solve(problem, settings);
        };
    CrossValidation validation =
        LogisticRegression.of(
                counting, SolveSettings.defaults().withCancellation(() -> solves.get() > 30))
            .crossValidate(SAMPLES.data(), OPEN);
    assertThat(validation.totals().status()).isEqualTo(Status.CANCELLED);
    assertThat(validation.path()).hasSize(6);
    assertThat(validation.model().support()).isNotEmpty();
  }

  @Test
  void aRareClassLimitsTheFolds() {
    Samples samples = Samples.of(1, 20, 2);
    Arrays.fill(samples.labels(), 2, 20, 0);
    assertThatThrownBy(() -> EXACT.crossValidate(samples.data(), OPEN))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("only one row");
    Arrays.fill(samples.labels(), 2, 4, 1);
    assertThat(EXACT.crossValidate(samples.data(), OPEN, SHORT).folds()).isEqualTo(3);
  }

  private static List<CrossValidation.Point> curve(Workers workers, long seed) {
    SolveSettings settings = SolveSettings.defaults().withTolerance(1e-10).withWorkers(workers);
    return LogisticRegression.of(FreeFista.solver(), settings)
        .crossValidate(SAMPLES.data(), OPEN, SHORT.withSeed(seed))
        .curve();
  }
}
