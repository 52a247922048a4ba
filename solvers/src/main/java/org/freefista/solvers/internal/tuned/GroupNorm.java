package org.freefista.solvers.internal.tuned;

/**
 * The term weight · ‖units ∘ z‖₂ on some coordinates. The units let every coordinate have its own
 * scale, so that columns of any size may share a group.
 *
 * @param members the positions of the coordinates
 */
record GroupNorm(double weight, int[] members, double[] units) {
  private static final int MAX_STEPS = 60;

  /** Newton's method doubles its digits, so after a step this short all of them are right. */
  private static final double LAST_STEP = 1e-8;

  /** Returns the same term as a function of scales ∘ z. */
  GroupNorm scaled(double[] scales) {
    double[] newUnits = new double[units.length];
    for (int m = 0; m < units.length; m++) {
      newUnits[m] = units[m] / scales[members[m]];
    }
    return new GroupNorm(weight, members, newUnits);
  }

  /** Returns ⟨units ∘ a, units ∘ b⟩. */
  double dot(double[] a, double[] b) {
    double sum = 0;
    for (int m = 0; m < units.length; m++) {
      sum += (units[m] * a[members[m]]) * (units[m] * b[members[m]]);
    }
    return sum;
  }

  double norm(double[] z) {
    return Math.sqrt(dot(z, z));
  }

  /** Returns the term at one point less that at another, with no cancellation. */
  double change(double[] from, double[] to) {
    double squares = 0;
    for (int m = 0; m < units.length; m++) {
      int a = members[m];
      squares += units[m] * (to[a] - from[a]) * (units[m] * (to[a] + from[a]));
    }
    return squares == 0 ? 0 : weight * squares / (norm(to) + norm(from));
  }

  /** Replaces v by its prox: vₘ r/(r + t unitsₘ²), where r is the norm of the result. */
  void prox(double[] v, double step) {
    double threshold = step * weight;
    double radius = radius(v, threshold);
    for (int m = 0; m < units.length; m++) {
      v[members[m]] =
          radius == 0 ? 0 : v[members[m]] * (radius / (radius + threshold * units[m] * units[m]));
    }
  }

  /**
   * Solves φ(r) = Σ (unitsₘ vₘ/(r + t unitsₘ²))² = 1, or returns 0 if φ(0) ≤ 1. As 1/√φ is concave
   * and nearly linear, Newton's steps on it rise to the root; with equal units the first one hits.
   */
  private double radius(double[] v, double threshold) {
    double radius = 0;
    for (int step = 0; step < MAX_STEPS; step++) {
      double sum = 0;
      double slope = 0;
      for (int m = 0; m < units.length; m++) {
        double inverse = 1 / (radius + threshold * units[m] * units[m]);
        double ratio = units[m] * v[members[m]] * inverse;
        sum += ratio * ratio;
        slope += ratio * ratio * inverse;
      }
      if (sum <= 1) {
        break;
      }
      double rise = (Math.sqrt(sum) - 1) * (sum / slope);
      radius += rise;
      if (!(rise > LAST_STEP * radius)) {
        break;
      }
    }
    return radius;
  }

  /** Adds the gradient at a point where the norm is above 0. */
  void addGradient(double[] z, double[] out) {
    double norm = norm(z);
    for (int m = 0; m < units.length; m++) {
      out[members[m]] += weight * units[m] * (units[m] * z[members[m]] / norm);
    }
  }

  /**
   * Adds the Hessian at such a point to a lower triangle.
   *
   * @param order the position of each of the triangle's rows, ascending
   */
  void addHessian(double[] z, int[] order, double[][] triangle) {
    double norm = norm(z);
    int[] rows = Indices.positions(members, order);
    for (int m = 0; m < rows.length; m++) {
      for (int n = 0; rows[m] >= 0 && n <= m; n++) {
        if (rows[n] >= 0) {
          double radial = (units[m] * z[members[m]] / norm) * (units[n] * z[members[n]] / norm);
          triangle[rows[m]][rows[n]] +=
              weight * units[m] * (units[n] / norm) * ((m == n ? 1 : 0) - radial);
        }
      }
    }
  }
}
