package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;
import static org.freefista.core.check.Vectors.EPSILON;
import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.dot;
import static org.freefista.core.check.Vectors.minus;
import static org.freefista.core.check.Vectors.norm;

import java.util.OptionalDouble;
import java.util.SplittableRandom;

/**
 * The checks of f. Each tests an inequality that holds exactly for a convex function, so that only
 * rounding, and no truncation error, has to be allowed for.
 */
final class SmoothChecks {
  private static final int AXES = 12;
  private static final int MOST_STEPS = 12;
  private static final int POWER_ITERATIONS = 20;

  private final Survey survey;
  private final Subject subject;
  private final SplittableRandom random;

  SmoothChecks(Survey survey, SplittableRandom random) {
    this.survey = survey;
    this.subject = survey.subject();
    this.random = random;
  }

  /** Random directions see every entry; single axes see those that larger ones would drown. */
  void gradient() {
    int dimension = subject.dimension();
    for (Sample sample : survey.samples()) {
      require(Vectors.isFinite(sample.gradient()), "The gradient is not finite where f is.");
      tangent(sample, Vectors.direction(dimension, random), "a random direction");
    }
    for (int j : Vectors.someIndices(dimension, AXES, random)) {
      tangent(survey.last(), Vectors.axis(dimension, j), "entry " + j);
    }
  }

  /**
   * Requires f to lie above its tangent on both sides. A wrong slope shows best at the distance
   * where the curvature of f has almost sunk into rounding, so the distance is steered there.
   */
  private void tangent(Sample at, double[] direction, String where) {
    double t = 1e-3 * survey.radius();
    for (int count = 0; count < MOST_STEPS; count++) {
      double bend = 0;
      double change = 0;
      for (int side = -1; side <= 1; side += 2) {
        double[] z = along(at.x(), side * t, direction);
        double value = subject.smoothValue(z);
        double above = at.aboveTangent(z, value);
        require(
            !Double.isFinite(value) || above >= -at.roundingAt(z, value),
            "Along %s the gradient gives the slope %.9g, but f changes at the rate %.9g:"
                + " the gradient is wrong, or f is not convex.",
            where,
            dot(at.gradient(), direction),
            (value - at.value()) / (side * t));
        bend += above;
        change += Math.abs(value - at.value());
      }
      double factor = Math.sqrt(4 * at.noise() / Math.max(bend, Double.MIN_NORMAL));
      if (Math.abs(Math.log(factor)) < 1 || (factor > 1 && change > 1e8 * at.noise())) {
        return;
      }
      t *= Double.isFinite(bend) ? Math.max(1e-4, Math.min(factor, 100)) : 1e-2;
    }
  }

  void divergence() {
    if (subject.divergence(survey.last().x(), survey.first().x()).isEmpty()) {
      throw skipped("The problem offers no D; the solver estimates it.");
    }
    for (Sample y : survey.samples()) {
      for (Sample x : survey.samples()) {
        double claimed = divergenceAt(x.x(), y.x());
        double defined = y.aboveTangent(x.x(), x.value());
        require(
            Math.abs(claimed - defined) <= x.noise() + 10 * y.roundingAt(x.x(), x.value()),
            "D(x, y) is %.12g, but f(x) − f(y) − ⟨∇f(y), x − y⟩ is %.12g.",
            claimed,
            defined);
      }
    }
    closeDivergence(survey.last(), survey.first().x());
    closeDivergence(survey.samples().get(1), survey.last().x());
  }

  /** Where D is far below the rounding in f, it must still lie in [0, ⟨∇f(x) − ∇f(y), x − y⟩]. */
  private void closeDivergence(Sample y, double[] far) {
    double target = 1e-4 * EPSILON * Math.abs(y.value());
    double t = Math.sqrt(target / divergenceAt(far, y.x()));
    if (!(t > 0 && t < 1e-3)) {
      return;
    }
    double[] x = Vectors.between(y.x(), t, far);
    double[] move = minus(x, y.x());
    double upper = Math.abs(dot(minus(subject.gradient(x), y.gradient()), move));
    double slack = 10 * (target + upper) + 1e-12 * Vectors.absoluteDot(y.gradient(), move);
    double claimed = divergenceAt(x, y.x());
    require(
        Math.abs(claimed) <= slack,
        "For close points D is %.3g where about %.3g is right: compute it from x − y, not by"
            + " subtracting values of f, or offer none.",
        claimed,
        upper / 2);
  }

  private double divergenceAt(double[] x, double[] y) {
    OptionalDouble divergence = subject.divergence(x, y);
    require(divergence.isPresent(), "D is offered at some points and not at others.");
    return divergence.getAsDouble();
  }

  /** Looks for the steepest change of the gradient by power iteration, inside the domain of F. */
  void lipschitzBound() {
    double bound =
        subject.problem().lipschitzBound().orElseThrow(() -> skipped("The problem offers none."));
    require(bound >= 0 && Double.isFinite(bound), "The bound on L is %s.", bound);
    for (Sample y : new Sample[] {survey.first(), survey.last()}) {
      double[] direction = Vectors.direction(subject.dimension(), random);
      double rounding = 1e-11 * (norm(y.gradient()) + bound * (norm(y.x()) + survey.radius()));
      for (int count = 0; count < POWER_ITERATIONS && norm(direction) > 0; count++) {
        double[] x = survey.toward(y.x(), direction, 1e-3 * survey.radius() / norm(direction));
        double distance = norm(minus(x, y.x()));
        direction = minus(subject.gradient(x), y.gradient());
        require(
            norm(direction) <= (1 + 1e-6) * bound * distance + rounding,
            "The bound on L is %.9g, but the gradient changes at the rate %.9g.",
            bound,
            norm(direction) / distance);
      }
    }
  }
}
