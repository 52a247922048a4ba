package org.freefista.core.penalty;

import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.kernel.Kernels;

/**
 * The penalty Σ l1ⱼ |xⱼ| + (l2ⱼ/2) xⱼ², subject to lowerⱼ ≤ xⱼ ≤ upperⱼ. This is the family that
 * the tuned path handles. Instances come from {@link Penalties}, copy the arrays they are given,
 * and are immutable and thread-safe.
 */
public final class SeparablePenalty implements Penalty {
  private static final Kernels KERNELS = Kernels.best();

  private final PerCoordinate l1;
  private final PerCoordinate l2;
  private final PerCoordinate lower;
  private final PerCoordinate upper;
  private final int length;
  private final boolean onlyL1;

  /** Whether h grows in every direction, so that its conjugate is finite around zero. */
  private final boolean coercive;

  SeparablePenalty(PerCoordinate l1) {
    this(
        l1.requireWeights("l1 weight"),
        PerCoordinate.of(0),
        PerCoordinate.of(Double.NEGATIVE_INFINITY),
        PerCoordinate.of(Double.POSITIVE_INFINITY));
  }

  private SeparablePenalty(
      PerCoordinate l1, PerCoordinate l2, PerCoordinate lower, PerCoordinate upper) {
    this.l1 = l1;
    this.l2 = l2;
    this.lower = lower;
    this.upper = upper;
    length = commonLength(l1, l2, lower, upper);
    onlyL1 =
        l2.isEverywhere(0)
            && lower.isEverywhere(Double.NEGATIVE_INFINITY)
            && upper.isEverywhere(Double.POSITIVE_INFINITY);
    boolean grows = true;
    for (int j = 0; j < Math.abs(length); j++) {
      double width = upper(j) - lower(j);
      if (!(width >= 0)) {
        throw new InvalidInputException(
            "No number lies between the bounds " + lower(j) + " and " + upper(j) + ".");
      }
      grows &= l1(j) > 0 || l2(j) > 0 || Double.isFinite(width);
    }
    coercive = grows;
  }

  /** Returns the penalties of consecutive blocks as one. */
  static SeparablePenalty joined(int[] sizes, List<SeparablePenalty> parts) {
    return new SeparablePenalty(
        PerCoordinate.joined(sizes, k -> parts.get(k).l1),
        PerCoordinate.joined(sizes, k -> parts.get(k).l2),
        PerCoordinate.joined(sizes, k -> parts.get(k).lower),
        PerCoordinate.joined(sizes, k -> parts.get(k).upper));
  }

  /** Returns this penalty with (weight/2) ‖x‖² added. */
  public SeparablePenalty plusSquares(double weight) {
    return plusSquares(PerCoordinate.of(weight));
  }

  /** Returns this penalty with Σ (weightsⱼ/2) xⱼ² added. */
  public SeparablePenalty plusSquares(double[] weights) {
    return plusSquares(PerCoordinate.of(weights));
  }

  private SeparablePenalty plusSquares(PerCoordinate weights) {
    commonLength(l2, weights);
    return new SeparablePenalty(l1, l2.plus(weights.requireWeights("l2 weight")), lower, upper);
  }

  /** Returns this penalty with these bounds, which may be infinite, on every coordinate. */
  public SeparablePenalty within(double least, double most) {
    return new SeparablePenalty(l1, l2, PerCoordinate.of(least), PerCoordinate.of(most));
  }

  /** Returns this penalty with bounds, which may be infinite, for each coordinate. */
  public SeparablePenalty within(double[] least, double[] most) {
    return new SeparablePenalty(l1, l2, PerCoordinate.of(least), PerCoordinate.of(most));
  }

  /** Returns the weight of |xⱼ|. */
  public double l1(int j) {
    return l1.at(j);
  }

  /** Returns the weight of xⱼ²/2. */
  public double l2(int j) {
    return l2.at(j);
  }

  /** Returns the lower bound of xⱼ. */
  public double lower(int j) {
    return lower.at(j);
  }

  /** Returns the upper bound of xⱼ. */
  public double upper(int j) {
    return upper.at(j);
  }

  @Override
  public double value(double[] x) {
    requireFit(x);
    if (onlyL1 && length < 0) {
      return l1.shared() * KERNELS.sumAbs(x);
    }
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      if (x[j] < lower(j) || x[j] > upper(j)) {
        return Double.POSITIVE_INFINITY;
      }
      sum += term(j, x[j]);
    }
    return sum;
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    requireFit(v);
    double[] weights = l1.each();
    if (weights == null) {
      KERNELS.softThreshold(v, step * l1.shared(), out);
    } else {
      KERNELS.softThreshold(v, step, weights, out);
    }
    if (onlyL1) {
      return;
    }
    if (!l2.isEverywhere(0)) {
      for (int j = 0; j < out.length; j++) {
        out[j] /= 1 + step * l2(j);
      }
    }
    for (int j = 0; j < out.length; j++) {
      out[j] = clamp(j, out[j]);
    }
  }

  @Override
  public Optional<Conjugate> conjugate() {
    return coercive ? Optional.of(new SeparableConjugate()) : Optional.empty();
  }

  private double term(int j, double x) {
    return l1(j) * Math.abs(x) + l2(j) / 2 * x * x;
  }

  private double clamp(int j, double x) {
    return Math.max(lower(j), Math.min(x, upper(j)));
  }

  private void requireFit(double[] x) {
    if (length >= 0) {
      Require.length(length, x.length);
    }
  }

  private static int commonLength(PerCoordinate... parameters) {
    int common = -1;
    for (PerCoordinate parameter : parameters) {
      if (common >= 0 && parameter.length() >= 0 && parameter.length() != common) {
        throw new InvalidInputException(
            "A penalty's arrays have the lengths " + common + " and " + parameter.length() + ".");
      }
      common = Math.max(common, parameter.length());
    }
    return common;
  }

  /** The conjugate, a sum over the coordinates of sup v x − term(x). */
  private final class SeparableConjugate implements Conjugate {
    @Override
    public double feasibleScale(double[] v) {
      if (onlyL1 && length < 0) {
        return l1.shared() / Math.max(KERNELS.maxAbs(v), l1.shared());
      }
      double scale = 1;
      for (int j = 0; j < v.length; j++) {
        if (scale * Math.abs(v[j]) > l1(j)
            && l2(j) == 0
            && Double.isInfinite(v[j] > 0 ? upper(j) : lower(j))) {
          scale = l1(j) / Math.abs(v[j]);
        }
      }
      return scale;
    }

    @Override
    public double value(double[] v, double scale) {
      if (onlyL1) {
        return 0;
      }
      double sum = 0;
      for (int j = 0; j < v.length; j++) {
        double slope = scale * v[j];
        double excess = Math.abs(slope) - l1(j);
        if (excess > 0 || lower(j) > 0 || upper(j) < 0) {
          double best = clamp(j, excess > 0 ? Math.copySign(excess / l2(j), slope) : 0);
          // Only rounding puts a feasible slope past l1 on an unbounded side.
          best = Double.isInfinite(best) && l2(j) == 0 ? clamp(j, 0) : best;
          sum += slope * best - term(j, best);
        }
      }
      return sum;
    }
  }
}
