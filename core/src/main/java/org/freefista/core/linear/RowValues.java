package org.freefista.core.linear;

import org.freefista.core.InvalidInputException;

/** Checks the numbers that a loss is given for each row, and returns copies of them. */
final class RowValues {
  /** A slope that rounding has put this share outside a conjugate's domain counts as its edge. */
  static final double ROUNDING = 1e-12;

  private RowValues() {}

  static double[] finite(String name, double[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!Double.isFinite(values[i])) {
        throw new InvalidInputException(name + " " + i + " is " + values[i] + ".");
      }
    }
    return values.clone();
  }

  static double[] nonNegative(String name, double[] values, int rows) {
    if (values.length != rows) {
      String plural = Character.toLowerCase(name.charAt(0)) + name.substring(1) + "s";
      throw new InvalidInputException(
          "There are " + values.length + " " + plural + " for " + rows + " rows.");
    }
    for (int i = 0; i < rows; i++) {
      if (!(values[i] >= 0 && values[i] < Double.POSITIVE_INFINITY)) {
        throw new InvalidInputException(
            name + " " + i + " must be finite and at least 0, not " + values[i] + ".");
      }
    }
    return values.clone();
  }
}
