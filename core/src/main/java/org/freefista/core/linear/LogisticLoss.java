package org.freefista.core.linear;

import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import org.freefista.core.InvalidInputException;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

/**
 * Σ wᵢ log(1 + exp(−bᵢ uᵢ)), for labels b of ±1. Nothing overflows at any margin.
 *
 * <p>Each function is a few short loops around the kernels for exp and log. The JIT compiler
 * vectorises loops this short by itself, and at a fraction of the cost of compiling vector code.
 */
final class LogisticLoss implements Loss {
  private static final Kernels KERNELS = Kernels.best();

  /** Below this change in a prediction, the Taylor series of D beats its closed form. */
  private static final double SMALL_CHANGE = 1.0 / 256;

  /** Above this change exp may overflow, and nothing cancels in the definition of D any more. */
  private static final double LARGE_CHANGE = 32;

  /** Up to this margin, exp stays finite. */
  private static final double LARGE_MARGIN = 600;

  private final double[] labels;
  private final double[] weights;

  /** Lent to one call at a time; a concurrent call makes its own. */
  private final AtomicReference<@Nullable Scratch> spare = new AtomicReference<>();

  private record Scratch(double[] first, double[] second, double[] third) {}

  LogisticLoss(double[] labels, double[] weights) {
    this.weights = RowValues.nonNegative("Weight", weights, labels.length);
    for (int i = 0; i < labels.length; i++) {
      if (Math.abs(labels[i]) != 1) {
        throw new InvalidInputException("Label " + i + " must be 1 or -1, not " + labels[i] + ".");
      }
    }
    this.labels = labels.clone();
  }

  @Override
  public int size() {
    return labels.length;
  }

  @Override
  public double value(double[] u) {
    Scratch scratch = borrow();
    double[] terms = scratch.second;
    lesserOdds(u, scratch.first);
    log1p(scratch.first, terms);
    for (int i = 0; i < u.length; i++) {
      terms[i] -= Math.min(labels[i] * u[i], 0);
    }
    return weightedSum(terms, scratch);
  }

  @Override
  public void slope(double[] u, double[] out) {
    KERNELS.multiply(labels, u, out);
    KERNELS.exp(out, out);
    for (int i = 0; i < u.length; i++) {
      out[i] = -weights[i] * labels[i] / (1 + out[i]);
    }
  }

  @Override
  public void curvature(double[] u, double[] out) {
    lesserOdds(u, out);
    for (int i = 0; i < u.length; i++) {
      out[i] = weights[i] * out[i] / ((1 + out[i]) * (1 + out[i]));
    }
  }

  /** D needs no labels, because the two classes' losses differ by a linear term. */
  @Override
  public double divergence(double[] u, double[] change) {
    double largest = KERNELS.maxAbs(change);
    Scratch scratch = borrow();
    double[] p = scratch.first;
    double[] q = scratch.second;
    probabilities(u, p, q);
    if (largest < SMALL_CHANGE) {
      series(change, p, q);
      return weightedSum(p, scratch);
    }
    closedForm(change, p, q, scratch.third);
    double sum = weightedSum(q, scratch);
    // The closed form overflows at huge changes, and has few digits if only tiny ones carry weight.
    if (largest < LARGE_MARGIN / 2 && sum > 1e-8 * (1 + largest) * KERNELS.sum(weights)) {
      return sum;
    }
    sum = 0;
    for (int i = 0; i < u.length; i++) {
      sum += weights[i] * divergence(u[i], change[i]);
    }
    return sum;
  }

  /** Writes σ(u) and σ(−u), each with all its digits. */
  private static void probabilities(double[] u, double[] p, double[] q) {
    for (int i = 0; i < u.length; i++) {
      p[i] = Math.max(-LARGE_MARGIN, Math.min(u[i], LARGE_MARGIN));
    }
    KERNELS.exp(p, p);
    for (int i = 0; i < u.length; i++) {
      q[i] = 1 / (1 + p[i]);
    }
    KERNELS.multiply(p, q, p);
  }

