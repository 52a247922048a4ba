package org.freefista.core.check;

import static org.freefista.core.check.FaultyProblemsTest.assertCaught;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.linear.ColumnOperator;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.core.testing.ProblemContract;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The checks of losses and operators: silent on sound parts, and loud on wrong ones. */
class ComposedProblemsTest extends ProblemContract {
  private static final int ROWS = 15;
  private static final int COLUMNS = 6;

  @Override
  protected Problem problem() {
    return problem(new Exponential(), new Wrapped());
  }

  @Override
  protected List<String> offers() {
    return List.of("adjoint", "columns", "curvature", "conjugate", "gap", "gap-closes");
  }

  @ParameterizedTest
  @CsvSource({"1, 1, 1", "1e6, 1, 1", "1e-6, 1, 1e6", "1, 1e6, 1", "1e3, 1e2, 1e-6"})
  void soundPartsRaiseNoAlarm(double scale, double spread, double targetScale) {
    double[] targets = new SplittableRandom(2).doubles(ROWS, -targetScale, targetScale).toArray();
    double weight = 0.1 * scale * targetScale;
    double size = targetScale / scale;
    List<Penalty> penalties =
        List.of(
            Penalties.none(),
            Penalties.l1(weight),
            Penalties.l1(1e9 * weight),
            Penalties.elasticNet(weight, scale * scale),
            Penalties.nonNegative(),
            Penalties.box(size, 2 * size),
            Penalties.groupL1(weight, new int[] {0, 0, 1, 1, 2, 2}),
            Penalties.simplex(size));
    int seed = 0;
    for (Loss loss : List.of(Losses.squared(targets), Losses.huber(targets, 0.3 * targetScale))) {
      for (Penalty penalty : penalties) {
        LinearProblem problem = LinearProblem.of(loss, matrix(scale, spread), penalty);
        Checks.problem(problem, seed++).assertPassed();
        Checks.problem(problem.withIntercept().withRidge(scale * scale), seed++).assertPassed();
      }
    }
  }

  @Test
  void aWrongAdjoint() {
    Wrapped operator =
        new Wrapped() {
          @Override
          public void applyAdjoint(double[] r, double[] out) {
            super.applyAdjoint(r, out);
            out[2] *= 1.00001;
          }
        };
    assertCaught("adjoint", problem(new Exponential(), operator));
  }

  @Test
  void columnsThatAreOffByOne() {
    Wrapped operator =
        new Wrapped() {
          @Override
          public Matrix select(int[] indices) {
            return Matrix.denseColumns(
                Arrays.stream(indices)
                    .mapToObj(
                        j -> OperatorChecks.apply(this, Vectors.axis(COLUMNS, (j + 1) % COLUMNS)))
                    .toArray(double[][]::new));
          }
        };
    assertCaught("columns", problem(new Exponential(), operator));
  }

  @Test
  void thinningThatDropsEverything() {
    Wrapped operator =
        new Wrapped() {
          @Override
          public void thin(double[] scores) {
            Arrays.fill(scores, 0);
          }
        };
    assertCaught("columns", problem(new Exponential(), operator));
  }

  @Test
  void aWrongCurvature() {
    Loss loss =
        new Exponential() {
          @Override
          public void curvature(double[] u, double[] out) {
            super.curvature(u, out);
            out[ROWS - 1] *= 1.01;
          }
        };
    assertCaught("curvature", problem(loss, new Wrapped()));
  }

  @Test
  void aCouplingThatIsNotThere() {
    Loss loss =
        new Exponential() {
          @Override
          public boolean coupling(double[] u, double[] out) {
            Arrays.setAll(out, i -> 0.1 * Math.exp(u[i] / 2));
            return true;
          }
        };
    assertCaught("curvature", problem(loss, new Wrapped()));
  }

  @Test
  void aCurvatureAboveItsBound() {
    Loss loss =
        new Exponential() {
          @Override
          public OptionalDouble curvatureBound() {
            return OptionalDouble.of(1);
          }
        };
    assertCaught("curvature", problem(loss, new Wrapped()));
  }

  @Test
  void aWrongConjugate() {
    Loss loss =
        new Exponential() {
          @Override
          public double conjugate(double[] slopes) {
            return super.conjugate(slopes) + 1e-4;
          }
        };
    assertCaught("conjugate", problem(loss, new Wrapped()));
  }

  @Test
  void aLossThatWritesToItsInput() {
    Loss loss =
        new Exponential() {
          @Override
          public void curvature(double[] u, double[] out) {
            super.curvature(u, out);
            Arrays.fill(u, 0);
          }
        };
    assertCaught("loss-arrays", problem(loss, new Wrapped()));
  }

  private static Problem problem(Loss loss, ColumnOperator operator) {
    return LinearProblem.of(loss, operator, Penalties.l1(0.5));
  }

  private static Matrix matrix(double scale, double spread) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] columns = new double[COLUMNS][];
    for (int j = 0; j < COLUMNS; j++) {
      double size = scale * Math.pow(spread, j % 3 - 1);
      columns[j] = random.doubles(ROWS, -size, size).toArray();
    }
    return Matrix.denseColumns(columns);
  }

  /** The loss Σ exp(u) − 2u of Poisson regression, whose curvature has no bound. */
  private static class Exponential implements Loss {
    @Override
    public int size() {
      return ROWS;
    }

    @Override
    public double value(double[] u) {
      return Arrays.stream(u).map(entry -> Math.exp(entry) - 2 * entry).sum();
    }

    @Override
    public void slope(double[] u, double[] out) {
      Arrays.setAll(out, i -> Math.exp(u[i]) - 2);
    }

    @Override
    public void curvature(double[] u, double[] out) {
      Arrays.setAll(out, i -> Math.exp(u[i]));
    }

    @Override
    public double divergence(double[] u, double[] change) {
      return IntStream.range(0, ROWS)
          .mapToDouble(i -> Math.exp(u[i]) * (Math.expm1(change[i]) - change[i]))
          .sum();
    }

    @Override
    public double conjugate(double[] slopes) {
      return Arrays.stream(slopes).map(slope -> (slope + 2) * (Math.log(slope + 2) - 1)).sum();
    }
  }

  private static class Wrapped implements ColumnOperator {
    private final Matrix matrix = matrix(1, 1);

    @Override
    public int rows() {
      return ROWS;
    }

    @Override
    public int columns() {
      return COLUMNS;
    }

    @Override
    public void apply(double[] x, double[] out) {
      matrix.apply(x, out);
    }

    @Override
    public void applyAdjoint(double[] r, double[] out) {
      matrix.applyAdjoint(r, out);
    }

    @Override
    public Matrix select(int[] indices) {
      return matrix.select(indices);
    }
  }
}
