package org.freefista.poisson.internal.optics;

/** A round Gaussian, integrated over each pixel. */
public final class GaussianShape implements Shape {
  /** The normal distribution is tabulated so many times a σ, out to so many σ. */
  private static final int STEPS = 32;

  private static final int RANGE = 7;

  private static final double[] DENSITY = new double[2 * RANGE * STEPS + 1];
  private static final double[] CUMULATIVE = new double[DENSITY.length];

  static {
    for (int k = 0; k < DENSITY.length; k++) {
      double t = (double) k / STEPS - RANGE;
      DENSITY[k] = density(t);
      if (k > 0) {
        // Simpson's rule.
        double middle = density(t - 0.5 / STEPS);
        CUMULATIVE[k] = CUMULATIVE[k - 1] + (DENSITY[k - 1] + 4 * middle + DENSITY[k]) / 6 / STEPS;
      }
    }
  }

  /** The light that lies beyond is a twentieth of a quantum, or less. */
  @Override
  public double reach(Spot spot) {
    return spot.sigma() * Math.sqrt(2 * Math.log(Math.max(spot.light(), 300) * 2));
  }

  @Override
  public void draw(Spot spot, Box box, double[] out) {
    double[] across = profile(box.left() - spot.x(), box.width(), spot.sigma());
    double[] down = profile(box.top() - spot.y(), box.height(), spot.sigma());
    int at = 0;
    for (int y = 0; y < down.length; y += 3) {
      double share = spot.light() * down[y];
      double byPlace = spot.light() * down[y + 1];
      double byWidth = spot.light() * down[y + 2];
      for (int x = 0; x < across.length; x += 3, at += TERMS) {
        out[at + BY_X] = share * across[x + 1];
        out[at + BY_Y] = byPlace * across[x];
        out[at + LIGHT] = share * across[x];
        out[at + BY_WIDTH] = share * across[x + 2] + byWidth * across[x];
      }
    }
  }

  /**
   * Returns for each pixel of one axis its share, and that share's derivatives by place and log σ.
   */
  private static double[] profile(double firstEdge, int pixels, double sigma) {
    double[] profile = new double[3 * pixels];
    for (int edge = 0; edge <= pixels; edge++) {
      double t = (firstEdge + edge) / sigma;
      double place = Math.max(0, Math.min((t + RANGE) * STEPS, DENSITY.length - 1.000001));
      int k = (int) place;
      double part = place - k;
      // The cubic with the right values and slopes at both ends of the step.
      double rise = (CUMULATIVE[k + 1] - CUMULATIVE[k]) * STEPS;
      double square = 3 * rise - 2 * DENSITY[k] - DENSITY[k + 1];
      double cube = DENSITY[k] + DENSITY[k + 1] - 2 * rise;
      double below = CUMULATIVE[k] + part * (DENSITY[k] + part * (square + part * cube)) / STEPS;
      double density = DENSITY[k] + part * (2 * square + 3 * part * cube);
      if (edge > 0) {
        profile[3 * edge - 3] += below;
        profile[3 * edge - 2] -= density / sigma;
        profile[3 * edge - 1] -= density * t;
      }
      if (edge < pixels) {
        profile[3 * edge] = -below;
        profile[3 * edge + 1] = density / sigma;
        profile[3 * edge + 2] = density * t;
      }
    }
    return profile;
  }

  private static double density(double t) {
    return Math.exp(-t * t / 2) / Math.sqrt(2 * Math.PI);
  }
}
