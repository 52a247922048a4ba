package org.freefista.core.linear;

/** Functions near their zeros, from exp and log, which unlike expm1 and log1p are intrinsics. */
final class Elementary {
  private Elementary() {}

  /** Returns log(1 + z). The quotient undoes the rounding of 1 + z. */
  static double log1p(double z) {
    double sum = 1 + z;
    return sum == 1 || sum == Double.POSITIVE_INFINITY ? z : Math.log(sum) * (z / (sum - 1));
  }

  /** Returns exp e − 1 − e. */
  static double expRemainder(double e) {
    if (!(Math.abs(e) < 0.125)) {
      return Math.exp(e) - 1 - e;
    }
    double series = 1.0 / 40320 + e * (1.0 / 362880 + e * (1.0 / 3628800));
    series = 1.0 / 120 + e * (1.0 / 720 + e * (1.0 / 5040 + e * series));
    return e * e * (0.5 + e * (1.0 / 6 + e * (1.0 / 24 + e * series)));
  }

  /** Returns z − log(1 + z). */
  static double logRemainder(double z) {
    if (!(Math.abs(z) < 1.0 / 256)) {
      return z - log1p(z);
    }
    return z * z * (0.5 - z * (1.0 / 3 - z * (0.25 - z * (0.2 - z * (1.0 / 6 - z * (1.0 / 7))))));
  }
}
