package org.freefista.core.penalty;

import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;

/** The constraint x ≥ 0 with Σ x = total. */
record SimplexPenalty(double total) implements Penalty, Penalty.Conjugate {
  /** A projection meets the sum only to rounding. */
  private static final double SLACK = 1e-9;

  SimplexPenalty {
    if (!(total > 0 && Double.isFinite(total))) {
      throw new InvalidInputException("A simplex needs a finite total above 0, not " + total + ".");
    }
  }

  @Override
  public double value(double[] x) {
    double sum = 0;
    for (double value : x) {
      sum += value < 0 ? Double.POSITIVE_INFINITY : value;
    }
    return Math.abs(sum - total) <= SLACK * total ? 0 : Double.POSITIVE_INFINITY;
  }

  @Override
  public double value(double[] v, double scale) {
    return total * scale * max(v);
  }

  /** Michelot's method: raise the level until the entries above it sum to the total. */
  @Override
  public void prox(double[] v, double step, double[] out) {
    // Measuring from the largest entry keeps the sum accurate when v is huge.
    double top = max(v);
    double level = -total;
    int above = v.length + 1;
    while (true) {
      double sum = 0;
      int count = 0;
      for (double value : v) {
        if (value - top > level) {
          sum += value - top;
          count++;
        }
      }
      if (count >= above) {
        break;
      }
      above = count;
      level = (sum - total) / count;
    }
    for (int j = 0; j < v.length; j++) {
      out[j] = Math.max(v[j] - top - level, 0);
    }
  }

  @Override
  public Optional<Conjugate> conjugate() {
    return Optional.of(this);
  }

  @Override
  public double feasibleScale(double[] v) {
    return 1;
  }

  private static double max(double[] v) {
    double max = Double.NEGATIVE_INFINITY;
    for (double value : v) {
      max = Math.max(max, value);
    }
    return max;
  }
}
