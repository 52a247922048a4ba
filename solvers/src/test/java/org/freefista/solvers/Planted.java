package org.freefista.solvers;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixSparseCSC;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;

/**
 * A least-squares problem built around a chosen minimiser. The residual r is drawn first; each
 * column is then shifted along r until its correlation with r meets the optimality condition.
 */
record Planted(LinearProblem problem, double[] minimiser, double minimum) {
  /**
   * The size of the matrix, the share of it that is not zero, and the scale and mean of its
   * entries.
   */
  record Shape(int rows, int columns, double density, double scale, double mean) {}

  static Planted lasso(
      long seed, Shape shape, boolean nonNegative, double ridge, boolean intercept) {
    Random random = new Random(seed);
    double[] residual = random.doubles(shape.rows, -1, 1).toArray();
    double mean = intercept ? Arrays.stream(residual).average().orElseThrow() : 0;
    Arrays.setAll(residual, i -> residual[i] - mean);
    double l1 = shape.scale;
    double l2 = ridge * shape.scale * shape.scale;
    double[] x = new double[shape.columns + (intercept ? 1 : 0)];
    double[] targets = residual.clone();
    double[][] columns = new double[shape.columns][];
    double minimum = Arrays.stream(residual).map(r -> r * r / 2).sum();
    for (int j = 0; j < shape.columns; j++) {
      double sign = nonNegative || random.nextBoolean() ? 1 : -1;
      x[j] = j % 7 == 0 && j < shape.rows ? sign * (0.1 + random.nextDouble()) / shape.scale : 0;
      double correlation =
          x[j] != 0
              ? sign * l1 + l2 * x[j]
              : l1 * random.nextDouble(nonNegative ? -3 : -0.99, 0.99);
      columns[j] = column(random, shape, residual, correlation);
      for (int i = 0; i < shape.rows; i++) {
        targets[i] += columns[j][i] * x[j];
      }
      minimum += l1 * Math.abs(x[j]) + l2 / 2 * x[j] * x[j];
    }
    if (intercept) {
      x[shape.columns] = 3;
      Arrays.setAll(targets, i -> targets[i] + 3);
    }
    LinearProblem problem =
        LinearProblem.of(
                Losses.squared(targets),
                shape.density < 1 ? sparse(columns) : Matrix.denseColumns(columns),
                nonNegative ? Penalties.nonNegativeL1(l1) : Penalties.l1(l1))
            .withRidge(l2);
    return new Planted(intercept ? problem.withIntercept() : problem, x, minimum);
  }

  private static double[] column(
      Random random, Shape shape, double[] residual, double correlation) {
    double[] column = new double[shape.rows];
    double dot = 0;
    double squares = 0;
    for (int i = 0; i < shape.rows; i++) {
      if (i < 3 || random.nextDouble() < shape.density) {
        column[i] = shape.scale * (shape.mean + random.nextGaussian());
        dot += column[i] * residual[i];
        squares += residual[i] * residual[i];
      }
    }
    double shift = (correlation - dot) / squares;
    Arrays.setAll(column, i -> column[i] == 0 ? 0 : column[i] + shift * residual[i]);
    return column;
  }

  private static Matrix sparse(double[][] columns) {
    DMatrixSparseCSC matrix = new DMatrixSparseCSC(columns[0].length, columns.length);
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length; i++) {
        if (columns[j][i] != 0) {
          matrix.set(i, j, columns[j][i]);
        }
      }
    }
    return Matrix.of(matrix);
  }
}
