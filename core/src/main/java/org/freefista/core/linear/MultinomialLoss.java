package org.freefista.core.linear;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Workers;
import org.freefista.core.kernel.Kernels;

/** Σ wᵢ (log Σₖ exp uᵢₖ − uᵢᵧ), with y the label of row i. Nothing overflows at any margin. */
final class MultinomialLoss implements Loss {
  /** Above this change exp may overflow, and nothing cancels in the definition of D any more. */
  private static final double LARGE_CHANGE = 32;

  /** Rows are shared among threads in strips of about this many predictions. */
  private static final int STRIP = 4096;

  private final int[] labels;
  private final double[] weights;
  private final int rows;
  private final int classes;

  MultinomialLoss(int[] labels, int classes, double[] weights) {
    rows = labels.length;
    if (classes < 2 || (long) rows * classes > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          "A multinomial loss cannot have " + classes + " classes in " + rows + " rows.");
    }
    for (int i = 0; i < rows; i++) {
      if (labels[i] < 0 || labels[i] >= classes) {
        throw new InvalidInputException(
            "Label " + i + " must be from 0 to " + (classes - 1) + ", not " + labels[i] + ".");
      }
    }
    this.labels = labels.clone();
    this.classes = classes;
    this.weights = RowValues.nonNegative("Weight", weights, rows);
  }

  @Override
  public int size() {
    return rows * classes;
  }

  @Override
  public int outputs() {
    return classes;
  }

  @Override
  public double value(double[] u) {
    return sumOfStrips((from, to) -> value(u, from, to));
  }

  private double value(double[] u, int from, int to) {
    double[] odds = odds(u, from, to);
    double sum = 0;
    for (int i = from; i < to; i++) {
      int top = top(u, i);
      double others = 0;
      for (int k = 0; k < classes; k++) {
        others += k * rows + i == top ? 0 : odds[(i - from) * classes + k];
      }
      sum += weights[i] * (Elementary.log1p(others) + (u[top] - u[labels[i] * rows + i]));
    }
    return sum;
  }

  @Override
  public void slope(double[] u, double[] out) {
    inStrips(
        (from, to) -> {
          probabilities(u, false, from, to, out);
          for (int i = from; i < to; i++) {
            // p − 1 as the sum of the other probabilities keeps its digits.
            int own = labels[i] * rows + i;
            out[own] = 0;
            out[own] = -rowSum(out, i);
          }
        });
  }

  @Override
  public void curvature(double[] u, double[] out) {
    inStrips((from, to) -> probabilities(u, false, from, to, out));
  }

  @Override
  public boolean coupling(double[] u, double[] out) {
    inStrips((from, to) -> probabilities(u, true, from, to, out));
    return true;
  }

  /** Writes the probabilities times the row's weight, or times its root. */
  private void probabilities(double[] u, boolean root, int from, int to, double[] out) {
    double[] odds = odds(u, from, to);
    for (int i = from, first = 0; i < to; i++, first += classes) {
      double total = 0;
      for (int k = 0; k < classes; k++) {
        total += odds[first + k];
      }
      double factor = (root ? Math.sqrt(weights[i]) : weights[i]) / total;
      for (int k = 0; k < classes; k++) {
        out[k * rows + i] = odds[first + k] * factor;
      }
    }
  }

  /** Returns, row after row, the odds of each class against the likeliest. */
  private double[] odds(double[] u, int from, int to) {
    double[] odds = new double[(to - from) * classes];
    for (int i = from, first = 0; i < to; i++, first += classes) {
      double largest = u[i];
      for (int k = 1; k < classes; k++) {
        largest = Math.max(largest, u[k * rows + i]);
      }
      for (int k = 0; k < classes; k++) {
        odds[first + k] = u[k * rows + i] - largest;
      }
    }
    Kernels.best().exp(odds, odds);
    return odds;
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return sumOfStrips(
        (from, to) -> {
          double[] odds = odds(u, from, to);
          double sum = 0;
          for (int i = from; i < to; i++) {
            sum += weights[i] * divergence(u, change, i, odds, (i - from) * classes);
          }
          return sum;
        });
  }

  /**
   * Returns log E[exp e] − E[e] under a row's probabilities. Measuring e from the change of the
   * likeliest class keeps the variance of e above a K-th of its mean square, so little cancels.
   */
  private double divergence(double[] u, double[] change, int row, double[] odds, int first) {
    int top = top(u, row);
    double total = 0;
    double linear = 0;
    double curved = 0;
    double largest = 0;
    for (int k = 0; k < classes; k++) {
      double e = change[k * rows + row] - change[top];
      total += odds[first + k];
      linear += odds[first + k] * e;
      curved += odds[first + k] * Elementary.expRemainder(e);
      largest = Math.max(e, largest);
    }
    linear /= total;
    curved /= total;
    if (largest > LARGE_CHANGE) {
      return logSumExp(u, change, row, top) - Math.log(total) - linear;
    }
    double rise = linear + curved;
    return curved < 1 ? curved - Elementary.logRemainder(rise) : Elementary.log1p(rise) - linear;
  }

  /** Returns log Σₖ exp of a row's changed predictions, less the changed one at {@code top}. */
  private double logSumExp(double[] u, double[] change, int row, int top) {
    double largest = 0;
    for (int at = row; at < u.length; at += rows) {
      largest = Math.max(largest, (u[at] - u[top]) + (change[at] - change[top]));
    }
    double sum = 0;
    for (int at = row; at < u.length; at += rows) {
      sum += Math.exp((u[at] - u[top]) + (change[at] - change[top]) - largest);
    }
    return largest + Math.log(sum);
  }

  /** Σ w Σₖ qₖ log qₖ, where q = θ/w plus the label's unit vector must be a distribution. */
  @Override
  public double conjugate(double[] slopes) {
    return sumOfStrips((from, to) -> conjugate(slopes, from, to));
  }

  private double conjugate(double[] slopes, int from, int to) {
    double sum = 0;
    for (int i = from; i < to; i++) {
      double weight = weights[i];
      double slack = RowValues.ROUNDING * weight;
      if (Math.abs(rowSum(slopes, i)) > classes * slack) {
        return Double.POSITIVE_INFINITY;
      }
      int own = labels[i] * rows + i;
      for (int at = i; at < slopes.length; at += rows) {
        double mass = at == own ? weight + slopes[at] : slopes[at];
        if (mass < -slack) {
          return Double.POSITIVE_INFINITY;
        }
        double share = slopes[at] / weight;
        if (!(mass <= 0 || share == 0)) {
          sum += mass * (at == own ? Elementary.log1p(share) : Math.log(share));
        }
      }
    }
    return sum;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(Kernels.best().maxAbs(weights) / 2);
  }

  /** Runs a task on every strip. The strips do not depend on the number of threads. */
  private void inStrips(Matrix.Range task) {
    int height = stripHeight();
    (Matrix.isParallel(8L * size()) ? Workers.current() : Workers.serial())
        .forEach(
            strips(), k -> task.run(k * height, k * height + Math.min(height, rows - k * height)));
  }

  private double sumOfStrips(Strip task) {
    double[] sums = new double[strips()];
    inStrips((from, to) -> sums[from / stripHeight()] = task.run(from, to));
    return Kernels.plain().sum(sums);
  }

  private int stripHeight() {
    return Math.max(STRIP / classes, 1);
  }

  private int strips() {
    return (rows - 1) / stripHeight() + 1;
  }

  private interface Strip {
    double run(int from, int to);
  }

  /** Returns where a row has its largest prediction. */
  private int top(double[] u, int row) {
    int top = row;
    for (int at = row + rows; at < u.length; at += rows) {
      top = u[at] > u[top] ? at : top;
    }
    return top;
  }

  private double rowSum(double[] values, int row) {
    double sum = 0;
    for (int at = row; at < values.length; at += rows) {
      sum += values[at];
    }
    return sum;
  }
}
