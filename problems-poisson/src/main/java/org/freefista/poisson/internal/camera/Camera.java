package org.freefista.poisson.internal.camera;

import java.util.List;
import org.freefista.imaging.blur.Grid;

/** What is known of a camera: its noise, its ceiling and its broken pixels. Immutable. */
public final class Camera {
  /** Whatever the read noise, no light gives fewer quanta than this: b − 4√b ≥ −4. */
  private static final double FEWEST_QUANTA = -4;

  private static final int FEWEST_BITS = 8;

  /** So many pixels at the very same, highest value are no accident. */
  private static final int PLATEAU = 4;

  private final Noise noise;
  private final Spikes spikes;
  private final Grid grid;
  private final byte[] defects;
  private final double ceiling;
  private final double padding;

  /**
   * Examines some frames of one size.
   *
   * @param sigma a width that the spots have at least, in pixels
   */
  public Camera(Grid grid, List<double[]> frames, Noise noise, double sigma) {
    this.noise = noise;
    this.grid = grid;
    spikes = new Spikes(sigma);
    double[] mean = new double[grid.pixels()];
    for (double[] counts : frames) {
      for (int i = 0; i < mean.length; i++) {
        mean[i] += noise.quanta(counts[i]) / frames.size();
      }
    }
    defects = new byte[mean.length];
    spikes.mark(grid, mean, frames.size(), defects);
    ceiling = ceilingOf(frames);
    padding = paddingOf(frames.get(0));
  }

  public Noise noise() {
    return noise;
  }

  /** Returns how many pixels are hot or dead throughout. */
  public int defects() {
    int count = 0;
    for (byte state : defects) {
      count += state == Exposure.BROKEN ? 1 : 0;
    }
    return count;
  }

  /** Returns the counts at which the examined frames saturate, or infinity if none does. */
  public double ceiling() {
    return ceiling;
  }

  /** Returns a frame as measurements. It may have another size than those examined. */
  public Exposure expose(Grid own, double[] counts) {
    double[] quanta = noise.quanta(counts);
    boolean same = own.width() == grid.width() && own.height() == grid.height();
    byte[] states = same ? defects.clone() : new byte[quanta.length];
    spikes.mark(own, quanta, 1, states);
    double top = Double.isFinite(ceiling) ? ceiling : ceilingOf(List.of(counts));
    for (int i = 0; i < states.length; i++) {
      if (quanta[i] < FEWEST_QUANTA || counts[i] == padding) {
        states[i] = Exposure.BROKEN;
      } else if (counts[i] == top && states[i] == Exposure.SEEN) {
        states[i] = Exposure.SATURATED;
      }
    }
    return new Exposure(own, quanta, states);
  }

  /** Returns the lowest value if it fills a region and lies far below all others, or else NaN. */
  private static double paddingOf(double[] counts) {
    double[] lowest = new double[5];
    int count = 0;
    for (int k = 0; k < lowest.length; k++) {
      lowest[k] = Double.POSITIVE_INFINITY;
      for (double value : counts) {
        lowest[k] = value < lowest[k] && (k == 0 || value > lowest[k - 1]) ? value : lowest[k];
        count += k == 1 && value == lowest[0] ? 1 : 0;
      }
    }
    boolean apart = lowest[1] - lowest[0] > 2 * (lowest[4] - lowest[1]);
    return apart && count > PLATEAU && count < 0.75 * counts.length ? lowest[0] : Double.NaN;
  }

  /** The highest value is a ceiling if it fills a converter's bits, or if pixels pile up at it. */
  private double ceilingOf(List<double[]> frames) {
    double top = Double.NEGATIVE_INFINITY;
    for (double[] counts : frames) {
      for (double count : counts) {
        top = count > top ? count : top;
      }
    }
    double near = top - noise.unit() * (1 + Math.sqrt(Math.max(noise.quanta(top), 0)));
    long at = 0;
    long justBelow = 0;
    long pixels = 0;
    long plateau = 0;
    for (double[] counts : frames) {
      pixels += counts.length;
      long before = at;
      for (double count : counts) {
        at += count == top ? 1 : 0;
        justBelow += count >= near && count < top ? 1 : 0;
      }
      plateau = Math.max(plateau, at - before);
    }
    boolean full =
        top >= (1 << FEWEST_BITS) - 1
            && Long.bitCount((long) top + 1) == 1
            && top == Math.rint(top);
    boolean piled = plateau > PLATEAU && at > justBelow && at < pixels / 2;
    return (full && at > 1 && 2 * at > justBelow) || piled ? top : Double.POSITIVE_INFINITY;
  }
}
