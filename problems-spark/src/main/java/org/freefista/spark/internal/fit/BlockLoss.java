package org.freefista.spark.internal.fit;

import java.io.Serializable;
import java.util.Arrays;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.linear.Loss;
import org.freefista.regression.internal.rows.Block;
import org.freefista.spark.internal.data.Exchange;
import org.freefista.spark.internal.data.Shared;

/** The executors' half of a {@link RemoteProblem}. */
record BlockLoss(Shared<Variables> shared, double l1) implements Serializable {
  Variables variables() {
    return shared.value();
  }

  Loss on(Block block) {
    return variables().formulation().loss(block);
  }

  /** Returns the weight in the L1 penalty of every output's j-th variable. */
  double weight(int j) {
    return l1 * variables().factor(j);
  }

  /** Returns its weight in the ridge. */
  double ridge(int j) {
    double factor = variables().factor(j);
    return variables().formulation().l2(l1) * factor * factor;
  }

  /** Returns a block's share of the loss's gradient. */
  double[] gradient(Block block, double[] y) {
    double[] predictions = variables().predict(block.matrix(), y);
    double[] slopes = new double[predictions.length];
    on(block).slope(predictions, slopes);
    return variables().pullBack(block.matrix(), slopes);
  }

  /** Returns a slice of prox(y − step ∇f(y)), given that slice of the loss's gradient. */
  double[][] step(Exchange.Slice slice, double[][] gradient, double[] y, double step) {
    int length = variables().length();
    double[] weights = new double[gradient[0].length];
    double[] moved = new double[gradient.length * weights.length];
    for (int place = 0; place < weights.length; place++) {
      int j = slice.coordinate(place);
      weights[place] = weight(j);
      double ridge = ridge(j);
      for (int k = 0; k < gradient.length; k++) {
        double from = y[k * length + j];
        moved[k * weights.length + place] = from - step * (gradient[k][place] + ridge * from);
      }
    }
    double[] next = new double[moved.length];
    variables().penalty(weights).prox(moved, step, next);
    return Variables.split(next, gradient.length);
  }

  /** Returns a block's share of the loss's D(x, y) and of its value at x. */
  double[] divergenceAndValue(Block block, double[] x, double[] y) {
    Loss loss = on(block);
    double[] change = new double[y.length];
    Arrays.setAll(change, j -> x[j] - y[j]);
    double[] predictions = variables().predict(block.matrix(), y);
    double[] shifts = variables().predict(block.matrix(), change);
    double divergence = loss.divergence(predictions, shifts);
    Kernels.best().addScaled(predictions, 1, shifts, predictions);
    return new double[] {divergence, loss.value(predictions)};
  }

  /**
   * Returns a bound on a block's share of L, from the Frobenius norm; infinite if there is none.
   */
  double lipschitzBound(Block block) {
    Variables variables = variables();
    double[] ones = new double[block.rows()];
    Arrays.fill(ones, 1);
    double[] squares = new double[variables.units().length];
    block.matrix().weightedSquares(ones, variables.centres(), squares);
    double sum = (double) (variables.length() - squares.length) * block.rows();
    for (int j = 0; j < squares.length; j++) {
      sum += squares[j] / variables.units()[j] / variables.units()[j];
    }
    return sum == 0 ? 0 : sum * on(block).curvatureBound().orElse(Double.POSITIVE_INFINITY);
  }
}
