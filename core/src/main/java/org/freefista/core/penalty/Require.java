package org.freefista.core.penalty;

import org.freefista.core.InvalidInputException;

/** The checks of arguments that the penalties share. */
final class Require {
  private Require() {}

  static double weight(String name, double value) {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new InvalidInputException(
          "The " + name + " must be finite and at least 0, not " + value + ".");
    }
    return value;
  }

  static void grid(int rows, int columns) {
    if (rows < 1 || columns < 1 || (long) rows * columns > Integer.MAX_VALUE / 2) {
      throw new InvalidInputException(
          "A penalty cannot have " + rows + " rows and " + columns + " columns.");
    }
  }

  static void length(int expected, int actual) {
    if (expected != actual) {
      throw new InvalidInputException(
          "The penalty has " + expected + " coordinates, but the problem has " + actual + ".");
    }
  }
}
