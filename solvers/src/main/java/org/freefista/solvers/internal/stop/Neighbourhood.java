package org.freefista.solvers.internal.stop;

import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.internal.loop.Iterate;

/** What plain steps from one point reveal, whatever their length and whichever method ran. */
public final class Neighbourhood {
  private static final Kernels KERNELS = Kernels.best();
  private static final double EPSILON = Math.ulp(1.0);

  /** The relative error that rounding may leave in a gradient. */
  private static final double NOISE = 256 * EPSILON;

  private final Problem problem;
  private final double[] x;
  private final double[] gradient;
  private final double[] next;
  private final double[] scratch;

  /** What the shortest step that really moves x does. */
  enum Slope {
    /** It overshoots, or no step moves x. */
    LEVEL,
    /** It lowers F. */
    DOWNHILL,
    /** It meets a value that is not finite. */
    WALL
  }

  /** The point is not copied. */
  public Neighbourhood(Problem problem, double[] x) {
    this.problem = problem;
    this.x = x;
    gradient = new double[x.length];
    next = new double[x.length];
    scratch = new double[x.length];
    problem.gradient(x, gradient);
  }

  /**
   * Returns the local L, from one finite difference of the gradient, or 1 if no step moves x. Its
   * step is sought between one so short that rounding shows and one so long that f changes shape.
   */
  public double curvature() {
    double tooShort = 0;
    double tooLong = Double.POSITIVE_INFINITY;
    double found = 1;
    double step = 1;
    double lastMove = 0;
    for (int round = 0; round < 24; round++) {
      double move = Math.sqrt(stepTo(step));
      double curvature = move == 0 ? 0 : gradientChange() / move;
      double share = step * curvature;
      if (share >= 1e-6 && share <= 0.1) {
        return curvature;
      }
      if (share < 1e-6) {
        tooShort = step;
        found = move > 0 ? 1 / step : found;
        if (move > 0 && move == lastMove) {
          // A constraint has stopped a step along which f is all but linear.
          return Math.max(curvature, found);
        }
      } else {
        tooLong = step;
      }
      lastMove = move;
      step = 1e-3 / curvature;
      if (!(step > tooShort && step < tooLong)) {
        boolean bracketed = tooShort > 0 && tooLong < Double.POSITIVE_INFINITY;
        step =
            bracketed
                ? Math.sqrt(tooShort) * Math.sqrt(tooLong)
                : tooShort > 0 ? 1e8 * tooShort : 1e-8 * tooLong;
      }
    }
    return found;
  }

  /** Returns what the shortest step does that moves x by more than rounding can. */
  Slope slope(double objective) {
    double squaredGradient = KERNELS.dot(gradient, gradient);
    double size = EPSILON * KERNELS.dot(x, x);
    if (!Double.isFinite(squaredGradient + size)) {
      return Slope.WALL;
    }
    double step =
        Math.sqrt(size / squaredGradient) + NOISE * NOISE * Math.abs(objective) / squaredGradient;
    step = step > 0 && Double.isFinite(step) ? step : 1e-100;
    for (int round = 0; round < 40 && moves(step, size, objective); round++) {
      step /= 16;
    }
    for (int round = 0; round < 28; round++) {
      step *= 16;
      if (moves(step, size, objective)) {
        problem.gradient(next, scratch);
        double bend = KERNELS.dotOfDifferences(scratch, gradient, next, x);
        if (!Double.isFinite(bend + problem.smoothValue(next))) {
          return Slope.WALL;
        }
        return bend <= KERNELS.squaredDistance(next, x) / step ? Slope.DOWNHILL : Slope.LEVEL;
      }
    }
    return Slope.LEVEL;
  }

  /**
   * Returns whether F falls below a target along ever longer steps, in which each coordinate takes
   * part until it overshoots. That finds one in small units, which the norms of {@link #slope}
   * miss.
   */
  boolean fallsBelow(double target, double firstStep) {
    boolean[] frozen = new boolean[x.length];
    double step = firstStep;
    for (int round = 0; round < 40 && Double.isFinite(stepTo(step)); round++, step *= 8) {
      for (int j = 0; j < x.length; j++) {
        next[j] = frozen[j] ? x[j] : next[j];
      }
      if (KERNELS.squaredDistance(next, x) == 0) {
        continue;
      }
      double[] end = Iterate.projected(problem, next);
      if (problem.objective(end) < target) {
        return true;
      }
      problem.gradient(end, scratch);
      for (int j = 0; j < x.length; j++) {
        double move = next[j] - x[j];
        frozen[j] |= move != 0 && !((scratch[j] - gradient[j]) * move < move * move / step);
      }
    }
    return false;
  }

  /** Returns a new array with the end of the plain step of this length. */
  double[] after(double step) {
    stepTo(step);
    return next.clone();
  }

  /** Returns ∇f(x), which must not be modified. */
  double[] gradient() {
    return gradient;
  }

  /** A gradient is known to ε‖∇f‖ and, as a sum of squares shows, to ε√(L|F|). */
  private boolean moves(double step, double size, double objective) {
    double noise = step * (step * KERNELS.dot(gradient, gradient) + Math.abs(objective));
    return stepTo(step) > size + NOISE * NOISE * noise;
  }

  /** Takes a plain step to {@code next}, and returns its squared length; NaN if it overflows. */
  private double stepTo(double step) {
    if (!KERNELS.descend(x, step, gradient, scratch)) {
      return Double.NaN;
    }
    problem.prox(scratch, step, next);
    return KERNELS.squaredDistance(next, x);
  }

  private double gradientChange() {
    problem.gradient(next, scratch);
    return Math.sqrt(KERNELS.squaredDistance(scratch, gradient));
  }
}
