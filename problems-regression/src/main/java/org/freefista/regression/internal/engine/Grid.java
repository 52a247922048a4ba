package org.freefista.regression.internal.engine;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;

/** Values of l1 that fall geometrically from {@code first} to {@code last}, and on at that rate. */
record Grid(double first, double last, int points) {
  /**
   * Returns the grid from l1_max down to an l1 or, if that is open, to a depth that suits the data.
   */
  static Grid of(double largest, OptionalDouble l1, boolean wide, int points) {
    if (points < 1) {
      throw new InvalidInputException("A path needs at least 1 point, not " + points + ".");
    }
    // With an l1_max of 0, every l1 gives the same model.
    double l1Max = largest > 0 ? largest : 1;
    // Wide data can be fitted exactly, so their loss has little left to lose below a hundredth.
    double last = l1.orElse(l1Max * (wide ? 1e-2 : 1e-4));
    if (last == 0 && points > 1) {
      throw new InvalidInputException(
          "A path falls geometrically, so it cannot end at an l1 of 0. Give a small"
              + " --l1-fraction.");
    }
    return new Grid(Math.max(l1Max, last), last, points);
  }

  /** Returns the number of steps from the first value down to this one, or 0 if that is 0. */
  int stepsTo(double l1) {
    return l1 == 0 ? 0 : (int) ((points - 1) * Math.log(l1 / first) / Math.log(last / first));
  }

  double l1(int point) {
    return point == points - 1 ? last : first * Math.pow(last / first, point / (points - 1.0));
  }
}
