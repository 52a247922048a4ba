package org.freefista.logistic;

import org.freefista.regression.fit.Plan;

/**
 * How to cross-validate. Instances are immutable: each {@code with} method returns a changed copy.
 */
public final class ValidationPlan {
  private static final ValidationPlan DEFAULTS = new ValidationPlan(Plan.defaults().withFolds(5));

  private final Plan plan;

  private ValidationPlan(Plan plan) {
    this.plan = plan;
  }

  /**
   * Returns five folds, the seed 0, and a path that ends once the held-out loss has stopped
   * falling.
   */
  public static ValidationPlan defaults() {
    return DEFAULTS;
  }

  /** Sets the number of folds, at least 2. Fewer are used if a class has fewer rows. */
  public ValidationPlan withFolds(int count) {
    return new ValidationPlan(plan.withFolds(count));
  }

  /** Fits exactly this many points, those of {@link LogisticRegression#path}. */
  public ValidationPlan withPoints(int count) {
    return new ValidationPlan(plan.withPoints(count));
  }

  /** Sets the seed that deals the rows to the folds. */
  public ValidationPlan withSeed(long value) {
    return new ValidationPlan(plan.withSeed(value));
  }

  /**
   * Chooses the largest l1 whose held-out loss is within one standard error of the lowest, for a
   * sparser model.
   */
  public ValidationPlan withOneStandardError(boolean value) {
    return new ValidationPlan(plan.withOneStandardError(value));
  }

  Plan plan() {
    return plan;
  }
}
