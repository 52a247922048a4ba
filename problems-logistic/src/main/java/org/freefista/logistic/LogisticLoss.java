package org.freefista.logistic;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Loss;
import org.freefista.core.linear.Losses;

/**
 * The loss Σ wᵢ log(1 + exp(−bᵢ uᵢ)), for labels b of ±1 and weights w. Nothing overflows at any
 * margin. Instances are immutable and thread-safe.
 */
public final class LogisticLoss implements Loss {
  private final Loss loss;

  private LogisticLoss(Loss loss) {
    this.loss = loss;
  }

  /**
   * Returns the loss of these rows. The arrays are copied.
   *
   * @throws InvalidInputException unless each row has a label of ±1 and a finite weight of at least
   *     0
   */
  public static LogisticLoss of(double[] labels, double[] weights) {
    return new LogisticLoss(Losses.logistic(labels, weights));
  }

  @Override
  public int size() {
    return loss.size();
  }

  @Override
  public double value(double[] u) {
    return loss.value(u);
  }

  @Override
  public void slope(double[] u, double[] out) {
    loss.slope(u, out);
  }

  @Override
  public void curvature(double[] u, double[] out) {
    loss.curvature(u, out);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    return loss.divergence(u, change);
  }

  @Override
  public double conjugate(double[] slopes) {
    return loss.conjugate(slopes);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return loss.curvatureBound();
  }
}
