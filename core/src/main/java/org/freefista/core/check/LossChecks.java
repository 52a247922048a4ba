package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;
import static org.freefista.core.check.Vectors.EPSILON;
import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;

/**
 * The checks of the loss of a composed problem, at the predictions of the surveyed points. Its
 * slope and divergence are tested as the problem's gradient and D.
 */
final class LossChecks {
  private final Loss loss;
  private final Survey survey;
  private final LinearProblem problem;

  LossChecks(LinearProblem problem, Survey survey) {
    this.loss = problem.loss();
    this.problem = problem;
    this.survey = survey;
  }

  void arrays() {
    double[] u = predict(survey.last());
    double[] other = predict(survey.first());
    double[] change = Vectors.minus(other, u);
    ArrayRules.function("The loss's value", u, other, loss::value);
    ArrayRules.map("The loss's slope", u, other, u.length, loss::slope);
    ArrayRules.map("The loss's curvature", u, other, u.length, loss::curvature);
    String name = "The loss's divergence";
    ArrayRules.function(name, change, new double[u.length], in -> loss.divergence(u.clone(), in));
    ArrayRules.function(name, u, other, in -> loss.divergence(in, new double[u.length]));
  }

  /** No one difference suits every scale, so a term passes if it fits at any of three. */
  void curvature() {
    double bound = loss.curvatureBound().orElse(Double.POSITIVE_INFINITY);
    double spread = largest(Vectors.minus(predict(survey.last()), predict(survey.first())));
    for (Sample sample : survey.samples()) {
      double[] u = predict(sample);
      double[] curvature = new double[u.length];
      loss.curvature(u.clone(), curvature);
      List<Quotients> quotients =
          List.of(
              quotients(u, 1e-5, 0),
              quotients(u, 0, 1e-5 * spread),
              quotients(u, 0, 1e-8 * spread));
      double floor = 1e-9 * largest(curvature);
      for (int i = 0; i < u.length; i++) {
        int term = i;
        double claimed = curvature[i];
        require(
            claimed >= 0 && claimed <= bound * (1 + 1e-12),
            "The curvature of term %d is %s, outside the range from 0 to its bound %s.",
            i,
            claimed,
            bound);
        require(
            quotients.stream().anyMatch(each -> each.fits(term, claimed, floor))
                || quotients.stream().noneMatch(each -> each.exists(term)),
            "The curvature of term %d at %.9g is %.9g, but its slope changes at the rate %.9g.",
            i,
            u[i],
            claimed,
            quotients.get(1).right[i]);
      }
    }
  }

  /** Tests ℓ(u) + ℓ*(θ) ≥ ⟨θ, u⟩, which is an equality where θ is the slope at u. */
  void conjugate() {
    if (survey.subject().gap(survey.first().x()).isEmpty()) {
      throw skipped("The problem has no gap, so the conjugate is not used.");
    }
    for (Sample sample : survey.samples()) {
      double[] u = predict(sample);
      double value = loss.value(u.clone());
      double[] slope = slope(u);
      for (double scale : new double[] {1, 0.9, 0}) {
        double[] theta = Arrays.stream(slope).map(entry -> scale * entry).toArray();
        double conjugate = loss.conjugate(theta.clone());
        double least = dot(theta, u) - value;
        double rounding = sample.noise() + 1e-8 * (Math.abs(value) + Vectors.absoluteDot(theta, u));
        require(
            conjugate >= least - rounding && (scale < 1 || conjugate <= least + rounding),
            "The loss's conjugate is %.12g where %s %.12g is right.",
            conjugate,
            scale < 1 ? "at least" : "exactly",
            least);
      }
    }
  }

  /** One-sided difference quotients of every term's slope, with a bound on their rounding. */
  private record Quotients(double[] left, double[] right, double[] rounding) {
    boolean exists(int i) {
      return Double.isFinite(left[i] + right[i] + rounding[i]);
    }

    boolean fits(int i, double claimed, double floor) {
      double slack = 1e-4 * claimed + rounding[i] + floor;
      return exists(i)
          && claimed >= Math.min(left[i], right[i]) - slack
          && claimed <= Math.max(left[i], right[i]) + slack;
    }
  }

  private Quotients quotients(double[] u, double relative, double absolute) {
    double[] width = Arrays.stream(u).map(entry -> relative * Math.abs(entry) + absolute).toArray();
    double[] here = slope(u);
    double[] left = slope(along(u, -1, width));
    double[] right = slope(along(u, 1, width));
    double[] rounding = new double[u.length];
    double steepest = largest(here);
    for (int i = 0; i < u.length; i++) {
      left[i] = (here[i] - left[i]) / width[i];
      right[i] = (right[i] - here[i]) / width[i];
      double size = Math.abs(here[i]) + 1e-2 * steepest + Math.abs(right[i] * u[i]);
      rounding[i] = 32 * EPSILON * size / width[i];
    }
    return new Quotients(left, right, rounding);
  }

  private double[] slope(double[] u) {
    double[] out = new double[u.length];
    loss.slope(u.clone(), out);
    return out;
  }

  private double[] predict(Sample sample) {
    double[] x = sample.x();
    double intercept = problem.hasIntercept() ? x[x.length - 1] : 0;
    return Arrays.stream(OperatorChecks.apply(problem.operator(), x))
        .map(entry -> entry + intercept)
        .toArray();
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
