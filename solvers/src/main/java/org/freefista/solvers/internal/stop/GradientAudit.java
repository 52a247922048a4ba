package org.freefista.solvers.internal.stop;

import java.util.Random;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.internal.loop.Iterate;

/**
 * Tests the gradient against f at a point. Along a short segment the change of f lies between what
 * the gradients at its two ends predict, so the test has no error of its own but rounding.
 */
final class GradientAudit {
  private static final Kernels KERNELS = Kernels.best();

  /** The segment's share of a direction. */
  private static final double SHORT = 0x1p-10;

  /** A slope that is wrong by less than this share moves F* by its square. */
  private static final double HARMLESS = 1e-4;

  private final Problem problem;
  private final double[] x;
  private final Neighbourhood around;
  private final double value;

  private GradientAudit(Problem problem, double[] x) {
    this.problem = problem;
    this.x = x;
    around = new Neighbourhood(problem, x);
    value = problem.smoothValue(x);
  }

  /**
   * Returns whether they disagree along the way back to the start, the next step or a third way.
   */
  static boolean fails(Problem problem, double[] x, double[] start) {
    GradientAudit audit = new GradientAudit(problem, x);
    Random random = new Random(0);
    double[] aside = new double[x.length];
    for (int j = 0; j < x.length; j++) {
      aside[j] = x[j] + (random.nextDouble() - 0.5) * Math.abs(x[j]);
    }
    return audit.failsTowards(start)
        || audit.failsTowards(Iterate.projected(problem, aside))
        || audit.failsTowards(audit.around.after(1 / audit.around.curvature()));
  }

  private boolean failsTowards(double[] target) {
    double[] direction = new double[x.length];
    KERNELS.addScaled(target, -1, x, direction);
    if (!(KERNELS.maxAbs(direction) > 1e-6 * KERNELS.maxAbs(x))) {
      return false;
    }
    // A wrong slope shows in proportion to the length of the segment, and noise does not.
    double miss = miss(direction, SHORT);
    return miss != 0 && Math.abs(miss / miss(direction, SHORT / 4) - 4) < 1;
  }

  /** Returns how far the change of f lies outside the two predictions, or 0 if that is harmless. */
  private double miss(double[] direction, double length) {
    double[] end = new double[x.length];
    double[] gradient = new double[x.length];
    KERNELS.addScaled(x, length, direction, end);
    problem.gradient(end, gradient);
    double change = problem.smoothValue(end) - value;
    double first = length * KERNELS.dot(around.gradient(), direction);
    double second = length * KERNELS.dot(gradient, direction);
    double nearest = Math.max(Math.min(first, second), Math.min(change, Math.max(first, second)));
    double scale = Math.abs(first) + Math.abs(second - first) / length;
    double miss = change - nearest;
    return Math.abs(miss) > HARMLESS * scale + 64 * Math.ulp(value) ? miss : 0;
  }
}
