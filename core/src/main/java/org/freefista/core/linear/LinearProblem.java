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
import org.jspecify.annotations.Nullable;

/**
 * The problem with f(x, c) = loss(Ax + c) + Σ (ridgeⱼ/2) xⱼ² and h = penalty(x). The intercept c,
 * if there is one, is the last coordinate and is not penalised.
 *
 * <p>If the loss has K outputs and A has p columns, each output has its own coefficients and
 * intercept. Coefficient j of output k lies at the index k · p + j, and the K intercepts come last.
 * The penalty, the ridge and the start then have the length K · p.
 *
 * <p>The form gives an exact D, a bound on L if the loss's curvature is bounded, and a duality gap
 * unless the penalty has no conjugate or leaves too many columns free. A solver keeps Ax beside x;
 * with a {@link ColumnOperator} and a separable or a group penalty, the method {@code auto} takes
 * the tuned path. Instances are immutable, and as thread-safe as their parts.
 */
public final class LinearProblem implements Problem {
  private final Data data;
  private final Loss loss;
  private final LinearOperator operator;
  private final Penalty penalty;
  private final double @Nullable [] ridge;
  private final boolean intercept;
  private final OptionalDouble lipschitzBound;
  private final double[] start;
  private final boolean sharing;

  /** What all problems that stem from one call of {@link #of} have in common. */
  private record Data(
      Loss loss, LinearOperator design, LinearOperator operator, SolverCache cache) {}

  private LinearProblem(
      Data data,
      Penalty penalty,
      double @Nullable [] ridge,
      boolean intercept,
      OptionalDouble lipschitzBound,
      double[] start,
      boolean sharing) {
    this.data = data;
    loss = data.loss;
    operator = data.operator;
    this.penalty = penalty;
    this.ridge = ridge;
    this.intercept = intercept;
    this.lipschitzBound = lipschitzBound;
    this.start = start;
    this.sharing = sharing;
  }

  /** Returns the problem loss(Ax) + penalty(x). */
  public static LinearProblem of(Loss loss, LinearOperator operator, Penalty penalty) {
    int outputs = loss.outputs();
    if (loss.size() != (long) operator.rows() * outputs) {
      throw new InvalidInputException(
          "The loss has "
              + loss.size()
              + " terms, but the operator has "
              + operator.rows()
              + (outputs == 1 ? " rows." : " rows of " + outputs + " outputs."));
    }
    if (outputs > 1 && (operator.columns() + 1L) * outputs > Integer.MAX_VALUE - 8) {
      throw new InvalidInputException(
          operator.columns() + " columns for each of " + outputs + " outputs are too many.");
    }
    LinearOperator whole = outputs == 1 ? operator : new PerOutput(operator, outputs);
    Data data = new Data(loss, operator, whole, new SolverCache());
    return new LinearProblem(
        data, penalty, null, false, OptionalDouble.empty(), new double[0], false);
  }

  /**
   * Returns this problem with another penalty, as for the next point of a path. The problems that
   * stem in this way from one call of {@link #of} share a {@link #cache}, so the work of solving
   * one, and its solution within the tolerance, may depend on which were solved before.
   */
  public LinearProblem withPenalty(Penalty other) {
    return new LinearProblem(data, other, ridge, intercept, lipschitzBound, start, true);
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
        data, penalty, any ? weights.clone() : null, intercept, lipschitzBound, start, sharing);
  }

  /** Returns this problem with an unpenalised intercept for each output, after x. */
  public LinearProblem withIntercept() {
    return new LinearProblem(data, penalty, ridge, true, lipschitzBound, start, sharing);
  }

  /** Returns this problem with a known bound on L, in place of one found by power iteration. */
  public LinearProblem withLipschitzBound(double bound) {
    if (!(bound > 0 && Double.isFinite(bound))) {
      throw new InvalidInputException(
          "A bound on L must be finite and above 0, not " + bound + ".");
    }
    return new LinearProblem(
        data, penalty, ridge, intercept, OptionalDouble.of(bound), start, sharing);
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
    return new LinearProblem(data, penalty, ridge, intercept, lipschitzBound, x.clone(), sharing);
  }

  /** Returns the loss. */
  public Loss loss() {
    return loss;
  }

  /** Returns the number of outputs in each row. */
  public int outputs() {
    return loss.outputs();
  }

  /** Returns A as it was given, which serves each output. */
  public LinearOperator design() {
    return data.design;
  }

  /** Returns the map from all coefficients to all predictions: with one output, A. */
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

  /** Returns the number of intercepts: none, or one for each output. */
  public int intercepts() {
    return intercept ? outputs() : 0;
  }

  /** Returns the cache of a problem that was made by {@link #withPenalty}. */
  public Optional<SolverCache> cache() {
    return sharing ? Optional.of(data.cache) : Optional.empty();
  }

  /** Returns the scratch space of one solve. It serves Free-FISTA's solvers, and is not API. */
  public LinearWorkspace newWorkspace() {
    return new Workspace(this);
  }

  /** Returns the dual problem of one solve. It serves Free-FISTA's solvers, and is not API. */
  public LinearDual newDual() {
    return new FenchelDual(this);
  }

  @Override
  public int dimension() {
    return operator.columns() + intercepts();
  }

  @Override
  public double[] start() {
    return Arrays.copyOf(start, dimension());
  }

  @Override
  public double smoothValue(double[] x) {
    LinearWorkspace workspace = newWorkspace();
    return workspace.smoothValue(x, workspace.predict(x));
  }

  @Override
  public void gradient(double[] x, double[] out) {
    LinearWorkspace workspace = newWorkspace();
    workspace.gradient(x, workspace.predict(x), out);
  }

  @Override
  public double penaltyValue(double[] x) {
    return newWorkspace().penaltyValue(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    newWorkspace().prox(v, step, out);
  }

  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    LinearWorkspace workspace = newWorkspace();
    double[] change = new double[x.length];
    Kernels.best().addScaled(x, -1, y, change);
    return OptionalDouble.of(
        loss.divergence(workspace.predict(y), workspace.predict(change))
            + workspace.ridgeValue(change));
  }

  @Override
  public OptionalDouble gap(double[] x) {
    LinearWorkspace workspace = newWorkspace();
    LinearDual dual = newDual();
    if (!dual.exists()) {
      return OptionalDouble.empty();
    }
    double[] u = workspace.predict(x);
    double objective = workspace.smoothValue(x, u) + workspace.penaltyValue(x);
    double bound = Math.max(dual.lowerBound(x, u, true), dual.leastValue());
    return OptionalDouble.of(Math.max(objective - bound, 0) + dual.rounding());
  }

  @Override
  public OptionalDouble lipschitzBound() {
    OptionalDouble curvature = loss.curvatureBound();
    if (lipschitzBound.isPresent() || curvature.isEmpty()) {
      return lipschitzBound;
    }
    double bound =
        curvature.getAsDouble() * newWorkspace().squaredNorm()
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
