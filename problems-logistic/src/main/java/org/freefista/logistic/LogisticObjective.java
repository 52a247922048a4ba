package org.freefista.logistic;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.LinearProblem;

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
      new LogisticObjective(OptionalDouble.empty(), false, 0, OptionalDouble.empty(), true, false);

  private final OptionalDouble l1;
  private final boolean relative;
  private final double l2;
  private final OptionalDouble lossWeight;
  private final boolean intercept;
  private final boolean standardized;

  private LogisticObjective(
      OptionalDouble l1,
      boolean relative,
      double l2,
      OptionalDouble lossWeight,
      boolean intercept,
      boolean standardized) {
    this.l1 = l1;
    this.relative = relative;
    this.l2 = l2;
    this.lossWeight = lossWeight;
    this.intercept = intercept;
    this.standardized = standardized;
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
    return new LogisticObjective(
        OptionalDouble.of(checked("l1", value)), false, l2, lossWeight, intercept, standardized);
  }

  /** Sets l1 as a fraction of l1_max, the smallest l1 at which every coefficient is zero. */
  public LogisticObjective withL1Fraction(double fraction) {
    return new LogisticObjective(
        OptionalDouble.of(checked("The fraction of l1_max", fraction)),
        true,
        l2,
        lossWeight,
        intercept,
        standardized);
  }

  /** Sets l2. */
  public LogisticObjective withL2(double value) {
    return new LogisticObjective(
        l1, relative, checked("l2", value), lossWeight, intercept, standardized);
  }

  /** Sets W, which must be above 0 and is otherwise 1/Σs. */
  public LogisticObjective withLossWeight(double value) {
    if (checked("The loss weight", value) == 0) {
      throw new InvalidInputException("The loss weight must be above 0.");
    }
    return new LogisticObjective(
        l1, relative, l2, OptionalDouble.of(value), intercept, standardized);
  }

  /** Fits c, or holds it at 0. */
  public LogisticObjective withIntercept(boolean value) {
    return new LogisticObjective(l1, relative, l2, lossWeight, value, standardized);
  }

  /**
   * Penalises each coefficient as if its feature were divided by its weighted population standard
   * deviation. The model stays in the original units.
   */
  public LogisticObjective withStandardizing(boolean value) {
    return new LogisticObjective(l1, relative, l2, lossWeight, intercept, value);
  }

  /** Returns l1 for data with this l1_max, unless it is open. */
  public OptionalDouble l1(double l1Max) {
    // With an l1_max of 0 every l1 gives the same model, but only one above 0 has a gap to prove
    // it.
    return relative && l1Max > 0 ? OptionalDouble.of(l1.orElseThrow() * l1Max) : l1;
  }

  /** Returns l2. */
  public double l2() {
    return l2;
  }

  /** Returns W for data with this sum of weights. */
  public double lossWeight(double totalWeight) {
    return lossWeight.orElse(1 / totalWeight);
  }

  /** Returns whether there is an intercept. */
  public boolean hasIntercept() {
    return intercept;
  }

  /** Returns whether the penalties apply to standardised features. */
  public boolean isStandardized() {
    return standardized;
  }

  /** Returns the problem on some data, for any solver. The intercept is its last coordinate. */
  public LinearProblem problem(LogisticData data) {
    Formulation formulation = new Formulation(data, this);
    return formulation.problem(formulation.l1().orElse(0));
  }

  private static double checked(String name, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(name + " must be finite and at least 0, not " + value + ".");
    }
    return value;
  }
}
