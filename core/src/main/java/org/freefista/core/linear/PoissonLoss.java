package org.freefista.core.linear;

import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;

/**
 * Σ Mᵢ log(Mᵢ/μᵢ) − Mᵢ + μᵢ, with the weighted count M = w y and the weighted mean μ = exp(u +
 * offset). The offset log(w · exposure) is −∞ in a weightless row, so that none can overflow.
 */
final class PoissonLoss implements Loss {
  private final double[] masses;
  private final double[] offsets;

  /** The predictions that fit the counts exactly, where those are above 0. */
  private final double[] fitting;

  PoissonLoss(double[] counts, double[] exposures, double[] weights) {
    int rows = counts.length;
    masses = RowValues.nonNegative("Count", counts, rows);
    fitting = RowValues.nonNegative("Exposure", exposures, rows);
    offsets = RowValues.nonNegative("Weight", weights, rows);
    for (int i = 0; i < rows; i++) {
      if (exposures[i] == 0 && counts[i] > 0) {
        throw new InvalidInputException(
            "Row " + i + " has the count " + counts[i] + " but an exposure of 0.");
      }
      masses[i] *= weights[i];
      offsets[i] = Math.log(weights[i]) + Math.log(exposures[i]);
      fitting[i] = masses[i] > 0 ? Math.log(masses[i]) - offsets[i] : 0;
    }
  }

  @Override
  public int size() {
    return masses.length;
  }

  @Override
  public double value(double[] u) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      double excess = u[i] - fitting[i];
      sum +=
          masses[i] > 0 && excess < 1
              ? masses[i] * Elementary.expRemainder(excess)
              : Math.exp(u[i] + offsets[i]) - masses[i] * (1 + excess);
    }
    return sum;
  }

  @Override
  public void slope(double[] u, double[] out) {
    curvature(u, out);
    Kernels.best().addScaled(out, -1, masses, out);
  }

  @Override
  public void curvature(double[] u, double[] out) {
    Kernels.best().addScaled(u, 1, offsets, out);
    Kernels.best().exp(out, out);
  }

  @Override
  public double divergence(double[] u, double[] change) {
    double sum = 0;
    for (int i = 0; i < u.length; i++) {
      double mean = Math.exp(u[i] + offsets[i]);
      sum +=
          change[i] < 1
              ? mean * Elementary.expRemainder(change[i])
              : Math.exp(u[i] + offsets[i] + change[i]) - mean * (1 + change[i]);
    }
    return sum;
  }

  @Override
  public double conjugate(double[] slopes) {
    double sum = 0;
    for (int i = 0; i < slopes.length; i++) {
      double slope = slopes[i];
      double mean = masses[i] + slope;
      if (mean < -RowValues.ROUNDING * masses[i]) {
        return Double.POSITIVE_INFINITY;
      }
      if (masses[i] > 0) {
        sum += slope * (fitting[i] - 1);
        sum += mean <= 0 ? 0 : mean * Elementary.log1p(slope / masses[i]);
      } else if (slope != 0) {
        sum += slope * (Math.log(slope) - offsets[i] - 1);
      }
    }
    return sum;
  }
}
