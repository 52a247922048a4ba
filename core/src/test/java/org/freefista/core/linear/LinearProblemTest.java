package org.freefista.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.testing.ProblemContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

/** Each part under the problem contract, and values worked out by hand. */
class LinearProblemTest {
  private static final double[] TARGETS = new Random(1).doubles(12, -3, 3).toArray();
  private static final Matrix MATRIX =
      Matrix.of(DMatrixRMaj.wrap(12, 4, new Random(2).doubles(48, -1, 1).toArray()));

  @Test
  void theGapAndTheBoundOfADiagonalProblem() {
    Matrix diagonal = Matrix.denseRows(new double[][] {{3, 0}, {0, 1}});
    LinearProblem problem =
        LinearProblem.of(Losses.squared(new double[] {2, 0}), diagonal, Penalties.l1(3));
    // At 0: F = 2, and the slope (−2, 0) must be halved, which gives the dual value 3/2.
    assertThat(problem.gap(new double[2]).orElseThrow()).isCloseTo(0.5, within(1e-15));
    assertThat(problem.gap(new double[] {1 / 3.0, 0}).orElseThrow()).isCloseTo(0, within(1e-15));
    assertThat(problem.withRidge(2).lipschitzBound().orElseThrow()).isBetween(11.0, 11.02);
    assertThat(problem.withRidge(2).strongConvexity()).hasValue(2);
    assertThat(problem.withRidge(2).withIntercept().strongConvexity()).isEmpty();
  }

  @Test
  void partsThatDoNotFitAreRefused() {
    assertThatThrownBy(
            () -> LinearProblem.of(Losses.squared(new double[3]), MATRIX, Penalties.none()))
        .hasMessageContainingAll("3 terms", "12 rows");
    assertThatThrownBy(() -> Penalties.l1(new double[3]).value(new double[4]))
        .hasMessageContaining("3 coordinates");
    assertThatThrownBy(() -> Penalties.l1(-1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Penalties.box(2, 1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> Losses.squared(new double[] {Double.NaN}))
        .isInstanceOf(InvalidInputException.class);
  }

  /** A composition that must offer a gap. */
  abstract static class Composition extends ProblemContract {
    private final LinearProblem problem;

    Composition(Loss loss, Penalty penalty, double ridge) {
      problem = LinearProblem.of(loss, MATRIX, penalty).withRidge(ridge).withIntercept();
    }

    @Override
    protected Problem problem() {
      return problem;
    }

    @Override
    protected List<String> offers() {
      return List.of("gap");
    }
  }

  @Nested
  class Lasso extends Composition {
    Lasso() {
      super(Losses.squared(TARGETS), Penalties.l1(new double[] {1, 0.5, 2, 0.1}), 0);
    }
  }

  @Nested
  class RobustElasticNet extends Composition {
    RobustElasticNet() {
      super(Losses.huber(TARGETS, 0.7), Penalties.elasticNet(0.2, 0.3), 0.1);
    }
  }

  @Nested
  class Boxed extends Composition {
    Boxed() {
      super(
          Losses.squared(TARGETS),
          Penalties.l1(0.1).within(new double[] {0.1, -1, -2, 0}, new double[] {1, -0.5, 2, 0.2}),
          0);
    }
  }

  @Nested
  class Grouped extends Composition {
    Grouped() {
      super(Losses.squared(TARGETS), Penalties.groupL1(0.5, new int[] {7, 2, 7, 2}), 0.3);
    }
  }

  @Nested
  class OnTheSimplex extends Composition {
    OnTheSimplex() {
      super(Losses.huber(TARGETS, 1), Penalties.simplex(2), 0);
    }
  }
}
