package org.freefista.imaging.internal.wavelet;

import java.util.OptionalDouble;
import org.freefista.core.Problem;
import org.freefista.core.kernel.Kernels;
import org.freefista.imaging.internal.model.DamagedImage;

/**
 * F(x) = ½‖M(x − y)‖² + λ‖Tx‖₁, where x holds the extended channels one after another, in the
 * image's own units. An instance serves one solve at a time.
 */
final class WaveletProblem implements Problem {
  private final Kernels kernels = Kernels.best();
  private final DamagedImage damaged;
  private final double lambda;
  private final int width;
  private final int height;

  private final WaveletTransform transform;

  /** The diagonal of M: 1 at known pixels and 0 at missing ones. */
  private final double[] known;

  /** My. */
  private final double[] observed;

  private final double[] residual;

  WaveletProblem(DamagedImage damaged, Wavelet wavelet, int levels, double lambda) {

    this.damaged = damaged;
    this.lambda = lambda;
    width = (int) extended(damaged.width(), levels);
    height = (int) extended(damaged.height(), levels);
    transform = new WaveletTransform(WaveletKernels.best(), wavelet, levels, width, height);
    known = new double[damaged.channels() * width * height];
    observed = new double[known.length];
    residual = new double[known.length];
    for (int y = 0; y < damaged.height(); y++) {
      for (int x = 0; x < damaged.width(); x++) {
        if (!damaged.missing().get(y * damaged.width() + x)) {
          observe(x, y);
        }
      }
    }
  }

  private void observe(int x, int y) {
    for (int channel = 0; channel < damaged.channels(); channel++) {
      known[index(x, y, channel)] = 1;
      observed[index(x, y, channel)] = damaged.image().get(x, y, channel);
    }
  }

  /** Rounds a side up to a multiple of 2^levels. */
  static long extended(long side, int levels) {
    return (((side - 1) >> levels) + 1) << levels;
  }

  int index(int x, int y, int channel) {
    return (channel * height + y) * width + x;
  }

  @Override
  public int dimension() {
    return known.length;
  }

  @Override
  public double smoothValue(double[] x) {
    return divergence(x, observed).orElseThrow();
  }

  @Override
  public void gradient(double[] x, double[] out) {
    maskedDifference(x, observed, out);
  }

  /** f is quadratic, so D(x, y) = ½‖M(x − y)‖². */
  @Override
  public OptionalDouble divergence(double[] x, double[] y) {
    maskedDifference(x, y, residual);
    return OptionalDouble.of(kernels.dot(residual, residual) / 2);
  }

  /** The compiler vectorises this loop by itself. */
  private void maskedDifference(double[] x, double[] y, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = known[i] * (x[i] - y[i]);
    }
  }

  @Override
  public double penaltyValue(double[] x) {
    double sum = 0;
    for (int channel = 0; channel < damaged.channels(); channel++) {
      transform.analyse(x, index(0, 0, channel));
      sum += kernels.sumAbs(transform.coefficients());
    }
    return lambda * sum;
  }

  /** T is orthogonal, so the prox shrinks the coefficients and transforms back. */
  @Override
  public void prox(double[] v, double step, double[] out) {
    for (int channel = 0; channel < damaged.channels(); channel++) {
      transform.analyse(v, index(0, 0, channel));
      kernels.softThreshold(transform.coefficients(), step * lambda, transform.coefficients());
      transform.synthesise(out, index(0, 0, channel));
    }
  }

  /**
   * The dual maximises −⟨r, y⟩ − ½‖r‖² over r = Mr with ‖Tr‖∞ ≤ λ. Each channel takes its residual,
   * scaled down until it is feasible.
   */
  @Override
  public OptionalDouble gap(double[] x) {
    double gap = objective(x);
    gradient(x, residual);

    for (int channel = 0; channel < damaged.channels(); channel++) {
      int from = index(0, 0, channel);
      int to = from + width * height;
      transform.analyse(residual, from);
      double scale = lambda / Math.max(lambda, kernels.maxAbs(transform.coefficients()));
      double alongData = kernels.dot(residual, observed, from, to);
      double squares = kernels.dot(residual, residual, from, to);
      gap += scale * (alongData + scale * squares / 2);
    }
    return OptionalDouble.of(Math.max(0, gap));
  }

  @Override
  public OptionalDouble lipschitzBound() {
    return OptionalDouble.of(1);
  }

  @Override
  public boolean hasTightLipschitzBound() {
    return true;
  }

  @Override
  public double[] start() {
    double[] start = new double[dimension()];
    for (int channel = 0; channel < damaged.channels(); channel++) {
      float[] levels = damaged.smoothFill(channel, width, height);
      int first = index(0, 0, channel);
      for (int i = 0; i < levels.length; i++) {
        start[first + i] = damaged.scale().sample(levels[i]);
      }
    }
    return start;
  }
}