  /**
   * Leaves in p the Taylor series, whose coefficients are the cumulants of a Bernoulli variable.
   */
  private static void series(double[] e, double[] p, double[] q) {
    for (int i = 0; i < e.length; i++) {
      double variance = p[i] * q[i];
      q[i] = (q[i] - p[i]) * e[i];
      p[i] = variance;
    }
    for (int i = 0; i < e.length; i++) {
      double skew = q[i] * (1.0 / 6 + e[i] * e[i] * (1.0 / 120 - p[i] * 0.1));
      q[i] = 0.5 + skew + e[i] * e[i] * (1.0 / 24 - p[i] * 0.25);
    }
    for (int i = 0; i < e.length; i++) {
      p[i] *= q[i] * e[i] * e[i];
    }
  }

  /** Leaves in q the terms log(q + p exp e) − p e. */
  private static void closedForm(double[] e, double[] p, double[] q, double[] growth) {
    KERNELS.exp(e, growth);
    for (int i = 0; i < e.length; i++) {
      q[i] += p[i] * growth[i];
    }
    KERNELS.log(q, q);
    for (int i = 0; i < e.length; i++) {
      q[i] -= p[i] * e[i];
    }
  }

  /**
   * Returns D for one row: log(1 + p (exp e − 1)) − p e. Mirroring the row to u ≤ 0 keeps p = σ(u)
   * away from 1, where 1 − p would be rounding noise.
   */
  private static double divergence(double u, double change) {
    double at = -Math.abs(u);
    double e = u > 0 ? -change : change;
    double p = 1 / (1 + Math.exp(-at));
    if (e > LARGE_CHANGE) {
      return softplus(at + e) - softplus(at) - p * e;
    }
    double curved = p * Elementary.expRemainder(e);
    double rise = p * e + curved;
    return curved < 1 ? curved - Elementary.logRemainder(rise) : Elementary.log1p(rise) - p * e;
  }

  private static double softplus(double z) {
    return Math.max(z, 0) + Elementary.log1p(Math.exp(-Math.abs(z)));
  }

  /** Σ w (p log p + (1 − p) log(1 − p)), where p = −b θ/w must lie between 0 and 1. */
  @Override
  public double conjugate(double[] slopes) {
    for (int i = 0; i < slopes.length; i++) {
      double mass = -labels[i] * slopes[i];
      if (mass < 0 || mass > weights[i] * (1 + RowValues.ROUNDING)) {
        return Double.POSITIVE_INFINITY;
      }
    }
    Scratch scratch = borrow();
    double[] p = scratch.first;
    double[] terms = scratch.second;
    double[] logs = scratch.third;
    for (int i = 0; i < p.length; i++) {
      p[i] = Math.min(Math.abs(slopes[i]) / Math.max(weights[i], Double.MIN_NORMAL), 1);
    }
    // Each logarithm is held finite where its factor is 0.
    for (int i = 0; i < p.length; i++) {
      logs[i] = -Math.min(p[i], 1 - 0x1p-53);
    }
    log1p(logs, terms);
    for (int i = 0; i < p.length; i++) {
      logs[i] = Math.max(p[i], Double.MIN_NORMAL);
    }
    KERNELS.log(logs, logs);
    for (int i = 0; i < p.length; i++) {
      terms[i] = (1 - p[i]) * terms[i] + p[i] * logs[i];
    }
    return weightedSum(terms, scratch);
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(KERNELS.maxAbs(weights) / 4);
  }

  /** Writes exp(−|u|). */
  private static void lesserOdds(double[] u, double[] out) {
    for (int i = 0; i < u.length; i++) {
      out[i] = -Math.abs(u[i]);
    }
    KERNELS.exp(out, out);
  }

  /** Writes log(1 + z), corrected by what the rounding of 1 + z lost. */
  private static void log1p(double[] z, double[] out) {
    for (int i = 0; i < z.length; i++) {
      out[i] = 1 + z[i];
    }
    KERNELS.log(out, out);
    for (int i = 0; i < z.length; i++) {
      out[i] += (z[i] - ((1 + z[i]) - 1)) / (1 + z[i]);
    }
  }

  private Scratch borrow() {
    Scratch scratch = spare.getAndSet(null);
    int rows = labels.length;
    return scratch != null
        ? scratch
        : new Scratch(new double[rows], new double[rows], new double[rows]);
  }

  /** Sums the terms, and gives the scratch space back. */
  private double weightedSum(double[] terms, Scratch scratch) {
    double sum = KERNELS.dot(weights, terms);
    spare.set(scratch);
    return sum;
  }
}
