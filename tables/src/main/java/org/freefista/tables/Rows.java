package org.freefista.tables;

import java.util.List;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.schema.Role;

/**
 * A cursor over the rows of a file, encoded as a schema says. It holds one row at a time, and is
 * not thread-safe. Features and levels that the schema does not have count for nothing.
 */
public interface Rows extends AutoCloseable {
  /**
   * Moves to the next row, and returns whether there is one.
   *
   * @throws InvalidInputException if the row is at fault, or the file has no rows at all
   */
  boolean next();

  /** Returns the line of the file on which the row starts, from 1. */
  long line();

  /** Returns how many rows with a missing value have been passed over so far. */
  long dropped();

  /** Returns the number of the row's entries. They ascend by feature, and may include zeros. */
  int size();

  /** Returns the feature of an entry, from 0. */
  int feature(int entry);

  /** Returns the value of an entry. */
  double value(int entry);

  /** Returns whether an entry is a fill value, standing for a missing cell. */
  boolean isFilled(int entry);

  /**
   * Returns the sum of the row's features times their coefficients.
   *
   * @param coefficients one for each feature of the schema; not modified
   */
  default double dot(double[] coefficients) {
    double sum = 0;
    for (int entry = 0; entry < size(); entry++) {
      sum += coefficients[feature(entry)] * value(entry);
    }
    return sum;
  }

  /** Returns whether the file has the column of a role. */
  boolean has(Role role);

  /** Returns the cell of a role as {@link Values#word} would, or the empty text if it has none. */
  String word(Role role);

  /**
   * Returns the number of a role, or NaN if it is absent or missing.
   *
   * @throws InvalidInputException if it is a word, or not of the role's kind
   */
  double number(Role role);

  /**
   * Chooses columns of this file for {@link #kept}, and returns their names.
   *
   * @param option what messages call the list, such as {@code --keep}
   * @param columns by name or number, separated by commas
   * @throws InvalidInputException if one is unknown
   */
  List<String> keep(String option, String columns);

  /** Returns the row's cells in the columns chosen, as they are written. */
  List<String> kept();

  /** Has {@link #next} run an action on each row it drops, while that is the current one. */
  void onDropped(Runnable action);

  /** Warns, with the name of the file in front. */
  void warn(String message);

  @Override
  void close();
}
