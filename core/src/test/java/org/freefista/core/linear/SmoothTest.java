package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.penalty.Penalties;
import org.junit.jupiter.api.Test;

class SmoothTest {
  private static final double[] X = {1, 2, 3};
  private static final double[][] FULL = {{2, 1, 0}, {1, 2, 1}, {0, 1, 2}};
  private static final double[][] RANK_ONE = {{1, -2, 0}, {-2, 4, 0}, {0, 0, 0}};

  @Test
  void theObjectiveIsAsPosedWhereverTheLinearTermGoes() {
    for (Penalty penalty :
        List.of(Penalties.l1(1), Penalties.nonNegativeL1(3), Penalties.simplex(6))) {
      for (double[] c : new double[][] {{0, 0, 0}, {1, -2, 0}, {5, -7, 1}}) {
        double rest = c[0] + 2 * c[1] + 3 * c[2] + penalty.value(X);
        Smooth linear = Smooth.linear(c);
        assertObjective(linear, penalty, rest);
        assertObjective(Smooth.quadratic(FULL).plus(linear), penalty, 22 + rest);
        assertObjective(linear.plus(Smooth.quadratic(RANK_ONE)), penalty, 4.5 + rest);
        assertObjective(
            Smooth.quadratic(FULL).plus(linear).plus(huber()).plus(Smooth.quadratic(RANK_ONE)),
            penalty,
            22 + 4.5 + 3.5 + rest);
      }
    }
  }

  /** The residuals at X are 1 and 2; with width 1 and weights 1 and 2 they cost 0.5 and 3. */
  private static Smooth huber() {
    return Smooth.of(
        Losses.huber(new double[] {0, -1}, 1, new double[] {1, 2}), Operators.differences(3));
  }

  @Test
  void aQuadraticFormKeepsAColumnInTinyUnits() {
    double[][] q = {{1e40, 0.5}, {0.5, 1e-40}};
    Problem problem = Smooth.quadratic(q).problem(Penalties.none());
    assertThat(problem.objective(new double[] {1e-20, 1e20})).isCloseTo(1.5, within(1e-14));
  }

  @Test
  void aLinearTermThatOutweighsThePenaltyGetsNoGap() {
    Problem unbounded = Smooth.linear(new double[] {2, 0}).problem(Penalties.l1(1));
    assertThat(unbounded.gap(new double[2])).isEmpty();
    Problem bounded = Smooth.linear(new double[] {0.5, 0}).problem(Penalties.l1(1));
    assertThat(bounded.gap(new double[] {-1, 0}).orElseThrow()).isCloseTo(0.5, within(1e-14));
  }

  @Test
  void theHuberConjugateEndsAtTheSteepestSlope() {
    Loss loss = Losses.huber(new double[] {1, 1}, 2, new double[] {3, 0});
    assertThat(loss.conjugate(new double[] {6, 0})).isEqualTo(12);
    assertThat(loss.conjugate(new double[] {6.001, 0})).isInfinite();
    assertThat(loss.conjugate(new double[] {0, 1e-9})).isInfinite();
  }

  @Test
  void badArgumentsAreNamed() {
    refuses("square", () -> Smooth.quadratic(new double[][] {{1, 2}}));
    refuses("finite", () -> Smooth.quadratic(new double[][] {{Double.NaN}}));
    refuses("(1, 0) and (0, 1) differ", () -> Smooth.quadratic(new double[][] {{2, 1}, {0, 2}}));
    refuses("semidefinite", () -> Smooth.quadratic(new double[][] {{1, 2}, {2, 1}}));
    refuses("semidefinite", () -> Smooth.quadratic(new double[][] {{0, 1e-9}, {1e-9, 1}}));
    refuses("semidefinite", () -> Smooth.quadratic(new double[][] {{-1e-30}}));
    refuses(
        "semidefinite", () -> Smooth.quadratic(new double[][] {{1, 1, 1}, {1, 1, 0}, {1, 0, 1}}));
    refuses("3 and in 1 coordinates", () -> huber().plus(Smooth.linear(new double[1])));
    refuses("3 terms", () -> Smooth.of(Losses.squared(X), Operators.differences(3)));
    refuses("2 coordinates", () -> Smooth.linear(X).problem(Penalties.l1(new double[2])));
  }

  private static void assertObjective(Smooth smooth, Penalty penalty, double expected) {
    assertThat(smooth.problem(penalty).objective(X)).isCloseTo(expected, within(1e-12));
  }

  private static void refuses(String message, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
