package org.freefista.regression.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.SolveSettings;
import org.freefista.core.job.JobContext;
import org.freefista.core.linear.Matrix;
import org.freefista.regression.family.LinearFamily;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.fit.Plan;
import org.freefista.regression.fit.Study;
import org.freefista.regression.internal.rows.Backend;
import org.freefista.regression.internal.rows.Block;
import org.freefista.regression.internal.rows.Dataset;
import org.freefista.regression.internal.rows.Dealer;
import org.freefista.regression.internal.rows.LocalRows;
import org.freefista.regression.model.Model;
import org.freefista.solvers.FreeFista;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EngineTest {
  private static final int ROWS = 60;
  private static final int[] GAPS = {3, 8, 21, 22, 40};
  private static final Engine ENGINE =
      new Engine(JobContext.of(FreeFista.solver(), SolveSettings.defaults().withTolerance(1e-11)));

  private final double[][] columns = new double[12][ROWS];
  private final double[] labels = new double[ROWS];

  @BeforeEach
  void fillWithASkewedColumnThatHasGapsAndATimestamp() {
    Random random = new Random(1);
    for (int i = 0; i < ROWS; i++) {
      for (double[] column : columns) {
        column[i] = random.nextGaussian();
      }
      columns[0][i] = Math.exp(columns[0][i]);
      labels[i] = 2 * columns[0][i] + columns[1][i] + random.nextGaussian();
      columns[1][i] += 1e6;
    }
    for (int row : GAPS) {
      columns[0][row] = 1e3;
    }
  }

  @Test
  void aFoldLearnsItsFillsAndItsScalesFromItsTrainingRowsAlone() {
    Objective objective = Objective.defaults().withL1(0.1);
    int[] foldOf = new Dealer(4, 0, 0).deal(labels, block().weights(), null);
    double squares = 0;
    for (int fold = 0; fold < 4; fold++) {
      int out = fold;
      int[] training = IntStream.range(0, ROWS).filter(i -> foldOf[i] != out).toArray();
      double fill =
          Arrays.stream(training)
              .filter(i -> Arrays.binarySearch(GAPS, i) < 0)
              .mapToDouble(i -> columns[0][i])
              .average()
              .orElseThrow();
      double[][] rows =
          Arrays.stream(training).mapToObj(i -> row(i, fill)).toArray(double[][]::new);
      double[] targets = Arrays.stream(training).mapToDouble(i -> labels[i]).toArray();
      Model model =
          ENGINE
              .fit(data(new LocalRows(Block.of(Matrix.denseRows(rows), targets))), objective)
              .model();
      for (int i = 0; i < ROWS; i++) {
        squares += foldOf[i] == fold ? Math.pow(model.predict(row(i, fill))[0] - labels[i], 2) : 0;
      }
    }
    Study study =
        ENGINE.crossValidate(data(new LocalRows(block())), objective, Plan.defaults().withFolds(4));
    assertThat(study.heldOut().get("rmse")).isCloseTo(Math.sqrt(squares / ROWS), within(1e-5));
    assertThat(study.curve().get(0).loss()).isCloseTo(squares / ROWS / 2, within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void rowsElsewhereWithRoomForOneFoldAtATimeGiveTheSameStudy(boolean standardized) {
    Objective objective = Objective.defaults().withStandardizing(standardized);
    Plan plan = Plan.defaults().withFolds(3);
    Scattered scattered = Scattered.of(block(), 0, 10, 10, 35, ROWS);
    Study near = ENGINE.crossValidate(data(new LocalRows(block())), objective, plan);
    Study far = ENGINE.crossValidate(data(scattered), objective, plan);
    assertThat(scattered.sessions()).hasValue(0);
    assertThat(far.path()).hasSameSizeAs(near.path());
    assertThat(far.chosen()).isEqualTo(near.chosen()).isPositive();
    assertThat(far.totals().objective()).isCloseTo(near.totals().objective(), within(1e-9));
    assertThat(far.heldOut().get("r2")).isCloseTo(near.heldOut().get("r2"), within(1e-5));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void foldsAreStratifiedAndKeepGroupsWhole(int groupSize) {
    long[] groups = new long[ROWS];
    Arrays.setAll(groups, i -> i / groupSize);
    Arrays.setAll(labels, i -> i < 15 ? 0 : i < 30 ? 1 : 2);
    int[] foldOf =
        new Dealer(5, 1, 3).deal(labels, block().weights(), groupSize == 1 ? null : groups);
    int[][] counts = new int[5][3];
    for (int i = 0; i < ROWS; i++) {
      counts[foldOf[i]][(int) labels[i]]++;
      assertThat(foldOf[i]).isEqualTo(foldOf[i - i % groupSize]);
    }
    assertThat(List.of(counts)).containsOnly(new int[] {3, 3, 6});
  }

  private double[] row(int i, double fill) {
    double[] row = Arrays.stream(columns).mapToDouble(column -> column[i]).toArray();
    row[0] = Arrays.binarySearch(GAPS, i) < 0 ? row[0] : fill;
    return row;
  }

  private Block block() {
    return Block.of(Matrix.denseColumns(columns), labels).withGaps(Map.of(0, GAPS));
  }

  private static Dataset data(Backend rows) {
    return new Dataset(rows, Schema.libsvm(1, rows.features()), new LinearFamily(), List.of());
  }
}
