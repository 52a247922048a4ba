package org.freefista.core.linear;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.internal.LinearDual;
import org.freefista.core.internal.LinearWorkspace;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.SeparablePenalty;
import org.jspecify.annotations.Nullable;

/**
 * The problem with f(x, c) = loss(Ax + c) + Σ (ridgeⱼ/2) xⱼ² and h = penalty(x). The intercept c,
 * if there is one, is the last coordinate and is not penalised.
 *
 * <p>The form gives an exact D, a bound on L if the loss's curvature is bounded, and a duality gap
 * if the penalty and the ridge together grow in every direction. A solver keeps Ax beside x; with a
 * {@link ColumnOperator} and a {@link SeparablePenalty}, the method {@code auto} takes the tuned
 * path. Instances are immutable, and as thread-safe as their parts.
 */
public final class LinearProblem implements Problem {
  private final Loss loss;
  private final LinearOperator operator;
  private final Penalty penalty;
  private final double @Nullable [] ridge;
  private final boolean intercept;
  private final OptionalDouble lipschitzBound;
  private final double[] start;

  private LinearProblem(
      Loss loss,
      LinearOperator operator,
      Penalty penalty,
      double @Nullable [] ridge,
      boolean intercept,
      OptionalDouble lipschitzBound,
      double[] start) {
    if (loss.size() != operator.rows()) {
      throw new InvalidInputException(
          "The loss has "
              + loss.size()
              + " terms, but the operator has "
              + operator.rows()
              + " rows.");
    }
    this.loss = loss;
    this.operator = operator;
    this.penalty = penalty;
    this.ridge = ridge;
    this.intercept = intercept;
    this.lipschitzBound = lipschitzBound;
    this.start = start;
  }

  /** Returns the problem loss(Ax) + penalty(x). */
  public static LinearProblem of(Loss loss, LinearOperator operator, Penalty penalty) {
    return new LinearProblem(
        loss, operator, penalty, null, false, OptionalDouble.empty(), new double[0]);
  }

  /** Returns this problem with the ridge (weight/2) ‖x‖² in f. */
  public LinearProblem withRidge(double weight) {
    double[] weights = new double[operator.columns()];
    Arrays.fill(weights, weight);
    return withRidge(weights);
  }

  /** Returns this problem with the ridge Σ (weightsⱼ/2) xⱼ² in f. The array is copied. */
  public LinearProblem withRidge(double[] weights) {
    if (weights.length != operator.columns()) {
      throw new InvalidInputException(
          "The ridge has "
              + weights.length
              + " weights, but the operator has "
              + operator.columns()
              + " columns.");
    }
    boolean any = false;
    for (double weight : weights) {
      if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
        throw new InvalidInputException(
            "A ridge weight must be finite and at least 0, not " + weight + ".");
      }
      any |= weight > 0;
    }
    return new LinearProblem(
        loss, operator, penalty, any ? weights.clone() : null, intercept, lipschitzBound, start);
  }

  /** Returns this problem with an unpenalised intercept as one more, last coordinate. */
  public LinearProblem withIntercept() {
    return new LinearProblem(loss, operator, penalty, ridge, true, lipschitzBound, start);
  }

  /** Returns this problem with a known bound on L, in place of one found by power iteration. */
  public LinearProblem withLipschitzBound(double bound) {
    if (!(bound > 0 && Double.isFinite(bound))) {
      throw new InvalidInputException(
          "A bound on L must be finite and above 0, not " + bound + ".");
    }
    return new LinearProblem(
        loss, operator, penalty, ridge, intercept, OptionalDouble.of(bound), start);
  }

  /**
   * Returns this problem with another start than x = 0, for a loss whose domain leaves that out.
   * The array is copied; an intercept is not part of it, and starts at 0.
   */
  public LinearProblem withStart(double[] x) {
    if (x.length != operator.columns() || !Arrays.stream(x).allMatch(Double::isFinite)) {
      throw new InvalidInputException(
          "The start must be " + operator.columns() + " finite numbers.");
    }
    return new LinearProblem(loss, operator, penalty, ridge, intercept, lipschitzBound, x.clone());
  }

  /** Returns the loss. */
  public Loss loss() {
    return loss;
  }

  /** Returns A, without the intercept's column. */
  public LinearOperator operator() {
    return operator;
  }

  /** Returns the penalty, which does not see the intercept. */
  public Penalty penalty() {
    return penalty;
  }

  /** Returns a copy of the ridge's weights, if any is above 0. */
  public Optional<double[]> ridge() {
    return ridge == null ? Optional.empty() : Optional.of(ridge.clone());
  }

  /** Returns whether the last coordinate is an intercept. */
  public boolean hasIntercept() {
    return intercept;
  }

  @Override
  public int dimension() {
    return operator.columns() + (intercept ? 1 : 0);
  }

  @Override
  public double[] start() {
    return Arrays.copyOf(start, dimension());
  }

  @Override
  public double smoothValue(double[] x) {
    LinearWorkspace workspace = new LinearWorkspace(this);
    return workspace.smoothValue(x, workspace.predict(x));
  }

  @Override
  public void gradient(double[] x, double[] out) {
    LinearWorkspace workspace = new LinearWorkspace(this);
    workspace.gradient(x, workspace.predict(x), out);
  }

  @Override
  public double penaltyValue(double[] x) {
    return new LinearWorkspace(this).penaltyValue(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    new LinearWorkspace(this).prox(v, step, out);
  }

  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    LinearWorkspace workspace = new LinearWorkspace(this);
    double[] change = new double[x.length];
    Kernels.best().addScaled(x, -1, y, change);
    return OptionalDouble.of(
        loss.divergence(workspace.predict(y), workspace.predict(change))
            + workspace.ridgeValue(change));
  }

  @Override
  public OptionalDouble gap(double[] x) {
    LinearWorkspace workspace = new LinearWorkspace(this);
    LinearDual dual = new LinearDual(this);
    if (!dual.exists()) {
      return OptionalDouble.empty();
    }
    double[] u = workspace.predict(x);
    double objective = workspace.smoothValue(x, u) + workspace.penaltyValue(x);
    return OptionalDouble.of(Math.max(objective - dual.lowerBound(x, u), 0));
  }

  @Override
  public OptionalDouble lipschitzBound() {
    OptionalDouble curvature = loss.curvatureBound();
    if (lipschitzBound.isPresent() || curvature.isEmpty()) {
      return lipschitzBound;
    }
    double bound =
        curvature.getAsDouble() * new LinearWorkspace(this).squaredNorm()
            + (ridge == null ? 0 : Kernels.best().maxAbs(ridge));
    // Any step suits an f that is linear.
    return OptionalDouble.of(bound == 0 ? 1 : bound);
  }

  @Override
  public OptionalDouble strongConvexity() {
    double least = ridge == null || intercept ? 0 : Arrays.stream(ridge).min().orElse(0);
    return least > 0 ? OptionalDouble.of(least) : OptionalDouble.empty();
  }
}
