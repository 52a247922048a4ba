package org.freefista.solvers.internal.loop;

import java.util.Optional;
import java.util.OptionalDouble;
import org.freefista.core.Backtracker;
import org.freefista.core.Iteration.Secant;
import org.freefista.core.Problem;
import org.freefista.core.StepRule.Overshoot;
import org.freefista.core.kernel.Kernels;
import org.jspecify.annotations.Nullable;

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

  /** Where the latest trial took the gradient: the extrapolated point, or x itself. */
  private Point y;

  /** The origin of the latest trial if it overshot, and so did not start where the gradient is. */
  private double[] origin = new double[0];

  private double stretch = Double.NaN;

  /** Whether the latest accepted trial was declined, so that x and its predecessor are swapped. */
  private boolean stayed;

  private boolean hasGradient;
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
  boolean propose(double momentum, @Nullable Overshoot overshoot, double trialStep) {
    Point at = momentum == 0 || overshoot != null ? x : extrapolated;
    hasGradient &= at == x && y == x;
    y = at;
    if (y == extrapolated) {
      extrapolated.extrapolate(x, momentum, previous);
    }
    step = trialStep;
    stretch = overshoot == null ? Double.NaN : overshoot.stretch();
    OptionalDouble taken =
        overshoot == null ? evaluator.trial(y, step, candidate) : OptionalDouble.empty();
    hasDivergence = taken.isPresent();
    divergence = taken.orElse(Double.NaN);
    boolean finite =
        overshoot == null
            ? taken.isPresent() || forwardBackward(y.values, step)
            : forwardBackward(recoiled(momentum, overshoot.recoil()), stretch * step);
    candidate.forgetValues();
    squaredDistance = finite ? kernels.squaredDistance(candidate.values, y.values) : Double.NaN;
    if (!Double.isFinite(squaredDistance)) {
      return false;
    }
    evaluator.map(candidate);
    return true;
  }

  /** Returns the next origin, x + β (x − x_prev) + recoil · (origin − x). */
  private double[] recoiled(double momentum, double recoil) {
    if (origin.length == 0) {
      origin = x.values.clone();
    }
    kernels.addScaled(origin, -1, x.values, moved);
    kernels.extrapolate(x.values, momentum, previous.values, origin);
    if (recoil != 0) {
      kernels.addScaled(origin, recoil, moved, origin);
    }
    return origin;
  }

  private boolean forwardBackward(double[] from, double length) {
    if (!kernels.descend(from, length, gradientAtY(), moved)) {
      return false;
    }
    evaluator.prox(moved, length, candidate.values);
    return true;
  }

  private double[] gradientAtY() {
    if (!hasGradient) {
      evaluator.gradient(y, gradient);
      hasGradient = true;
    }
    return gradient;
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
    stayed = false;
  }

  /** Takes the accepted trial back. It stays as x_prev, for the momentum. */
  void stay() {
    Point declined = x;
    x = previous;
    previous = declined;
    stayed = true;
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
    return objective(x);
  }

  double previousObjective() {
    return objective(stayed ? x : previous);
  }

  private double objective(Point point) {
    if (Double.isNaN(point.objective)) {
      point.objective = evaluator.objective(point);
    }
    return point.objective;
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
    double[] end = stayed ? previous.values : x.values;
    double[] from = Double.isNaN(stretch) ? y.values : origin;
    return kernels.dotOfDifferences(from, end, end, stayed ? x.values : previous.values);
  }

  double moveLength() {
    return Math.sqrt(kernels.squaredDistance(x.values, previous.values));
  }

  Optional<Secant> secant(SecantMemory memory) {
    return memory.to(y.values, gradientAtY());
  }

  /**
   * Returns ‖y − T_τ(y)‖/τ for the accepted trial, as computed. After an overshoot it is a bound on
   * the shortest subgradient: ‖∇f(x) + s‖ for an s of h at x⁺, plus L ‖x⁺ − x‖.
   */
  public double gradientMapping() {
    double rest =
        Double.isNaN(stretch)
            ? 0
            : Math.sqrt(kernels.squaredDistance(origin, stayed ? previous.values : x.values))
                / stretch;
    return (Math.sqrt(squaredDistance) + rest) / step;
  }

  /** Returns how much of the gradient mapping rounding can hide: a step too short to change y. */
  public double mappingUncertainty() {
    return (Math.ulp(1.0) * Math.sqrt(kernels.dot(y.values, y.values))
            + Math.sqrt(Double.MIN_NORMAL))
        / step;
  }
}
