package org.freefista.solvers.internal.tuned;

import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.jspecify.annotations.Nullable;

/**
 * Makes the metric for each quadratic model, from as much of the last one as still serves: its
 * curvature while the loss's has drifted little, and then its Gram matrix. A quadratic loss never
 * drifts, so no product of two columns is computed twice.
 */
final class Metrics {
  /** The drift that is borne for each Newton step that a new curvature would cost. */
  private static final double DRIFT_PER_STEP = 0.03;

  private static final double MAX_DRIFT = 0.3;

  private final Loss loss;
  private @Nullable Curvature curvature;
  private @Nullable Gram gram;
  private @Nullable Metric last;
  private @Nullable BlockPenalty lastPenalty;

  /** The cost of what was derived from the curvature, and is lost with it. */
  private double invested;

  private double trialsOnCurvature;
  private double expectedTrials = 20;

  Metrics(Loss loss) {
    this.loss = loss;
  }

  /** Notes what the last model took: its trials, and the cost of its factorisations. */
  void spent(long trials, double factoring) {
    expectedTrials = (expectedTrials + trials) / 2 + 2;
    trialsOnCurvature += trials;
    invested += factoring;
  }

  /** Makes the next metric start from a new curvature. */
  void distrust() {
    if (!loss.isQuadratic()) {
      curvature = null;
    }
  }

  /**
   * Returns the metric at some predictions.
   *
   * @param damping added to every curvature, as a share of their mean
   */
  Metric at(Columns columns, BlockPenalty penalty, double[] predictions, double damping) {
    Curvature current = curvature(columns, predictions, damping);
    boolean stored = prefersGram(columns, penalty);
    Metric metric = last;
    boolean same = metric != null && metric.curvature() == current && metric.columns() == columns;
    if (metric != null && same && stored == metric.hessian() instanceof GramHessian) {
      if (penalty != lastPenalty) {
        metric = Metric.of(metric.centring(), current, metric.hessian(), penalty);
      }
    } else {
      last = null;
      Centring centring = new Centring(columns, current.centres(columns));
      Hessian hessian;
      if (stored) {
        invested += Costs.products(columns, Gram.lacking(gram, columns), columns.size());
        gram = Gram.of(current, columns, centring.centres(), gram);
        hessian = new GramHessian(gram);
      } else {
        hessian = new ImplicitHessian(centring, current);
      }
      metric = Metric.of(centring, current, hessian, penalty);
    }
    last = metric;
    lastPenalty = penalty;
    return metric;
  }

  private Curvature curvature(Columns columns, double[] predictions, double damping) {
    Curvature old = curvature;
    if (old != null && loss.isQuadratic()) {
      return old;
    }
    double[] diagonal = dampedDiagonal(predictions, damping);
    double bearable = Math.min(DRIFT_PER_STEP * invested / Costs.step(columns), MAX_DRIFT);
    if (old != null && old.drift(diagonal) <= bearable) {
      return old;
    }
    gram = null;
    invested = 0;
    trialsOnCurvature = 0;
    curvature = Curvature.of(loss, predictions, diagonal);
    return curvature;
  }

  private double[] dampedDiagonal(double[] predictions, double damping) {
    double[] diagonal = new double[predictions.length];
    loss.curvature(predictions, diagonal);
    double added = damping * Kernels.best().sum(diagonal) / diagonal.length;
    if (Kernels.best().maxAbs(diagonal) == 0) {
      // With no curvature at all, take that of the parabola with this slope and value.
      double[] slopes = new double[diagonal.length];
      loss.slope(predictions, slopes);
      added = Kernels.best().dot(slopes, slopes) / Math.abs(loss.value(predictions));
      added = added > 0 && Double.isFinite(added) ? added : 1;
    }
    for (int i = 0; added > 0 && i < diagonal.length; i++) {
      diagonal[i] += added;
    }
    return diagonal;
  }

  /** A curvature that has served many trials may be expected to serve as many again. */
  private boolean prefersGram(Columns columns, BlockPenalty penalty) {
    int size = columns.size();
    double trials = Math.max(expectedTrials, trialsOnCurvature);
    double implicit = Costs.implicitTrial(columns) / Sweeps.gain(columns, penalty);
    double saving = trials * (implicit - Costs.gramTrial(size));
    return saving > 0
        && Costs.mayStore(columns, size)
        && Costs.products(columns, Gram.lacking(gram, columns), size) < saving;
  }
}
