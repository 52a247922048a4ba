package org.freefista.core.check;

import static org.freefista.core.check.Checklist.require;

import java.util.Arrays;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.freefista.core.Problem;

/** Tests that a method leaves its input alone, fills its output, and remembers no earlier call. */
final class ArrayRules {
  private ArrayRules() {}

  static void run(Survey survey) {
    Problem problem = survey.subject().problem();
    double[] x = survey.last().x();
    double[] other = survey.first().x();
    function("smoothValue", x, other, problem::smoothValue);
    function("penaltyValue", x, other, problem::penaltyValue);
    function("gap", x, other, in -> problem.gap(in).orElse(0));
    function("divergence", x, other, in -> problem.divergence(in, other.clone()).orElse(0));
    function("divergence", x, other, in -> problem.divergence(other.clone(), in).orElse(0));
    map("gradient", x, other, x.length, problem::gradient);
    map("prox", x, other, x.length, (in, out) -> problem.prox(in, survey.step(), out));
    double[] start = problem.start();
    require(start != problem.start(), "start() must return a new array each time.");
  }

  static void function(String name, double[] x, double[] other, ToDoubleFunction<double[]> method) {
    map(name, x, other, 1, (in, out) -> out[0] = method.applyAsDouble(in));
  }

  static void map(
      String name, double[] x, double[] other, int length, BiConsumer<double[], double[]> method) {
    double[] in = x.clone();
    double[] expected = new double[length];
    method.accept(in, expected);
    require(Arrays.equals(in, x), "%s modifies its input.", name);

    // A solver refills the same arrays, which defeats a cache that goes by their identity.
    double[] reused = other.clone();
    method.accept(reused, new double[length]);
    System.arraycopy(x, 0, reused, 0, x.length);
    double[] again = new double[length];
    method.accept(reused, again);
    require(agree(expected, again), "%s depends on earlier calls.", name);

    double[] dirty = Vectors.unwritten(length);
    method.accept(in, dirty);
    require(agree(expected, dirty), "%s reads its output array or leaves part unwritten.", name);
  }

  /** Allows for sums taken in another order, as compiled vector code may take them. */
  private static boolean agree(double[] expected, double[] actual) {
    return Arrays.equals(expected, actual)
        || Vectors.norm(Vectors.minus(expected, actual)) <= 1e-7 * Vectors.norm(expected);
  }
}
