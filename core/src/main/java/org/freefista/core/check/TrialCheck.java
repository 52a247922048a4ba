package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;

import java.util.OptionalDouble;

/** Holds a problem's whole trial against its gradient, its prox and f. */
final class TrialCheck {
  private TrialCheck() {}

  static void run(Survey survey) {
    Subject subject = survey.subject();
    double step = survey.step();
    for (Sample y : survey.samples()) {
      double[] found = Vectors.unwritten(subject.dimension());
      OptionalDouble claimed = subject.problem().trial(y.x().clone(), step, found);
      if (claimed.isEmpty()) {
        throw skipped("The problem offers no whole trial; the solver makes it from the parts.");
      }
      double[] moved = Vectors.along(y.x(), -step, y.gradient());
      double error = Vectors.norm(Vectors.minus(found, subject.prox(moved, step)));
      require(
          error <= 1e-9 * (Vectors.norm(moved) + Vectors.norm(y.x())),
          "The trial ends %.3g away from prox(y − step ∇f(y)).",
          error);
      double value = subject.smoothValue(found);
      double defined = y.aboveTangent(found, value);
      require(
          !Double.isFinite(value)
              || Math.abs(claimed.getAsDouble() - defined) <= 10 * y.roundingAt(found, value),
          "The trial's D is %.12g, but f(x⁺) − f(y) − ⟨∇f(y), x⁺ − y⟩ is %.12g.",
          claimed.getAsDouble(),
          defined);
    }
  }
}
