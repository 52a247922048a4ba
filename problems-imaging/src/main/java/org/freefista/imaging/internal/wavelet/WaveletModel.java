package org.freefista.imaging.internal.wavelet;

import java.util.OptionalDouble;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.job.JobContext;
import org.freefista.core.job.Totals;
import org.freefista.imaging.internal.model.DamagedImage;
import org.freefista.imaging.internal.model.Model;

/**
 * The paper's model, as one problem for all channels.
 *
 * @param wavelet the filters of T
 * @param levels how often T halves the image
 * @param lambda λ in the image's own units; if empty, the paper's 2 grey levels
 */
public record WaveletModel(Wavelet wavelet, int levels, OptionalDouble lambda) implements Model {
  public static final int MOST_LEVELS = 12;
  private static final double PAPER_LAMBDA = 2;

  /** The problem's own arrays and those of a solve, each as long as x. */
  private static final int VECTORS = 14;

  public WaveletModel {
    if (levels < 1 || levels > MOST_LEVELS) {
      throw new InvalidInputException(
          "The levels must be from 1 to " + MOST_LEVELS + ", not " + levels + ".");
    }
    double given = lambda.orElse(PAPER_LAMBDA);
    if (!(given > 0 && Double.isFinite(given))) {
      throw new InvalidInputException("Lambda must be a number above 0, not " + given + ".");
    }
  }

  /** Returns the λ that holds for an image. */
  public double lambdaFor(DamagedImage damaged) {
    return lambda.orElse(PAPER_LAMBDA * damaged.scale().step());
  }

  @Override
  public Problem problem(DamagedImage damaged) {
    checkHeap(damaged);
    return build(damaged);
  }

  @Override
  public Solution solve(DamagedImage damaged, JobContext context) {
    WaveletProblem problem = build(damaged);
    Result result = context.solver().solve(problem, context.settings());
    return new Solution(
        (x, y, channel) -> result.solution()[problem.index(x, y, channel)], Totals.of(result));
  }

  @Override
  public double defaultTolerance() {
    return 1e-4;
  }

  @Override
  public double workingBytes(DamagedImage damaged) {
    return VECTORS * Double.BYTES * dimension(damaged);
  }

  private double dimension(DamagedImage damaged) {
    double width = (double) WaveletProblem.extended(damaged.width(), levels);
    return width * (double) WaveletProblem.extended(damaged.height(), levels) * damaged.channels();
  }

  private WaveletProblem build(DamagedImage damaged) {
    if (dimension(damaged) > 1.5e9) {
      throw new InvalidInputException(
          "The wavelet model is limited to 1.5 billion samples. Use the frames model, or fewer"
              + " levels.");
    }
    return new WaveletProblem(damaged, wavelet, levels, lambdaFor(damaged));
  }
}
