package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.Solver;
import org.freefista.core.linear.LinearProblem;
import org.freefista.core.linear.Losses;
import org.freefista.core.linear.Matrix;
import org.freefista.core.penalty.Penalties;
import org.freefista.solvers.FreeFista;

/** Dense, correlated least squares to a proven 1e-6: with groups, and with a growing support. */
final class Lassos {
  private static final Solver SOLVER = FreeFista.solver();
  private static final int GROUP = 5;

  private final Matrix matrix;
  private final double[] targets;

  /** Minus the gradient at zero. */
  private final double[] pull;

  /** The first so many columns carry the signal. Units spread over ± so many powers of ten. */
  private Lassos(int rows, int width, int informative, double correlation, double decades) {
    Random random = new Random(1);
    double[][] columns = new double[width][rows];
    double[] values = new double[rows];
    targets = new double[rows];
    Arrays.setAll(values, i -> random.nextGaussian());
    Arrays.setAll(targets, i -> random.nextGaussian());
    for (int j = 0; j < width; j++) {
      double unit = Math.pow(10, decades * random.nextDouble(-1, 1));
      double coefficient = j < informative ? random.nextGaussian() : 0;
      for (int i = 0; i < rows; i++) {
        values[i] =
            correlation * values[i]
                + Math.sqrt(1 - correlation * correlation) * random.nextGaussian();
        columns[j][i] = unit * values[i];
        targets[i] += coefficient * values[i];
      }
    }
    matrix = Matrix.denseColumns(columns);
    pull = new double[width];
    matrix.applyAdjoint(targets, pull);
  }

  static void printGroups(Bench bench) {
    Markdown.header(
        "Size",
        "Units of the columns",
        "Lasso",
        "Non-zeros",
        "Groups of five",
        "Non-zeros",
        "Ratio");
    for (int[] size : new int[][] {{2_000, 500}, {300, 3_000}}) {
      for (int decades : new int[] {0, 2}) {
        Lassos data = new Lassos(size[0], size[1], 50, 0.5, decades);
        Problem lasso = data.lasso(0.02);
        Problem groups = data.groups(0.02);
        Timing single = Timing.fastest(() -> solve(lasso));
        Timing grouped = Timing.fastest(() -> solve(groups));
        Markdown.row(
            String.format("%,d × %,d", size[0], size[1]),
            decades == 0 ? "alike" : "0.01 to 100",
            single,
            nonZeros(solve(lasso)),
            grouped,
            nonZeros(solve(groups)),
            grouped.over(single));
      }
    }
  }

  static void printSupports(Bench bench) {
    Lassos data = new Lassos(4_000, 4_000, 4_000, 0.95, 0);
    Markdown.header("Share of l1_max", "Non-zeros", "Iterations", "Time");
    for (double fraction : new double[] {2e-2, 5e-3, 2e-3, 1e-3, 5e-4, 1e-4}) {
      Problem problem = data.lasso(fraction);
      Result result = solve(problem);
      Markdown.row(
          Timing.rounded(fraction),
          nonZeros(result),
          result.work().iterations(),
          Timing.once(() -> solve(problem)));
    }
  }

  private static String nonZeros(Result result) {
    return String.format("%,d", Arrays.stream(result.solution()).filter(x -> x != 0).count());
  }

  private Problem lasso(double fraction) {
    double largest = Arrays.stream(pull).map(Math::abs).max().orElseThrow();
    return problem(Penalties.l1(fraction * largest));
  }

  private Problem groups(double fraction) {
    double[] norms = new double[pull.length / GROUP];
    for (int j = 0; j < pull.length; j++) {
      norms[j / GROUP] = Math.hypot(norms[j / GROUP], pull[j]);
    }
    return problem(
        Penalties.groupL1(
            fraction * Arrays.stream(norms).max().orElseThrow(),
            IntStream.range(0, pull.length).map(j -> j / GROUP).toArray()));
  }

  private Problem problem(Penalty penalty) {
    return LinearProblem.of(Losses.squared(targets), matrix, penalty);
  }

  private static Result solve(Problem problem) {
    Result result = SOLVER.solve(problem);
    if (!result.proven()) {
      throw new IllegalStateException(result.message());
    }
    return result;
  }
}
