package org.freefista.regression.internal.score;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Figure;
import org.freefista.regression.family.Family;

/** The errors of predicted numbers, and an even sample of the residuals. */
final class NumberScorer extends Scorer {
  private static final long serialVersionUID = 1L;
  private static final int MOST_POINTS = 2048;

  private double squaredError;
  private double absoluteError;
  private double mean;

  /** The labels' weighted sum of squares about their mean. */
  private double spread;

  /** Every stride-th row's prediction and residual. */
  private final ArrayList<double[]> points = new ArrayList<>();

  private long stride = 1;
  private long seen;

  NumberScorer(Family family) {
    super(family);
  }

  @Override
  void add(double[] outputs, double[] prediction, double target, double weight) {
    double residual = target - prediction[0];
    squaredError += weight * residual * residual;
    absoluteError += weight * Math.abs(residual);
    pool(target, 0, weight);
    if (seen++ % stride == 0) {
      points.add(new double[] {prediction[0], residual});
      thin(stride);
    }
  }

  @Override
  void absorb(Scorer scorer, boolean otherModel) {
    NumberScorer other = (NumberScorer) scorer;
    squaredError += other.squaredError;
    absoluteError += other.absoluteError;
    pool(other.mean, other.spread, other.total());
    thin(other.stride);
    other.thin(stride);
    points.addAll(other.points);
    thin(stride);
  }

  /** Joins labels of another mean and spread, in a form in which nothing large cancels. */
  private void pool(double otherMean, double otherSpread, double weight) {
    double shift = otherMean - mean;
    double share = weight / total();
    mean += share * shift;
    spread += otherSpread + (1 - share) * weight * shift * shift;
  }

  private void thin(long leastStride) {
    for (; stride < leastStride || points.size() > MOST_POINTS; stride *= 2) {
      int kept = (points.size() + 1) / 2;
      for (int i = 0; i < kept; i++) {
        points.set(i, points.get(2 * i));
      }
      points.subList(kept, points.size()).clear();
    }
  }

  @Override
  List<Figure> figures() {
    return List.of(
        new Figure("rmse", "RMSE", Math.sqrt(squaredError / total())),
        new Figure("r2", "R²", spread > 0 ? 1 - squaredError / spread : Double.NaN),
        new Figure("mae", "mean absolute error", absoluteError / total()));
  }

  @Override
  List<List<Double>> confusion() {
    return List.of();
  }

  @Override
  Chart chart() {
    double[] x = new double[points.size()];
    double[] y = new double[points.size()];
    double[] ends = {Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (int i = 0; i < x.length; i++) {
      x[i] = points.get(i)[0];
      y[i] = points.get(i)[1];
      ends[0] = Math.min(ends[0], x[i]);
      ends[1] = Math.max(ends[1], x[i]);
    }
    return new Chart(
        "Residuals",
        new Chart.Axis("prediction", false),
        new Chart.Axis("label − prediction", false),
        List.of(
            Chart.Line.points(stride == 1 ? "rows" : "one row in " + stride, x, y),
            new Chart.Line("", ends, new double[2])),
        Map.of());
  }
}
