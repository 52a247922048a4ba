package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The checks of what a problem claims about its minimum, made along a descent towards it. */
final class OptimumChecks {
  private final Survey survey;
  private final Subject subject;
  private final List<double[]> points = new ArrayList<>();
  private @Nullable Descent descent;

  OptimumChecks(Survey survey) {
    this.survey = survey;
    this.subject = survey.subject();
  }

  /** F at any point is at least F*, so no gap may be less than the way down to the best point. */
  void gapIsBound() {
    requireGap();
    double best = subject.objective(descend().point());
    for (double[] x : points) {
      double objective = subject.objective(x);
      double gap = gapAt(x);
      require(
          gap >= Math.max(0, objective - best) - rounding(objective, best),
          "The gap is %.9g at a point where F can still fall by %.9g.",
          gap,
          Math.max(0, objective - best));
    }
  }

  void gapCloses() {
    requireGap();
    Descent finished = descend();
    double best = subject.objective(finished.point());
    double gap = gapAt(finished.point());
    double scale = Math.max(Math.abs(best), Math.abs(subject.objective(survey.last().x()) - best));
    if (gap <= 1e-5 * scale + survey.noise()) {
      return;
    }
    require(
        !finished.isAtMinimiser(), "The gap is %.9g at a minimiser, where F is %.9g.", gap, best);
    throw skipped("A short descent did not reach a minimiser; a solve shows whether it closes.");
  }

  /** Tests F((x + y)/2) ≤ (F(x) + F(y))/2 − μ ‖x − y‖² / 8. Late moves follow the flattest ways. */
  void strongConvexity() {
    double mu =
        subject.problem().strongConvexity().orElseThrow(() -> skipped("The problem offers none."));
    require(mu > 0 && Double.isFinite(mu), "The bound on μ is %s; it must be positive.", mu);
    double[] y = descend().point();
    double atY = subject.objective(y);
    for (double[] x : points) {
      double atX = subject.objective(x);
      double sag = (atX + atY) / 2 - subject.objective(Vectors.between(x, 0.5, y));
      double squaredDistance = Math.pow(Vectors.norm(Vectors.minus(x, y)), 2);
      require(
          sag >= mu * squaredDistance / 8 - rounding(atX, atY),
          "The bound on μ is %.9g, but between two points F has the curvature %.9g.",
          mu,
          8 * sag / squaredDistance);
    }
  }

  private double rounding(double objective, double other) {
    return 2 * survey.noise() + 1e-11 * (Math.abs(objective) + Math.abs(other));
  }

  private void requireGap() {
    if (subject.gap(survey.first().x()).isEmpty()) {
      throw skipped("The problem offers no gap; solves stop on the gradient mapping.");
    }
  }

  private double gapAt(double[] x) {
    OptionalDouble gap = subject.gap(x);
    require(gap.isPresent(), "The gap is offered at some points and not at others.");
    return gap.getAsDouble();
  }

  /** Descends once, less far on a large problem, and keeps the iterates 1, 2, 4, 8, … */
  private Descent descend() {
    if (descent == null) {
      survey.samples().forEach(sample -> points.add(sample.x()));
      descent = new Descent(subject, survey.first().x());
      int iterations = Math.max(32, Math.min(400, 4_000_000 / subject.dimension()));
      for (int count = 1; count <= iterations && descent.advance(); count++) {
        if (Integer.bitCount(count) == 1) {
          points.add(descent.point());
        }
      }
      points.add(descent.point());
    }
    return descent;
  }
}
