package org.freefista.poisson.internal.camera;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.freefista.poisson.internal.camera.Roughness.Bin;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * The line of variance against counts. It goes through the best known point, the commonest level;
 * the other levels give its slope.
 *
 * @param noise the line
 * @param error the relative standard error of its slope; infinite if the frames do not show it
 * @param filtered whether neighbouring pixels share their noise
 */
public record NoiseFit(Noise noise, double error, boolean filtered) {
  private static final int FEWEST_SAMPLES = 20;
  private static final int FEW_SAMPLES = 2000;

  /** A value that is this many standard errors from the data is contradicted by them. */
  private static final double DEVIATIONS = 2.5;

  /** A background of more quanta than the square of this might as well have Gaussian noise. */
  private static final double GAUSSIAN = 50;

  /** Frames with no noise at all are treated as if their brightest pixel had so many photons. */
  private static final double NOMINAL_PEAK = 1000;

  /** Second differences show this many times the variance of fourth ones only after a filter. */
  private static final double FILTERED = 1.5;

  /** Differences this skewed nearly all have one sign. */
  private static final double ONE_SIDED = 3;

  private record Slope(double value, double error) {
    boolean admits(double other) {
      return Math.abs(other - value) <= DEVIATIONS * error;
    }
  }

  /** Returns a line that is right at the commonest level, and good enough to find spikes. */
  public static Noise rough(Roughness samples) {
    double unit = samples.size() == 0 ? 0 : scale(samples) / 3;
    return unit > 0 ? new Noise(samples.level(0.02) - 9 * unit, unit) : new Noise(0, 1);
  }

  /** Fits the line. Where the data allow what the user gave, that is preferred. */
  public static NoiseFit of(Roughness samples, OptionalDouble offset, OptionalDouble gain) {
    if (samples.size() < FEWEST_SAMPLES || !(scale(samples) > 0)) {
      double level = samples.size() == 0 ? 0 : Math.min(samples.level(0), 0);
      return unmeasured(offset.orElse(level), gain.orElse(1));
    }
    List<Bin> bins = samples.bins(2 * scale(samples));
    Bin anchor = anchor(bins);
    Slope slope = slope(bins, anchor);
    double range = samples.level(1) - anchor.level();
    double deviation = Math.sqrt(anchor.variance());
    boolean filtered =
        anchor.coarser()
                > FILTERED * (anchor.variance() + DEVIATIONS * error(anchor.variance(), anchor))
            && anchor.variance() > 0;
    // A computed picture has no noise: what its differences show is the tails of its spots.
    boolean convex = filtered && Math.abs(anchor.skewness()) > ONE_SIDED;
    if ((convex ? deviation / 10 : Math.max(slope.value, 10 * deviation))
        < range / NOMINAL_PEAK / 3) {
      double unit = range / NOMINAL_PEAK;
      return unmeasured(Math.min(offset.orElse(0), samples.level(0)), Math.max(unit, 0));
    }
    double unit = Math.max(unit(slope, anchor, offset, gain), deviation / GAUSSIAN);
    if (!(unit > 0)) {
      return unmeasured(Math.min(offset.orElse(0), samples.level(0)), gain.orElse(1));
    }
    double zero = anchor.level() - anchor.variance() / unit;
    // A little read noise shows only in many samples; with few, the given offset is the better
    // guess.
    double doubt = error(1, anchor) * (anchor.count() < FEW_SAMPLES ? DEVIATIONS : 1);
    if (offset.isPresent()
        && Math.abs(zero - offset.getAsDouble()) <= doubt * (anchor.level() - zero)) {
      zero = offset.getAsDouble();
    }
    for (Bin bin : bins) {
      if (bin.variance() > 0 && bin.count() > samples.size() / 20 + FEW_SAMPLES / 20) {
        zero = Math.min(zero, bin.level() - bin.variance() / unit / 2);
      }
    }
    return new NoiseFit(new Noise(zero, unit), slope.error / unit, filtered);
  }

