package org.freefista.solvers;

import java.util.Arrays;
import java.util.Random;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;

/**
 * ½‖Az − b‖² + h(z) around a chosen minimiser, in any units. The columns of A are orthogonal
 * cosines, so b is known in closed form from the subgradient that h must have there.
 */
final class KnownFit {
  private static final int ROWS = 24;
  private static final int SIZE = 6;

  /** The penalty. */
  enum Shape {
    NONE,
    NON_NEGATIVE,
    BOX,
    WIDE_BOX,
    SIMPLEX,
    LASSO
  }

  /** The problem is f · F(z) + constant, in the variable x · z. */
  record Units(double f, double x) {
    static final Units NATURAL = new Units(1, 1);
  }

  private final Shape shape;
  private final double[][] rows = new double[ROWS][SIZE];
  private final double[] targets = new double[ROWS];
  private final double[] best = new double[SIZE];

  /** An exact fit has F* = 0, or h(z*) for the lasso. */
  KnownFit(long seed, Shape shape, boolean exact) {
    this.shape = shape;
    Random random = new Random(seed);
    boolean binds = shape != Shape.NONE && shape != Shape.WIDE_BOX;
    Arrays.setAll(best, j -> binds && j % 3 == 0 ? 0 : random.nextDouble(0.2, 0.9));
    double total = shape == Shape.SIMPLEX ? Arrays.stream(best).sum() : 1;
    for (int j = 0; j < SIZE; j++) {
      best[j] /= total;
      double length = random.nextDouble(1, 3);
      double pull = best[j] == 0 && !exact ? -random.nextDouble(0.1, 0.4) : 0;
      pull += shape == Shape.LASSO && best[j] > 0 ? 0.5 : 0;
      for (int i = 0; i < ROWS; i++) {
        rows[i][j] = length * cosine(i, j);
        targets[i] += (length * best[j] + pull / length) * cosine(i, j);
      }
    }
    Arrays.setAll(targets, i -> targets[i] + (exact ? 0 : cosine(i, SIZE)));
  }

  private static double cosine(int row, int frequency) {
    return Math.sqrt(2.0 / ROWS) * Math.cos(Math.PI * (row + 0.5) * (frequency + 1) / ROWS);
  }

  double[] minimiser(Units units) {
    return scaled(units.x, best);
  }

  /** Returns F(x) − F* as a share of F(start) − F*. */
  double relativeExcess(double[] x, Units units) {
    return (objective(scaled(1 / units.x, x)) - objective(best)) / fall();
  }

  /** Returns F(start) − F* in natural units. */
  double fall() {
    double[] start = new double[SIZE];
    Arrays.fill(start, shape == Shape.SIMPLEX ? 1.0 / SIZE : 0);
    return objective(start) - objective(best);
  }

  Problem linear(Units units) {
    double root = Math.sqrt(units.f);
    double[][] matrix = new double[ROWS][];
    Arrays.setAll(matrix, i -> scaled(root / units.x, rows[i]));
    return LinearProblem.of(
        Losses.squared(scaled(root, targets)), Matrix.denseRows(matrix), penalty(units));
  }

  /** Returns the problem as lambdas, with this many times its fall added to f. */
  Problem lambdas(Units units, double falls) {
    double constant = falls * fall();
    return Problem.of(
        SIZE,
        x -> units.f * (squares(scaled(1 / units.x, x)) + constant),
        (x, out) -> {
          double[] z = scaled(1 / units.x, x);
          Arrays.fill(out, 0);
          for (int i = 0; i < ROWS; i++) {
            double slope = residual(i, z) * units.f / units.x;
            for (int j = 0; j < SIZE; j++) {
              out[j] += slope * rows[i][j];
            }
          }
        },
        penalty(units));
  }

  private Penalty penalty(Units units) {
    return switch (shape) {
      case NONE -> Penalties.none();
      case NON_NEGATIVE -> Penalties.nonNegative();
      case BOX -> Penalties.box(0, units.x);
      case WIDE_BOX -> Penalties.box(-1e20 * units.x, 1e20 * units.x);
      case SIMPLEX -> Penalties.simplex(units.x);
      case LASSO -> Penalties.l1(0.5 * units.f / units.x);
    };
  }

  private double objective(double[] z) {
    return squares(z) + (shape == Shape.LASSO ? Arrays.stream(z).map(Math::abs).sum() / 2 : 0);
  }

  private double squares(double[] z) {
    double sum = 0;
    for (int i = 0; i < ROWS; i++) {
      sum += Math.pow(residual(i, z), 2) / 2;
    }
    return sum;
  }

  private double residual(int i, double[] z) {
    double sum = -targets[i];
    for (int j = 0; j < SIZE; j++) {
      sum += rows[i][j] * z[j];
    }
    return sum;
  }

  private static double[] scaled(double factor, double[] v) {
    return Arrays.stream(v).map(value -> factor * value).toArray();
  }
}
