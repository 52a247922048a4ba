package org.freefista.logistic;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.LinearProblem;
import org.freefista.regression.fit.Objective;
import org.freefista.regression.internal.engine.Engine;

/**
 * What a logistic regression minimises:
 *
 * <pre>F(x, c) = W Σ sᵢ log(1 + exp(−bᵢ (aᵢ·x + c))) + l1 ‖x‖₁ + (l2/2) ‖x‖²</pre>
 *
 * <p>The s are the rows' weights, and the intercept c is not penalised. Instances are immutable:
 * each {@code with} method returns a changed copy, or throws {@link InvalidInputException} for a
 * number that is negative or not finite.
 */
public final class LogisticObjective {
  private static final LogisticObjective DEFAULTS =
      new LogisticObjective(Objective.defaults().withStandardizing(false));

  private final Objective objective;

  private LogisticObjective(Objective objective) {
    this.objective = objective;
  }

  /**
   * Returns the mean loss with an intercept. Its l1 is open: cross-validation chooses it, and a
   * single fit takes 0.
   */
  public static LogisticObjective defaults() {
    return DEFAULTS;
  }

  /** Sets l1. */
  public LogisticObjective withL1(double value) {
    return new LogisticObjective(objective.withL1(value));
  }

  /** Sets l1 as a fraction of l1_max, the smallest l1 at which every coefficient is zero. */
  public LogisticObjective withL1Fraction(double fraction) {
    return new LogisticObjective(objective.withL1Fraction(fraction));
  }

  /** Sets l2. */
  public LogisticObjective withL2(double value) {
    return new LogisticObjective(objective.withL2(value));
  }

  /** Sets W, which must be above 0 and is otherwise 1/Σs. */
  public LogisticObjective withLossWeight(double value) {
    return new LogisticObjective(objective.withLossWeight(value));
  }

  /** Fits c, or holds it at 0. */
  public LogisticObjective withIntercept(boolean value) {
    return new LogisticObjective(objective.withIntercept(value));
  }

  /**
   * Penalises each coefficient as if its feature were divided by its weighted population standard
   * deviation. The model stays in the original units.
   */
  public LogisticObjective withStandardizing(boolean value) {
    return new LogisticObjective(objective.withStandardizing(value));
  }

  /** Returns l1 for data with this l1_max, unless it is open. */
  public OptionalDouble l1(double l1Max) {
    return objective.l1(l1Max);
  }

  /** Returns l2. */
  public double l2() {
    return objective.l2();
  }

  /** Returns W for data with this sum of weights. */
  public double lossWeight(double totalWeight) {
    return objective.lossWeight(totalWeight);
  }

  /** Returns whether there is an intercept. */
  public boolean hasIntercept() {
    return objective.hasIntercept();
  }

  /** Returns whether the penalties apply to standardised features. */
  public boolean isStandardized() {
    return objective.isStandardized();
  }

  /** Returns the problem on some data, for any solver. The intercept is its last coordinate. */
  public LinearProblem problem(LogisticData data) {
    return Engine.problem(data.dataset(), objective, false);
  }

  Objective objective() {
    return objective;
  }
}
