package org.freefista.regression.fit;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;

/**
 * What a regression minimises:
 *
 * <pre>F(x, c) = W Σ sᵢ loss(aᵢ·x + c, yᵢ) + l1 ‖x‖₁ + (l2/2) ‖x‖²</pre>
 *
 * <p>The loss is the family's, the s are the rows' weights, and the intercept c is not penalised.
 * Each {@code with} method returns a changed copy, or throws {@link InvalidInputException} for a
 * number out of its range.
 */
public final class Objective {
  private static final Objective DEFAULTS = new Objective();

  private OptionalDouble l1 = OptionalDouble.empty();
  private boolean relative;
  private double l2;
  private double alpha = 1;
  private OptionalDouble lossWeight = OptionalDouble.empty();
  private boolean intercept = true;
  private boolean standardized = true;
  private boolean grouped;
  private boolean balanced;
  private int[] unpenalized = {};

  private Objective() {}

  /**
   * Returns the mean loss, with an intercept and standardised features. Its l1 is open:
   * cross-validation chooses it, and a single fit takes 0.
   */
  public static Objective defaults() {
    return DEFAULTS;
  }

  /** Sets l1. */
  public Objective withL1(double value) {
    Objective copy = copy();
    copy.l1 = OptionalDouble.of(checked("l1", value));
    copy.relative = false;
    return copy;
  }

  /** Sets l1 as a fraction of l1_max, the smallest l1 at which every coefficient is zero. */
  public Objective withL1Fraction(double fraction) {
    Objective copy = withL1(checked("The fraction of l1_max", fraction));
    copy.relative = true;
    return copy;
  }

  /** Sets l2, the same at every l1, in place of any alpha. */
  public Objective withL2(double value) {
    Objective copy = copy();
    copy.l2 = checked("l2", value);
    copy.alpha = 1;
    return copy;
  }

  /** Makes l2 follow l1, as l1 (1 − α)/α for an α above 0 and at most 1, in place of a fixed l2. */
  public Objective withAlpha(double value) {
    if (!(value > 0 && value <= 1)) {
      throw new InvalidInputException("alpha must be above 0 and at most 1, not " + value + ".");
    }
    Objective copy = withL2(0);
    copy.alpha = value;
    return copy;
  }

  /** Sets W, which must be above 0 and is otherwise 1/Σs. */
  public Objective withLossWeight(double value) {
    if (checked("The loss weight", value) == 0) {
      throw new InvalidInputException("The loss weight must be above 0.");
    }
    Objective copy = copy();
    copy.lossWeight = OptionalDouble.of(value);
    return copy;
  }

  /** Fits c, or holds it at 0. */
  public Objective withIntercept(boolean value) {
    Objective copy = copy();
    copy.intercept = value;
    return copy;
  }

  /**
   * Penalises each coefficient as if its feature were divided by its weighted population standard
   * deviation. The model stays in the original units.
   */
  public Objective withStandardizing(boolean value) {
    Objective copy = copy();
    copy.standardized = value;
    return copy;
  }

  /** Replaces ‖x‖₁ by the sum over features of the 2-norm across classes. */
  public Objective withGroupedClasses(boolean value) {
    Objective copy = copy();
    copy.grouped = value;
    return copy;
  }

  /** Scales the rows' weights so that each class has the same sum, and all together keep theirs. */
  public Objective withBalancedClasses(boolean value) {
    Objective copy = copy();
    copy.balanced = value;
    return copy;
  }

  /** Lifts l1 and l2 from these features, counted from 0. l1_max is then taken with them fitted. */
  public Objective withUnpenalized(int... features) {
    Objective copy = copy();
    copy.unpenalized = features.clone();
    return copy;
  }

  /** Returns l1 for data with this l1_max, unless it is open. */
  public OptionalDouble l1(double l1Max) {
    // With an l1_max of 0 every l1 gives the same model, so the fraction itself will do.
    return relative && l1Max > 0 ? OptionalDouble.of(l1.orElseThrow() * l1Max) : l1;
  }

  /** Returns the l2 that is the same at every l1. */
  public double l2() {
    return l2;
  }

  /** Returns α, which is 1 unless l2 follows l1. */
  public double alpha() {
    return alpha;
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

  /** Returns whether a feature enters for all classes together. */
  public boolean hasGroupedClasses() {
    return grouped;
  }

  /** Returns whether each class has the same weight. */
  public boolean hasBalancedClasses() {
    return balanced;
  }

  /** Returns a new array of the features that have no penalty. */
  public int[] unpenalized() {
    return unpenalized.clone();
  }

  private Objective copy() {
    Objective copy = new Objective();
    copy.l1 = l1;
    copy.relative = relative;
    copy.l2 = l2;
    copy.alpha = alpha;
    copy.lossWeight = lossWeight;
    copy.intercept = intercept;
    copy.standardized = standardized;
    copy.grouped = grouped;
    copy.balanced = balanced;
    copy.unpenalized = unpenalized;
    return copy;
  }

  private static double checked(String name, double value) {
    if (!(value >= 0 && value < Double.POSITIVE_INFINITY)) {
      throw new InvalidInputException(name + " must be finite and at least 0, not " + value + ".");
    }
    return value;
  }
}
