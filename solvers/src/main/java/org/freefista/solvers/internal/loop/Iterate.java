package org.freefista.solvers.internal.loop;

import java.util.OptionalDouble;
import org.freefista.core.Backtracker;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;

/** The vectors of a run, and the trial x⁺ = T_τ(y) that is made from them. */
public final class Iterate implements Backtracker.Trial {
  private final Kernels kernels = Kernels.best();
  private final Evaluator evaluator;
  private final double[] gradient;
  private final double[] moved;
  private final Point extrapolated;
  private Point x;
  private Point previous;
  private Point candidate;

  /** The origin of the latest trial: the extrapolated point, or x itself with no momentum. */
  private Point y;

  private double step;
  private double squaredDistance;
  private double divergence;
  private boolean hasDivergence;

  /** Starts at a copy of a point. */
  public Iterate(Evaluator evaluator, double[] start) {
    this.evaluator = evaluator;
    gradient = new double[start.length];
    moved = new double[start.length];
    x = new Point(start.length, evaluator.imageLength());
    previous = new Point(start.length, evaluator.imageLength());
    candidate = new Point(start.length, evaluator.imageLength());
    extrapolated = new Point(start.length, evaluator.imageLength());
    y = extrapolated;
    moveTo(start);
  }

  /** Jumps to a point, with no memory of the way there. */
  public void moveTo(double[] values) {
    System.arraycopy(values, 0, x.values, 0, values.length);
    evaluator.map(x);
    x.forgetValues();
    previous.extrapolate(x, 0, x);
    y = extrapolated;
  }

  /** Returns a new array with the nearest point where h is finite: the prox of a vanishing step. */
  public static double[] projected(Problem problem, double[] point) {
    double[] nearest = new double[point.length];
    problem.prox(point, Double.MIN_NORMAL, nearest);
    return nearest;
  }

  /** Computes y = x + β (x − x_prev) and x⁺ = prox(y − τ ∇f(y)); returns whether all is finite. */
  boolean propose(double momentum, double trialStep) {
    boolean hasGradient = momentum == 0 && y == x;
    y = momentum == 0 ? x : extrapolated;
    if (momentum != 0) {
      extrapolated.extrapolate(x, momentum, previous);
    }
    step = trialStep;
    OptionalDouble taken = evaluator.trial(y, step, candidate);
    hasDivergence = taken.isPresent();
    divergence = taken.orElse(Double.NaN);
    if (taken.isEmpty() && !forwardBackward(hasGradient)) {
      return false;
    }
    candidate.forgetValues();
    squaredDistance = kernels.squaredDistance(candidate.values, y.values);
    if (!Double.isFinite(squaredDistance)) {
      return false;
    }
    evaluator.map(candidate);
    return true;
  }

  private boolean forwardBackward(boolean hasGradient) {
    if (!hasGradient) {
      evaluator.gradient(y, gradient);
    }
    if (!kernels.descend(y.values, step, gradient, moved)) {
      return false;
    }
    evaluator.prox(moved, step, candidate.values);
    return true;
  }

  /** Returns false if D is known, and is not finite. */
  boolean staysInDomain() {
    return !hasDivergence || Double.isFinite(divergence);
  }

  /** Makes the trial the new x. */
  void accept() {
    Point spare = previous;
    previous = x;
    x = candidate;
    candidate = spare;
  }

  @Override
  public double step() {
    return step;
  }

  @Override
  public double squaredDistance() {
    return squaredDistance;
  }

  @Override
  public double divergence() {
    if (!hasDivergence) {
      try {
        divergence = evaluator.divergence(candidate, y, gradient);
      } catch (RuntimeException thrown) {
        throw new ProblemFailure(thrown);
      }
      hasDivergence = true;
    }
    return divergence;
  }

  /** Returns x itself, which the next iteration overwrites. */
  public double[] values() {
    return x.values;
  }

  public double objective() {
    if (Double.isNaN(x.objective)) {
      x.objective = evaluator.objective(x);
    }
    return x.objective;
  }

  /** Returns a new array with ∇f(x). */
  public double[] gradient() {
    double[] out = new double[gradient.length];
    evaluator.gradient(x, out);
    return out;
  }

  /** Returns the gap at x, as {@link Evaluator#gap} does. */
  public OptionalDouble gap(boolean thorough) {
    return evaluator.gap(x, objective(), thorough);
  }

  double uphill() {
    return kernels.dotOfDifferences(y.values, x.values, x.values, previous.values);
  }

  /** Returns ‖y − T_τ(y)‖/τ for the accepted trial, as computed. */
  public double gradientMapping() {
    return Math.sqrt(squaredDistance) / step;
  }

  /** Returns how much of the gradient mapping rounding can hide: a step too short to change y. */
  public double mappingUncertainty() {
    return (Math.ulp(1.0) * Math.sqrt(kernels.dot(y.values, y.values))
            + Math.sqrt(Double.MIN_NORMAL))
        / step;
  }
}
