package org.freefista.benchmarks;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.Random;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.kernel.Kernels;
import org.freefista.solvers.FreeFista;

/**
 * The framework beside the same iteration as one plain loop. The problem is as cheap as they come,
 * ½ Σ dⱼ (xⱼ − bⱼ)² + λ‖x‖₁, so that it hides nothing.
 */
final class Overhead implements Problem {
  private static final Kernels KERNELS = Kernels.best();
  private static final int SIZE = 10_000;
  private static final int ITERATIONS = 2_000;
  private static final double LAMBDA = 1e-7;

  private final double[] curvatures =
      new Random(1).doubles(SIZE).map(u -> Math.pow(1e-6, u)).toArray();
  private final double[] centre = new Random(2).doubles(SIZE, -1, 1).toArray();
  private final double[] scaled = new double[SIZE];

  private Overhead() {}

  static void print(Bench bench) {
    Overhead problem = new Overhead();
    Solver solver = FreeFista.builder().method("fista-adabt").build();
    SolveSettings settings =
        SolveSettings.defaults().withTolerance(0).withMaxIterations(ITERATIONS);
    double distance =
        KERNELS.squaredDistance(solver.solve(problem, settings).solution(), problem.plainLoop());
    if (!(distance < 1e-12)) {
      throw new IllegalStateException("The two loops do not run the same iteration: " + distance);
    }
    // They take turns, so that both meet the same machine and the same luck in placing arrays.
    double[] framework = new double[100];
    double[] plain = new double[framework.length];
    for (int turn = 0; turn < plain.length; turn++) {
      framework[turn] = Timing.once(() -> solver.solve(problem, settings)).seconds();
      plain[turn] = Timing.once(problem::plainLoop).seconds();
    }
    Timing ours = median(framework);
    Timing peer = median(plain);
    Markdown.header("Task", "Framework", "One plain loop", "Cost of the framework");
    Markdown.row(
        "2,000 iterations of `fista-adabt` on 10,000 variables",
        ours,
        peer,
        String.format("%.1f%%", 100 * (ours.seconds() / peer.seconds() - 1)));
  }

  private static Timing median(double[] seconds) {
    Arrays.sort(seconds);
    return new Timing(seconds[seconds.length / 2], true);
  }

  private double[] plainLoop() {
    double[] x = new double[SIZE];
    double[] previous = new double[SIZE];
    double[] next = new double[SIZE];
    double[] y = new double[SIZE];
    double[] gradient = new double[SIZE];
    double[] moved = new double[SIZE];
    double step = 1;
    double t = 1;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (double trial = step / 0.95; ; trial *= 0.8) {
        double nextT = (1 + Math.sqrt(1 + 4 * (step / trial) * t * t)) / 2;
        KERNELS.extrapolate(x, (t - 1) / nextT, previous, y);
        gradient(y, gradient);
        KERNELS.addScaled(y, -trial, gradient, moved);
        prox(moved, trial, next);
        if (divergence(next, y).getAsDouble() <= KERNELS.squaredDistance(next, y) / (2 * trial)) {
          step = trial;
          t = nextT;
          break;
        }
      }
      double[] spare = previous;
      previous = x;
      x = next;
      next = spare;
    }
    return x;
  }

  @Override
  public int dimension() {
    return SIZE;
  }

  @Override
  public double smoothValue(double[] x) {
    return divergence(x, centre).getAsDouble();
  }

  @Override
  public void gradient(double[] x, double[] out) {
    KERNELS.addScaled(x, -1, centre, out);
    KERNELS.multiply(out, curvatures, out);
  }

  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    KERNELS.addScaled(x, -1, y, scaled);
    KERNELS.multiply(scaled, scaled, scaled);
    return OptionalDouble.of(KERNELS.dot(scaled, curvatures) / 2);
  }

  @Override
  public double penaltyValue(double[] x) {
    return LAMBDA * KERNELS.sumAbs(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    KERNELS.softThreshold(v, step * LAMBDA, out);
  }
}
