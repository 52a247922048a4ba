package org.freefista.logistic.table;

import org.freefista.core.InvalidInputException;

/**
 * A cursor over the rows of a file, encoded as a {@link Schema} says. It holds one row at a time,
 * and is not thread-safe.
 */
public interface Rows extends AutoCloseable {
  /**
   * Moves to the next row, and returns whether there is one.
   *
   * @throws InvalidInputException if the row is at fault, or the file has no rows at all
   */
  boolean next();

  /**
   * Returns the sum of the row's features times their coefficients. Features and levels that the
   * schema does not have count for nothing.
   *
   * @param coefficients one for each feature of the schema; not modified
   */
  double dot(double[] coefficients);

  /** Returns +1 for the positive class, −1 for the negative one, and 0 if the row has neither. */
  int label();

  /** Returns the row's weight, which is 1 in a file without weights. */
  double weight();

  /** Returns the line of the file on which the row starts, from 1. */
  long line();

  /** Returns how many rows with a missing value have been passed over so far. */
  long dropped();

  @Override
  void close();
}
