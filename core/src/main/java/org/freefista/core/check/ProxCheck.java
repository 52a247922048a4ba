package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.between;
import static org.freefista.core.check.Vectors.dot;
import static org.freefista.core.check.Vectors.minus;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** Tests what defines p = prox(v, τ): τ h(z) ≥ τ h(p) + ⟨v − p, z − p⟩ for every z. */
final class ProxCheck {
  private static final int AXES = 4;

  private ProxCheck() {}

  static void run(Survey survey, SplittableRandom random) {
    Subject subject = survey.subject();
    double[] centre = survey.samples().get(1).x();
    // A step tells most when it moves v noticeably but not all the way, hence the wide range.
    for (double factor : new double[] {1e-2, 1, 30, 1e3, 1e6}) {
      for (double reach : new double[] {survey.radius(), 30 * survey.radius()}) {
        double step = factor * survey.step();
        double[] v = along(centre, reach, Vectors.direction(centre.length, random));
        double[] p = subject.prox(v, step);
        double penalty = subject.penaltyValue(p);
        require(Vectors.isFinite(p), "With the step %.3g the prox is not finite.", step);
        require(Double.isFinite(penalty), "h is %s at the result of its own prox.", penalty);
        double size = step * Math.abs(penalty) + dot(v, v) + dot(p, p);
        double[] pull = minus(v, p);
        for (double[] z : rivals(survey, v, p, step, random)) {
          double rival = subject.penaltyValue(z);
          require(!Double.isNaN(rival), "h is NaN; outside its domain it must be infinite.");
          require(
              step * (rival - penalty) - dot(pull, minus(z, p)) >= -1e-10 * (size + dot(z, z)),
              "With the step %.3g the prox does not minimise h(x) + ‖x − v‖² / (2 step):"
                  + " the prox and h disagree, or h is not convex.",
              step);
        }
      }
    }
  }

  /** Returns points on both sides of p: for a prox that moves too far, and one that stops short. */
  private static List<double[]> rivals(
      Survey survey, double[] v, double[] p, double step, SplittableRandom random) {
    Subject subject = survey.subject();
    List<double[]> rivals = new ArrayList<>();
    rivals.add(survey.last().x());
    rivals.add(subject.prox(v, 1.1 * step));
    rivals.add(subject.prox(v, 0.9 * step));
    for (double t : new double[] {-1e-2, 1e-2, 1}) {
      rivals.add(between(p, t, v));
      rivals.add(along(p, -t, p));
    }
    for (int j : Vectors.someIndices(v.length, AXES, random)) {
      for (double entry : new double[] {v[j], 0.9 * p[j]}) {
        double[] z = p.clone();
        z[j] = entry;
        rivals.add(z);
      }
    }
    return rivals;
  }
}
