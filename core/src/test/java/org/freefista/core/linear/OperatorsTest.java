package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;

/** Each operator and its adjoint, against a matrix written out. */
class OperatorsTest {
  private static final double[][] BLUR = {{2, 1, 0}, {3, 2, 1}, {0, 3, 2}};

  @Test
  void simpleMatrices() {
    assertIs(Operators.diagonal(new double[] {2, 0}), new double[][] {{2, 0}, {0, 0}});
    assertIs(
        Operators.mask(new boolean[] {true, false, true}), new double[][] {{1, 0, 0}, {0, 0, 1}});
    assertIs(Operators.differences(3), new double[][] {{-1, 1, 0}, {0, -1, 1}});
    assertIs(Operators.differences(3, 1), new double[][] {{-1, 1, 0}, {0, -1, 1}});
    assertThat(Operators.differences(1).rows()).isZero();
    assertIs(
        Operators.differences(2, 3),
        new double[][] {
          {-1, 1, 0, 0, 0, 0},
          {0, -1, 1, 0, 0, 0},
          {0, 0, 0, -1, 1, 0},
          {0, 0, 0, 0, -1, 1},
          {-1, 0, 0, 1, 0, 0},
          {0, -1, 0, 0, 1, 0},
          {0, 0, -1, 0, 0, 1}
        });
  }

  @Test
  void aConvolutionPutsTheKernelsCentreOnEachPoint() {
    assertIs(blur(), BLUR);
    assertIs(
        Operators.convolution(new double[] {1, 2, 3, 4, 5, 6, 7}, 2),
        new double[][] {{4, 3}, {5, 4}});
    assertIs(
        Operators.convolution(new double[][] {{1, 2}, {3, 4}}, 2, 2),
        new double[][] {{4, 3, 2, 1}, {0, 4, 0, 2}, {0, 0, 4, 3}, {0, 0, 0, 4}});
  }

  @Test
  void matricesAndOtherOperatorsCombineAlike() {
    for (LinearOperator a : new LinearOperator[] {blur(), Matrix.denseRows(BLUR)}) {
      LinearOperator product = Operators.product(Operators.differences(3), a);
      LinearOperator stack = Operators.stack(product, Operators.transpose(a));
      assertIs(stack, new double[][] {{1, 1, 1}, {-3, 1, 1}, {2, 3, 0}, {1, 2, 3}, {0, 1, 2}});
      assertThat(stack instanceof Matrix).isEqualTo(a instanceof Matrix);
    }
  }

  @Test
  void aProductOfLowRankIsNotMultipliedOut() {
    Matrix row =
        Matrix.denseRows(new double[][] {IntStream.range(1, 100).asDoubleStream().toArray()});
    assertThat(Operators.product(Operators.transpose(row), row)).isNotInstanceOf(Matrix.class);
  }

  @Test
  void badArgumentsAreNamed() {
    Matrix wide = Operators.differences(4);
    refuses("4 columns, but the right one has 3 rows", () -> Operators.product(wide, blur()));
    refuses("4 and 3 columns", () -> Operators.stack(wide, blur()));
    refuses("at least one", Operators::stack);
    refuses("one length", () -> Operators.convolution(new double[][] {{1}, {1, 2}}, 3, 3));
    refuses("is NaN", () -> Operators.diagonal(new double[] {Double.NaN}));
    refuses("100000 rows", () -> Operators.differences(100_000, 100_000));
  }

  private static LinearOperator blur() {
    return Operators.convolution(new double[] {1, 2, 3}, 3);
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  private static void assertIs(LinearOperator operator, double[][] rows) {
    assertThat(operator.rows()).isEqualTo(rows.length);
    assertThat(operator.columns()).isEqualTo(rows[0].length);
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; j < rows[i].length; j++) {
        double[] column = dirty(rows.length);
        double[] row = dirty(rows[i].length);
        operator.apply(axis(row.length, j), column);
        operator.applyAdjoint(axis(column.length, i), row);
        assertThat(new double[] {column[i] + 0, row[j] + 0}).containsOnly(rows[i][j]);
      }
    }
  }

  private static double[] axis(int length, int index) {
    return IntStream.range(0, length).mapToDouble(j -> j == index ? 1 : 0).toArray();
  }

  private static double[] dirty(int length) {
    double[] out = new double[length];
    Arrays.fill(out, Double.NaN);
    return out;
  }
}
