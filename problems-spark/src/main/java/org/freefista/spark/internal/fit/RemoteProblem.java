package org.freefista.spark.internal.fit;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.freefista.core.Penalty;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;
import org.freefista.spark.internal.data.Blocks;
import org.freefista.spark.internal.data.Exchange;

/**
 * A family's problem with nothing on the driver that grows with the rows. A trial is one job, which
 * also yields F at its end. An instance serves one solve.
 */
final class RemoteProblem implements Problem {
  private final Blocks blocks;
  private final BlockLoss loss;
  private final Variables variables;
  private final Penalty penalty;
  private final double[] ridge;
  private final RemoteDual dual;

  /** The latest point at which the loss is known, and that loss. */
  private double[] latest = {Double.NaN};

  private double latestLoss;

  RemoteProblem(Blocks blocks, BlockLoss loss) {
    this.blocks = blocks;
    this.loss = loss;
    variables = loss.variables();
    int length = variables.length();
    penalty = variables.penalty(IntStream.range(0, length).mapToDouble(loss::weight).toArray());
    ridge = IntStream.range(0, dimension()).mapToDouble(at -> loss.ridge(at % length)).toArray();
    dual = new RemoteDual(blocks, loss);
  }

  @Override
  public int dimension() {
    return variables.dimension();
  }

  @Override
  public OptionalDouble trial(double[] y, double step, double[] out) {
    BlockLoss sent = loss;
    int outputs = variables.outputs();
    Exchange<double[]> job =
        Exchange.run(
            blocks,
            variables.length(),
            blocks.map(block -> Variables.split(sent.gradient(block, y), outputs)),
            (slice, sums) -> sent.step(slice, sums, y, step),
            (block, x) -> sent.divergenceAndValue(block, Variables.joined(x), y));
    latest = Variables.joined(job.decision());
    latestLoss = job.answers().stream().mapToDouble(answer -> answer[1]).sum();
    System.arraycopy(latest, 0, out, 0, out.length);
    return OptionalDouble.of(
        job.answers().stream().mapToDouble(answer -> answer[0]).sum() + ridgeBetween(out, y));
  }

  /** A solver audits the gradient of a problem without this, which here would take ten jobs. */
  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    if (Arrays.equals(x, y)) {
      return OptionalDouble.of(0);
    }
    BlockLoss sent = loss;
    return OptionalDouble.of(
        blocks.sum(2, block -> sent.divergenceAndValue(block, x, y))[0] + ridgeBetween(x, y));
  }

  @Override
  public double smoothValue(double[] x) {
    if (!Arrays.equals(x, latest)) {
      BlockLoss sent = loss;
      latestLoss =
          blocks
              .sum(
                  1,
                  block ->
                      new double[] {
                        sent.on(block).value(sent.variables().predict(block.matrix(), x))
                      })[0];
      latest = x.clone();
    }
    return latestLoss + ridgeBetween(x, new double[x.length]);
  }

  @Override
  public void gradient(double[] x, double[] out) {
    BlockLoss sent = loss;
    double[] terms = blocks.sum(x.length, block -> sent.gradient(block, x));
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
    if (!dual.exists()) {
      return OptionalDouble.empty();
    }
    double objective = objective(x);
    return OptionalDouble.of(Math.max(objective - dual.lowerBound(x, objective), 0));
  }

  @Override
  public OptionalDouble lipschitzBound() {
    BlockLoss sent = loss;
    double bound = blocks.sum(1, block -> new double[] {sent.lipschitzBound(block)})[0];
    return Double.isFinite(bound)
        ? OptionalDouble.of(bound + Kernels.best().maxAbs(ridge))
        : OptionalDouble.empty();
  }

  private double ridgeBetween(double[] x, double[] y) {
    return IntStream.range(0, x.length)
            .mapToDouble(j -> ridge[j] * (x[j] - y[j]) * (x[j] - y[j]))
            .sum()
        / 2;
  }
}
