package org.freefista.regression.fit;

import java.util.OptionalInt;
import org.freefista.core.InvalidInputException;

/** How to cross-validate. Each {@code with} method returns a changed copy. */
public final class Plan {
  private static final Plan DEFAULTS = new Plan(OptionalInt.empty(), OptionalInt.empty(), 0, false);

  /** With this many rows, a model loses little by not seeing a fifth of them. */
  private static final int MANY_ROWS = 2000;

  private final OptionalInt folds;
  private final OptionalInt points;
  private final long seed;
  private final boolean oneStandardError;

  private Plan(OptionalInt folds, OptionalInt points, long seed, boolean oneStandardError) {
    this.folds = folds;
    this.points = points;
    this.seed = seed;
    this.oneStandardError = oneStandardError;
  }

  /**
   * Returns ten folds, or five from 2,000 rows on; the seed 0; and a path that ends once the
   * held-out loss has stopped falling.
   */
  public static Plan defaults() {
    return DEFAULTS;
  }

  /**
   * Sets the number of folds, at least 2. Fewer are used if there are fewer rows, groups, or rows
   * of the rarer of two classes.
   */
  public Plan withFolds(int count) {
    if (count < 2) {
      throw new InvalidInputException(
          "Cross-validation needs at least 2 folds, not " + count + ".");
    }
    return new Plan(OptionalInt.of(count), points, seed, oneStandardError);
  }

  /** Fits exactly this many points of a path. */
  public Plan withPoints(int count) {
    return new Plan(folds, OptionalInt.of(count), seed, oneStandardError);
  }

  /** Sets the seed that deals the rows to the folds. */
  public Plan withSeed(long value) {
    return new Plan(folds, points, value, oneStandardError);
  }

  /**
   * Chooses the largest l1 whose held-out loss is within one standard error of the lowest, for a
   * sparser model.
   */
  public Plan withOneStandardError(boolean value) {
    return new Plan(folds, points, seed, value);
  }

  /** Returns the number of folds wanted for so many rows. */
  public int folds(long rows) {
    return folds.orElse(rows < MANY_ROWS ? 10 : 5);
  }

  /** Returns the number of points, unless the path ends by itself. */
  public OptionalInt points() {
    return points;
  }

  /** Returns the seed. */
  public long seed() {
    return seed;
  }

  /** Returns whether the choice is within one standard error of the lowest loss. */
  public boolean usesOneStandardError() {
    return oneStandardError;
  }
}
