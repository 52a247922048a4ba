package org.freefista.spark.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import org.apache.spark.broadcast.Broadcast;
import org.freefista.core.kernel.Kernels;
import org.freefista.logistic.LogisticLoss;
import org.freefista.spark.internal.data.Block;
import org.freefista.spark.internal.data.Exchange;
import org.freefista.spark.internal.data.View;

/** The executors' half of a {@link RemoteProblem}. */
record BlockLoss(View view, double lossWeight, Broadcast<Variables> variables, double l1, double l2)
    implements Serializable {
  /** After the gradient come the loss's value and its conjugate at the slopes. */
  static final int EXTRAS = 2;

  /** Returns a block's share of the gradient and the extras at y. */
  double[][] terms(Block block, double[] y) {
    LogisticLoss loss = view.loss(block, lossWeight);
    double[] predictions = block.predict(variables.value().toModel(y));
    double[] slopes = new double[predictions.length];
    loss.slope(predictions, slopes);
    double[] terms =
        Arrays.copyOf(variables.value().pullBack(block.adjoint(slopes)), y.length + EXTRAS);
    terms[y.length] = loss.value(predictions);
    terms[y.length + 1] = loss.conjugate(slopes);
    return new double[][] {terms};
  }

  /** Returns a slice of prox(y − step ∇f(y)), given that slice of the summed terms. */
  double[] step(Exchange.Slice slice, double[] terms, double[] y, double step) {
    double[] moved = new double[terms.length];
    double[] factors = new double[terms.length];
    for (int k = 0; k < terms.length && slice.coordinate(k) < y.length; k++) {
      int j = slice.coordinate(k);
      factors[k] = variables.value().penaltyFactor(j);
      moved[k] = y[j] - step * (terms[k] + l2 * factors[k] * factors[k] * y[j]);
    }
    Kernels.best().softThreshold(moved, step * l1, factors, moved);
    return moved;
  }

  /**
   * Returns a block's share of the loss's D(x, y) and of its value at x. Extras in x are ignored.
   */
  double[] divergenceAndValue(Block block, double[] x, double[] y) {
    LogisticLoss loss = view.loss(block, lossWeight);
    double[] change = new double[y.length];
    Arrays.setAll(change, j -> x[j] - y[j]);
    double[] predictions = block.predict(variables.value().toModel(y));
    double[] shifts = block.predict(variables.value().toModel(change));
    double divergence = loss.divergence(predictions, shifts);
    Kernels.best().addScaled(predictions, 1, shifts, predictions);
    return new double[] {divergence, loss.value(predictions)};
  }
}
