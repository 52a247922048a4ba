package org.freefista.solvers.internal.loop;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.linear.LinearProblem;

/** A problem as the loop sees it, with the scratch space of one solve. */
public interface Evaluator {
  /** Returns the evaluator that makes the most of a problem's form. */
  static Evaluator of(Problem problem) {
    return problem instanceof LinearProblem linear
        ? new LinearEvaluator(linear)
        : new PlainEvaluator(problem);
  }

  int imageLength();

  /** Brings a point's image in line with its values. */
  void map(Point x);

  void gradient(Point y, double[] out);

  void prox(double[] v, double step, double[] out);

  /** Returns D(x, y), given ∇f(y). */
  double divergence(Point x, Point y, double[] gradient);

  /** Writes x⁺ = T_τ(y) and returns D(x⁺, y), if the problem takes whole trials itself. */
  default OptionalDouble trial(Point y, double step, Point out) {
    return OptionalDouble.empty();
  }

  double objective(Point x);

  /**
   * Returns a bound on F(x) − F*: infinite if this point gives none, empty if no point does.
   *
   * @param thorough whether the bound is wanted even if it costs a factorisation
   */
  default OptionalDouble gap(Point x, double objective, boolean thorough) {
    return OptionalDouble.empty();
  }

  /**
   * Returns how far rounding may have moved F at the point of the last gap, beyond its last digit.
   */
  default double rounding() {
    return 0;
  }
}
