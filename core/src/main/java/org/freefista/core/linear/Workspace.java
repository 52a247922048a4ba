package org.freefista.core.linear;

import java.util.Arrays;
import java.util.Random;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * The mathematics of a {@link LinearProblem} given the predictions u = Ax + c, with the scratch
 * space of one solve. Points include the intercept.
 */
final class Workspace implements LinearWorkspace {
  private static final Kernels KERNELS = Kernels.best();

  private final LinearProblem problem;
  private final LinearOperator operator;
  private final int rows;
  private final int columns;
  private final double @Nullable [] ridge;
  private final double[] slopes;

  /** Operators and penalties see points without the intercept. */
  private final double[] shortInput;

  private final double[] shortOutput;

  Workspace(LinearProblem problem) {
    this.problem = problem;
    operator = problem.operator();
    rows = problem.design().rows();
    columns = operator.columns();
    ridge = problem.ridge().orElse(null);
    slopes = new double[operator.rows()];
    shortInput = new double[problem.hasIntercept() ? columns : 0];
    shortOutput = shortInput.clone();
  }

  @Override
  public double[] predict(double[] x) {
    double[] u = new double[operator.rows()];
    predict(x, u);
    return u;
  }

  @Override
  public void predict(double[] x, double[] u) {
    operator.apply(coefficients(x), u);
    for (int k = 0; k < problem.intercepts(); k++) {
      double intercept = x[columns + k];
      for (int i = k * rows; i < (k + 1) * rows; i++) {
        u[i] += intercept;
      }
    }
  }

  @Override
  public double smoothValue(double[] x, double[] u) {
    return problem.loss().value(u) + ridgeValue(x);
  }

  @Override
  public double ridgeValue(double[] x) {
    if (ridge == null) {
      return 0;
    }
    double sum = 0;
    for (int j = 0; j < columns; j++) {
      sum += ridge[j] * x[j] * x[j];
    }
    return sum / 2;
  }

  @Override
  public void gradient(double[] x, double[] u, double[] out) {
    problem.loss().slope(u, slopes);
    adjoint(slopes, out);
    if (ridge != null) {
      for (int j = 0; j < columns; j++) {
        out[j] += ridge[j] * x[j];
      }
    }
  }

  @Override
  public double penaltyValue(double[] x) {
    return problem.penalty().value(coefficients(x));
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    problem.penalty().prox(coefficients(v), step, problem.hasIntercept() ? shortOutput : out);
    if (problem.hasIntercept()) {
      System.arraycopy(shortOutput, 0, out, 0, columns);
      System.arraycopy(v, columns, out, columns, problem.intercepts());
    }
  }

  @Override
  public double squaredNorm() {
    double[] x = new Random(0).doubles(problem.dimension(), -0.5, 1).toArray();
    double estimate = 0;
    for (int round = 0; round < 1000; round++) {
      double norm = Math.sqrt(KERNELS.dot(x, x));
      if (norm == 0) {
        return 0;
      }
      Arrays.setAll(x, j -> x[j] / norm);
      predict(x, slopes);
      adjoint(slopes, x);
      double previous = estimate;
      estimate = Math.sqrt(KERNELS.dot(x, x));
      if (round >= 10 && !(estimate > previous * (1 + 1e-7))) {
        break;
      }
    }
    // The iteration approaches the norm from below.
    return estimate * 1.001;
  }

  private void adjoint(double[] r, double[] out) {
    operator.applyAdjoint(r, problem.hasIntercept() ? shortOutput : out);
    if (problem.hasIntercept()) {
      System.arraycopy(shortOutput, 0, out, 0, columns);
    }
    for (int k = 0; k < problem.intercepts(); k++) {
      out[columns + k] = r.length == rows ? KERNELS.sum(r) : sum(r, k * rows, (k + 1) * rows);
    }
  }

  private double[] coefficients(double[] x) {
    if (!problem.hasIntercept()) {
      return x;
    }
    System.arraycopy(x, 0, shortInput, 0, columns);
    return shortInput;
  }

  private static double sum(double[] values, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      sum += values[i];
    }
    return sum;
  }
}
