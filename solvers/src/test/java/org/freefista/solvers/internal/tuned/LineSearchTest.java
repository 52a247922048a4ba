package org.freefista.solvers.internal.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.freefista.core.SolveSettings;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.solvers.internal.loop.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineSearchTest {
  /** F(x) = exp(2x) − 40x + l1 |x|, whose smooth part is least at 1.498. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a good step is taken,        0,  1.4,  0,   -9, 9,   1.4",
    "a short one grows,           0,  0.4,  0,   -9, 9,   1.35",
    "it stops at an upper bound,  0,  0.4,  0,   -9, 0.7, 0.7",
    "and at a lower one,          3,  2.9,  0,   2.8, 9,  2.8",
    "and at a kink,               -1, -0.4, 39,  -9, 9,   0",
    "a long one is halved,        0,  8,    0,   -9, 9,   2",
    "one uphill is refused,       1,  0,    0,   -9, 9,   1"
  })
  void thePointAndItsPredictionMoveTogether(
      String name, double from, double to, double l1, double lower, double upper, double end) {
    Loss loss = Losses.poisson(new double[] {20}, new double[] {1}, new double[] {1});
    double[] x = {from};
    double[] prediction = {2 * from};
    double[] slope = {Math.exp(2 * from) - 20};
    new LineSearch(loss, prediction, slope, new Run(SolveSettings.defaults()))
        .move(
            Columns.select(Matrix.denseRows(new double[][] {{2}}), 1, new int[] {0}).products(),
            new BlockPenalty(
                new double[] {l1},
                new double[1],
                new double[] {lower},
                new double[] {upper},
                List.of()),
            x,
            new double[] {to});
    assertThat(x[0]).isCloseTo(end, within(1e-12));
    assertThat(prediction[0]).isCloseTo(2 * end, within(1e-12));
  }
}
