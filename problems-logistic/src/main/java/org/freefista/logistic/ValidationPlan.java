package org.freefista.logistic;

import java.util.OptionalInt;
import org.freefista.core.InvalidInputException;

/**
 * How to cross-validate. Instances are immutable: each {@code with} method returns a changed copy.
 */
public final class ValidationPlan {
  private static final ValidationPlan DEFAULTS =
      new ValidationPlan(5, OptionalInt.empty(), 0, false);

  private final int folds;
  private final OptionalInt points;
  private final long seed;
  private final boolean oneStandardError;

  private ValidationPlan(int folds, OptionalInt points, long seed, boolean oneStandardError) {
    this.folds = folds;
    this.points = points;
    this.seed = seed;
    this.oneStandardError = oneStandardError;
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
    if (count < 2) {
      throw new InvalidInputException(
          "Cross-validation needs at least 2 folds, not " + count + ".");
    }
    return new ValidationPlan(count, points, seed, oneStandardError);
  }

  /** Fits exactly this many points, those of {@link LogisticRegression#path}. */
  public ValidationPlan withPoints(int count) {
    return new ValidationPlan(folds, OptionalInt.of(count), seed, oneStandardError);
  }

  /** Sets the seed that deals the rows to the folds. */
  public ValidationPlan withSeed(long value) {
    return new ValidationPlan(folds, points, value, oneStandardError);
  }

  /**
   * Chooses the largest l1 whose held-out loss is within one standard error of the lowest, for a
   * sparser model.
   */
  public ValidationPlan withOneStandardError(boolean value) {
    return new ValidationPlan(folds, points, seed, value);
  }

  int folds() {
    return folds;
  }

  OptionalInt points() {
    return points;
  }

  long seed() {
    return seed;
  }

  boolean oneStandardError() {
    return oneStandardError;
  }
}
