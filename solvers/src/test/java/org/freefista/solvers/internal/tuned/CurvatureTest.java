package org.freefista.solvers.internal.tuned;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.junit.jupiter.api.Test;

/** A wrong Hessian only slows a solve, so it is held against differences of the slopes here. */
class CurvatureTest {
  private static final int ROWS = 30;
  private static final int CLASSES = 3;

  private final Random random = new Random(1);
  private final Loss loss =
      Losses.multinomial(
          random.ints(ROWS, 0, CLASSES).toArray(), CLASSES, random.doubles(ROWS).toArray());
  private final double[] u = random.doubles(loss.size(), -2, 2).toArray();
  private final Curvature curvature = Curvature.of(loss, u, diagonal());

  @Test
  void itsProductIsTheChangeOfTheSlopes() {
    double[] v = random.doubles(u.length, -1, 1).toArray();
    double[] product = new double[u.length];
    curvature.apply(v, product);
    assertThat(product).containsExactly(hessianTimes(v), within(1e-9));
  }

  @Test
  void itsGramMatrixCouplesClassesAndIntercepts() {
    double[][] features = new double[4][];
    Arrays.setAll(features, j -> random.doubles(ROWS, -1, 3).toArray());
    Columns columns =
        Columns.select(
            Matrix.denseColumns(features), CLASSES, new int[] {0, 2, 3, 5, 6, 11, 12, 13, 14});
    double[] centres = curvature.centres(columns);
    double[][] centred = new double[columns.size()][u.length];
    for (int a = 0; a < centred.length; a++) {
      int index = columns.indices()[a];
      int first = ROWS * (index < 12 ? index / 4 : index - 12);
      for (int i = 0; i < ROWS; i++) {
        centred[a][first + i] = index < 12 ? features[index % 4][i] - centres[a] : 1;
      }
    }
    for (int[] some : new int[][] {IntStream.range(0, centred.length).toArray(), {1, 4, 7}}) {
      double[][] products = curvature.products(columns, centres, some);
      for (int a = 0; a < some.length; a++) {
        double[] image = hessianTimes(centred[some[a]]);
        double[] expected = Arrays.stream(centred).mapToDouble(b -> dot(b, image)).toArray();
        assertThat(products[a]).containsExactly(expected, within(1e-7));
      }
    }
  }

  @Test
  void aGroupsHessianIsTheChangeOfItsGradient() {
    GroupNorm group = new GroupNorm(0.7, new int[] {0, 2, 3}, new double[] {2, 0.5, 3});
    double[] z = {0.3, 9, -2, 0.4};
    double[][] triangle = {{0}, {0, 0}, {0, 0, 0}, {0, 0, 0, 0}};
    group.addHessian(z, new int[] {0, 1, 2, 3}, triangle);
    for (int a = 0; a < z.length; a++) {
      double[] moved = z.clone();
      moved[a] += 1e-7;
      double[] before = new double[z.length];
      double[] after = new double[z.length];
      group.addGradient(z, before);
      group.addGradient(moved, after);
      for (int b = 0; b <= a; b++) {
        assertThat(triangle[a][b]).isCloseTo((after[b] - before[b]) / 1e-7, within(1e-5));
      }
    }
  }

  @Test
  void driftIsTheChangeAsAShareOfTheWhole() {
    Curvature uneven =
        Curvature.of(Losses.squared(new double[2]), new double[2], new double[] {1, 3});
    assertThat(uneven.drift(new double[] {1, 3})).isZero();
    assertThat(uneven.drift(new double[] {1.5, 2.5})).isEqualTo(0.25);
  }

  private double[] diagonal() {
    double[] diagonal = new double[u.length];
    loss.curvature(u, diagonal);
    return diagonal;
  }

  private double[] hessianTimes(double[] v) {
    double[] ahead = slopes(v, 1e-5);
    double[] behind = slopes(v, -1e-5);
    Arrays.setAll(ahead, i -> (ahead[i] - behind[i]) / 2e-5);
    return ahead;
  }

  private double[] slopes(double[] v, double length) {
    double[] slopes = new double[u.length];
    loss.slope(
        IntStream.range(0, u.length).mapToDouble(i -> u[i] + length * v[i]).toArray(), slopes);
    return slopes;
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
  }
}
