package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;
import static org.freefista.core.check.Checklist.skipped;
import static org.freefista.core.check.Vectors.EPSILON;
import static org.freefista.core.check.Vectors.along;
import static org.freefista.core.check.Vectors.dot;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Loss;

/**
 * The checks of the loss of a composed problem, at the predictions of the surveyed points. Its
 * slope and divergence are tested as the problem's gradient and D.
 */
final class LossChecks {
  private static final int SINGLES = 24;

  private final Loss loss;
  private final Survey survey;
  private final LinearProblem problem;
  private final SplittableRandom random;

  LossChecks(LinearProblem problem, Survey survey, SplittableRandom random) {
    this.random = random;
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

  void curvature() {
    double spread = largest(Vectors.minus(predict(survey.last()), predict(survey.first())));
    for (Sample sample : survey.samples()) {
      curvature(predict(sample), spread);
    }
  }

  /**
   * Moving all predictions at once tests every term that stands alone. Of those that then fail, as
   * the outputs of one row do, some are moved singly.
   */
  private void curvature(double[] u, double spread) {
    double[] diagonal = hessianDiagonal(u);
    double floor = 1e-9 * largest(diagonal);
    List<Quotients> together = quotients(u, spread, i -> true);
    int[] doubtful =
        IntStream.range(0, u.length).filter(i -> !fits(together, i, diagonal[i], floor)).toArray();
    for (int k : Vectors.someIndices(doubtful.length, SINGLES, random)) {
      int term = doubtful[k];
      List<Quotients> alone = quotients(u, spread, i -> i == term);
      require(
          fits(alone, term, diagonal[term], floor),
          "The curvature of term %d at %.9g is %.9g, but its slope changes at the rate %.9g.",
          term,
          u[term],
          diagonal[term],
          alone.get(1).right[term]);
    }
  }

  private double[] hessianDiagonal(double[] u) {
    double bound = loss.curvatureBound().orElse(Double.POSITIVE_INFINITY);
    double[] diagonal = new double[u.length];
    double[] coupling = new double[u.length];
    loss.curvature(u.clone(), diagonal);
    loss.coupling(u.clone(), coupling);
    for (int i = 0; i < u.length; i++) {
      double rounding = 4 * EPSILON * coupling[i] * coupling[i];
      diagonal[i] -= coupling[i] * coupling[i];
      require(
          diagonal[i] >= -rounding && diagonal[i] <= bound * (1 + 1e-12),
          "The curvature of term %d is %s, outside the range from 0 to its bound %s.",
          i,
          diagonal[i],
          bound);
    }
    return diagonal;
  }

  private static boolean fits(List<Quotients> quotients, int term, double claimed, double floor) {
    return quotients.stream().anyMatch(each -> each.fits(term, claimed, floor))
        || quotients.stream().noneMatch(each -> each.exists(term));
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

  /** No one difference suits every scale, so a term passes if it fits at any of three. */
  private List<Quotients> quotients(double[] u, double spread, IntPredicate moves) {
    return List.of(
        quotients(u, i -> moves.test(i) ? 1e-5 * Math.abs(u[i]) : 0),
        quotients(u, i -> moves.test(i) ? 1e-5 * spread : 0),
        quotients(u, i -> moves.test(i) ? 1e-8 * spread : 0));
  }

  private Quotients quotients(double[] u, IntToDoubleFunction widths) {
    double[] width = IntStream.range(0, u.length).mapToDouble(widths).toArray();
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
    double[] u = OperatorChecks.apply(problem.operator(), x);
    for (int i = 0; i < u.length && problem.hasIntercept(); i++) {
      u[i] += x[problem.operator().columns() + i / problem.design().rows()];
    }
    return u;
  }

  private static double largest(double[] values) {
    return Arrays.stream(values).map(Math::abs).max().orElse(0);
  }
}
