package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;
import org.freefista.core.penalty.Penalties;
import org.freefista.spark.internal.data.Block;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.ColumnStatistics;
import org.freefista.spark.internal.data.Exchange;
import org.jspecify.annotations.Nullable;

/**
 * The logistic problem with nothing on the driver that grows with the rows. A trial is one job,
 * which also yields F at its end and a lower bound on F*. An instance serves one solve.
 */
final class RemoteProblem implements Problem {
  private final Blocks blocks;
  private final BlockLoss loss;
  private final Variables variables;
  private final ColumnStatistics statistics;
  private final Penalty penalty;
  private final double[] ridge;
  private final Penalty.@Nullable Conjugate conjugate;

  /** The point of the latest job, the loss there, and the bound on F* that the job gave. */
  private double[] latest = {Double.NaN};

  private double latestLoss;
  private double latestBound;

  RemoteProblem(Blocks blocks, BlockLoss loss, ColumnStatistics statistics) {
    this.blocks = blocks;
    this.loss = loss;
    this.statistics = statistics;
    variables = loss.variables().value();
    double[] weights =
        IntStream.range(0, dimension())
            .mapToDouble(j -> loss.l1() * variables.penaltyFactor(j))
            .toArray();
    ridge =
        IntStream.range(0, dimension())
            .mapToDouble(j -> loss.l2() * Math.pow(variables.penaltyFactor(j), 2))
            .toArray();
    penalty = Penalties.l1(weights);
    conjugate =
        Penalties.l1(Arrays.copyOf(weights, variables.features()))
            .plusSquares(Arrays.copyOf(ridge, variables.features()))
            .conjugate()
            .orElse(null);
  }

  @Override
  public int dimension() {
    return variables.dimension();
  }

  @Override
  public OptionalDouble trial(double[] y, double step, double[] out) {
    BlockLoss sent = loss;
    Exchange<double[]> job =
        Exchange.run(
            blocks,
            y.length + BlockLoss.EXTRAS,
            blocks.map(block -> sent.terms(block, y)),
            (slice, sums) -> sent.step(slice, sums[0], y, step),
            (block, x) -> sent.divergenceAndValue(block, x, y));
    System.arraycopy(job.decision(), 0, out, 0, out.length);
    remember(out, sum(job.answers(), 1), job.sums()[0]);
    return OptionalDouble.of(sum(job.answers(), 0) + ridgeBetween(out, y));
  }

  @Override
  public double smoothValue(double[] x) {
    if (!Arrays.equals(x, latest)) {
      evaluate(x);
    }
    return latestLoss + ridgeBetween(x, new double[x.length]);
  }

  @Override
  public void gradient(double[] x, double[] out) {
    double[] terms = evaluate(x);
    Arrays.setAll(out, j -> terms[j] + ridge[j] * x[j]);
  }

  @Override
  public double penaltyValue(double[] x) {
    return penalty.value(x);
  }

  @Override
  public void prox(double[] v, double step, double[] out) {
    penalty.prox(v, step, out);
  }

  @Override
  public OptionalDouble gap(double[] x) {
    return conjugate == null
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.max(objective(x) - latestBound, 0));
  }

  /**
   * Bounds ‖A‖₂ by the Frobenius norm, which needs no iteration. It holds in the data's own units.
   */
  @Override
  public OptionalDouble lipschitzBound() {
    double[] means = statistics.means();
    double[] deviations = statistics.deviations();
    double squares =
        Kernels.best().dot(means, means) + Kernels.best().dot(deviations, deviations) + 1;
    return OptionalDouble.of(
        loss.lossWeight() * statistics.totalWeight() * squares / 4 + Kernels.best().maxAbs(ridge));
  }

  private double[] evaluate(double[] x) {
    BlockLoss sent = loss;
    double[] terms =
        Exchange.sum(
                blocks,
                x.length + BlockLoss.EXTRAS,
                blocks.map(block -> sent.terms(block, x)),
                Block::index)
            .sums()[0];
    remember(x, terms[x.length], terms);
    return terms;
  }

  private void remember(double[] x, double lossValue, double[] terms) {
    latest = x.clone();
    latestLoss = lossValue;
    latestBound = lowerBound(terms);
  }

  /**
   * Bounds F* from the slopes θ of any point, with no second pass over the rows. With an intercept
   * θ must sum to zero, so it is first mixed with the slopes of a model that gets one whole class
   * wrong. The loss's conjugate is zero there and at 0, so by convexity mixing and shrinking at
   * most scale it.
   */
  private double lowerBound(double[] terms) {
    int features = variables.features();
    double imbalance = dimension() > features ? terms[features] : 0;
    int sign = imbalance > 0 ? 1 : -1;
    double[] extreme = variables.pullBack(statistics.classSums(sign));
    double share =
        Math.abs(imbalance)
            / (Math.abs(imbalance) + loss.lossWeight() * statistics.classSums(sign)[features]);
    double[] descent = new double[features];
    Arrays.setAll(
        descent, j -> share * sign * loss.lossWeight() * extreme[j] - (1 - share) * terms[j]);
    if (conjugate == null || !Double.isFinite(Kernels.best().sumAbs(descent))) {
      return Double.NEGATIVE_INFINITY;
    }
    double scale = conjugate.feasibleScale(descent);
    return -scale * (1 - share) * terms[dimension() + 1] - conjugate.value(descent, scale);
  }

  private double ridgeBetween(double[] x, double[] y) {
    return IntStream.range(0, x.length)
            .mapToDouble(j -> ridge[j] * (x[j] - y[j]) * (x[j] - y[j]))
            .sum()
        / 2;
  }

  private static double sum(List<double[]> answers, int which) {
    return answers.stream().mapToDouble(answer -> answer[which]).sum();
  }
}