  private static NoiseFit unmeasured(double zero, double unit) {
    return new NoiseFit(new Noise(zero, unit), Double.POSITIVE_INFINITY, false);
  }

  private static double scale(Roughness samples) {
    return Math.max(samples.deviation(), (samples.level(1) - samples.level(0.5)) / NOMINAL_PEAK);
  }

  /** Returns the fullest bin, unless it is padding: free of noise, below bins that are not. */
  private static Bin anchor(List<Bin> bins) {
    Bin best = bins.get(0);
    double most = -1;
    for (Bin bin : bins) {
      // The dark levels decide what counts as a molecule, so they win against a few more samples.
      double claim = bin.variance() > 0 ? bin.count() : bin.count() / 4.0;
      if (claim > 1.5 * most) {
        best = bin;
        most = claim;
      }
    }
    return best;
  }

  /**
   * Returns the first unit that the data admit: the gain, or that of a camera with no read noise.
   */
  private static double unit(Slope slope, Bin anchor, OptionalDouble offset, OptionalDouble gain) {
    double light = anchor.level() - offset.orElse(0);
    double noiseless = light > 0 ? anchor.variance() / light : 0;
    double slack = 1 + DEVIATIONS * error(1, anchor);
    if (gain.isPresent()
        && slope.admits(gain.getAsDouble())
        && (offset.isEmpty() || gain.getAsDouble() <= slack * noiseless)
        && (slope.error < slope.value / 4 || noiseless <= 1.5 * slack * gain.getAsDouble())) {
      return gain.getAsDouble();
    }
    if (slope.error < slope.value / (offset.isPresent() ? 4 : 1.5)) {
      return offset.isPresent() && slope.admits(noiseless) ? noiseless : slope.value;
    }
    // With one level only, the skewness of photon noise, 1/√quanta, still tells their size.
    double deviation = Math.sqrt(anchor.variance());
    double skewed = (anchor.skewness() - 20 / Math.sqrt(anchor.count())) * deviation;
    double guess = Math.max(Math.min(noiseless, deviation), skewed);
    return Numbers.clamp(guess, slope.value - slope.error, slope.value + DEVIATIONS * slope.error);
  }

  /** Averages the slopes from the anchor to the other bins, giving outliers little weight. */
  private static Slope slope(List<Bin> bins, Bin anchor) {
    List<Bin> others = new ArrayList<>();
    Numbers slopes = new Numbers();
    for (Bin bin : bins) {
      double distance = bin.level() - anchor.level();
      // Nearer bins were chosen by their own noise.
      if (bin.count() >= Roughness.CORRELATION
          && distance * distance > 9 * anchor.variance()
          && distance != 0
          && bin.variance() > 0) {
        others.add(bin);
        slopes.add((bin.variance() - anchor.variance()) / distance);
      }
    }
    if (others.isEmpty()) {
      return new Slope(0, Double.POSITIVE_INFINITY);
    }
    double value = Math.max(slopes.median(), 0);
    double information = 0;
    for (int round = 0; round < 6; round++) {
      double sum = 0;
      information = 0;
      for (int k = 0; k < others.size(); k++) {
        Bin bin = others.get(k);
        double distance = bin.level() - anchor.level();
        double expected = Math.max(anchor.variance() + value * distance, bin.variance() / 2);
        double error =
            Math.hypot(error(expected, bin), error(anchor.variance(), anchor)) / distance;
        double score = (slopes.get(k) - value) / error / DEVIATIONS;
        double weight = 1 / (error * error * (1 + score * score));
        sum += weight * slopes.get(k);
        information += weight;
      }
      value = Math.max(sum / information, 0);
    }
    return new Slope(value, 1 / Math.sqrt(information));
  }

  /** Returns the standard error with which a bin measures a variance. */
  private static double error(double variance, Bin bin) {
    return variance * Math.sqrt(2 * Roughness.CORRELATION / bin.count());
  }
}
