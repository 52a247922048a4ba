package org.freefista.solvers.internal.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CholeskyTest {
  /** A triangle kernel is positive definite, and zero beyond its band. */
  private static double entry(int i, int j, int band) {
    return Math.max(1 - Math.abs(i - j) / (double) band, 0) + (i == j ? 0.1 : 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 7, 1000})
  void theFactorSolvesItsSystemWhileRowsComeAndGo(int band) {
    Random random = new Random(band);
    Cholesky factor = new Cholesky(0);
    List<Integer> points = new ArrayList<>();
    int next = 0;
    for (int added : new int[] {110, 1, 0, 61, 5}) {
      double[][] rows = new double[added][];
      for (int k = 0; k < added; k++) {
        int point = next++;
        points.add(point);
        rows[k] = points.stream().mapToDouble(other -> entry(point, other, band)).toArray();
      }
      assertThat(factor.append(rows)).isNotNaN();
      for (int row : new int[] {points.size() - 1, random.nextInt(90), 0}) {
        factor.remove(row);
        points.remove(row);
      }
      double[] x = random.doubles(points.size()).toArray();
      double[] b =
          points.stream()
              .mapToDouble(
                  point ->
                      IntStream.range(0, x.length)
                          .mapToDouble(k -> entry(point, points.get(k), band) * x[k])
                          .sum())
              .toArray();
      factor.solve(b);
      assertThat(b).containsExactly(x, within(1e-10));
    }
  }

  @Test
  void anIndefiniteMatrixHasNoFactor() {
    assertThat(new Cholesky(1e-10).append(new double[][] {{1}, {2, 1}})).isNaN();
  }
}
