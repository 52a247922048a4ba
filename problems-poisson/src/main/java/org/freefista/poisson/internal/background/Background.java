package org.freefista.poisson.internal.background;

import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Numbers;

/**
 * A stack's background, in quanta: a pattern that persists, which each frame scales, lifts and, if
 * it must, bends. Molecules blink, so the pattern is seen everywhere even if no single frame shows
 * it. Immutable.
 */
public final class Background {
  /** The background is never less, so that one stray photon is not proof of a molecule. */
  public static final double FLOOR = 0.02;

  /** Knots lie so many σ apart: what is narrower counts as molecules. */
  private static final double KNOTS = 6;

  private static final double FEWEST_PIXELS_BETWEEN_KNOTS = 5;

  /** The relative error of a fitted molecule's light, squared. It keeps them out of the fit. */
  private static final double SPOT_ERROR = 0.01;

  private static final int ROUNDS = 4;

  /** From so many frames on, a pixel's median is free of molecules that blink. */
  private static final int BLINKING_FRAMES = 7;

  /** That is, if at least this share of each frame is as flat as noise around the median. */
  private static final double QUIET = 0.25;

  /** The knots of a pattern that blinking has revealed, in σ: it can follow the edge of a cell. */
  private static final double[] FINER_KNOTS = {18, 6, 3, 1.5, 1.5};

  private static final double FINEST_PIXELS = 2;

  private final Grid grid;
  private final double spacing;
  private final Darkness darkness;
  private final Spline spline;
  private final double[] pattern;

  /** Takes a pattern as it is, for spots whose σ is so many pixels. The array is not copied. */
  public Background(Grid grid, double sigma, double[] pattern) {
    this.grid = grid;
    this.pattern = pattern;
    spacing = Math.max(KNOTS * sigma, FEWEST_PIXELS_BETWEEN_KNOTS);
    darkness = new Darkness(sigma);
    spline = new Spline(grid, spacing);
  }

  /** Learns the pattern from frames of one size. */
  public static Background learn(List<Exposure> frames, double sigma) {
    Exposure first = frames.get(0);
    Numbers seen = new Numbers();
    for (int i = 0; i < first.quanta().length; i++) {
      if (first.isSeen(i)) {
        seen.add(first.quanta()[i]);
      }
    }
    double level = seen.size() == 0 ? FLOOR : Math.max(seen.quantile(0.25), FLOOR);
    Background background =
        new Background(first.grid(), sigma, Numbers.filled(first.grid().pixels(), level));
    if (frames.size() >= BLINKING_FRAMES && background.learnFromBlinking(frames, sigma)) {
      return background;
    }
    if (frames.size() > 2) {
      background.startFrom(Persistence.darkest(frames, sigma), first);
    }
    for (int round = 0; round < ROUNDS; round++) {
      if (!background.improve(frames, round > 0) && round > 0) {
        break;
      }
    }
    return background;
  }

  /** Returns the pattern; the array is not copied. */
  public double[] pattern() {
    return pattern;
  }

  /** Returns whether a frame has the size of the pattern. */
  public boolean covers(Grid other) {
    return other.width() == grid.width() && other.height() == grid.height();
  }

  /** Returns a frame's background, from its dark pixels. */
  public double[] of(Exposure frame) {
    double[] surface = pattern.clone();
    for (int round = 0; round < ROUNDS; round++) {
      if (!adjust(frame.quanta(), darkness.weights(frame, surface, round > 0), surface)) {
        break;
      }
    }
    return surface;
  }

  /** Improves a frame's background in place, now that the light of its molecules is known. */
  public void refit(Exposure frame, double[] light, double[] surface) {
    double[] rest = new double[light.length];
    double[] weights = new double[light.length];
    for (int i = 0; i < light.length; i++) {
      rest[i] = frame.quanta()[i] - light[i];
      double variance = Math.max(surface[i] + light[i], 1) + SPOT_ERROR * light[i] * light[i];
      weights[i] = frame.isSeen(i) ? 1 / variance : 0;
    }
    adjust(rest, weights, surface);
  }

  /**
   * Fits the pattern to the pixels that keep to their median, leaving out lasting spots. Returns
   * false if the frames are too crowded for that.
   */
  private boolean learnFromBlinking(List<Exposure> frames, double sigma) {
    double[] median = Persistence.median(frames);
    Pool pool = new Background(grid, sigma, median).pool(frames, false);
    if (pool.share < QUIET) {
      return false;
    }
    boolean[] spots = Persistence.spots(grid, median, frames.size(), sigma);
    for (int i = 0; i < spots.length; i++) {
      pool.weights[i] = spots[i] ? 0 : pool.weights[i];
    }
    scale(pool.target, pool.weights, pattern);
    for (double knots : FINER_KNOTS) {
      Spline finer = new Spline(grid, Math.max(knots * sigma, FINEST_PIXELS));
      bend(finer, pool.target, pool.weights, pattern);
    }
    return true;
  }

  /**
   * Starts from an upper bound, since a crowd's darkest pixels show only where that is too high.
   */
  private void startFrom(double[] target, Exposure first) {
    double[] weights = new double[target.length];
    for (int i = 0; i < weights.length; i++) {
      weights[i] = first.states()[i] == Exposure.BROKEN ? 0 : 1 / Math.max(pattern[i], 1);
    }
    scale(target, weights, pattern);
    bend(spline, target, weights, pattern);
  }

  /** Fits the pattern to the dark pixels of all frames together. Returns whether it bent. */
  private boolean improve(List<Exposure> frames, boolean hazy) {
    Pool pool = pool(frames, hazy);
    System.arraycopy(pool.mean, 0, pattern, 0, pattern.length);
    boolean bent = bend(new Spline(grid, 3 * spacing), pool.target, pool.weights, pattern);
    return bend(spline, pool.target, pool.weights, pattern) || bent;
  }

  /**
   * The dark pixels of several frames.
   *
   * @param mean the mean of the pattern as each frame scales it
   * @param target that, plus the mean of what it leaves of the dark pixels
   * @param weights 1/variance of the target
   * @param share how many of all pixels are dark
   */
  private record Pool(double[] mean, double[] target, double[] weights, double share) {}

  private Pool pool(List<Exposure> frames, boolean hazy) {
    double[] target = new double[pattern.length];
    double[] pooled = new double[pattern.length];
    double[] mean = new double[pattern.length];
    double dark = 0;
    for (Exposure frame : frames) {
      double[] weights = darkness.weights(frame, pattern, hazy);
      double[] surface = pattern.clone();
      scale(frame.quanta(), weights, surface);
      for (int i = 0; i < pattern.length; i++) {
        double weight = weights[i] > 0 ? 1 / Math.max(pattern[i], 1) : 0;
        target[i] += weight * (frame.quanta()[i] - surface[i]);
        pooled[i] += weight;
        mean[i] += surface[i] / frames.size();
        dark += weight > 0 ? 1 : 0;
      }
    }
    for (int i = 0; i < pattern.length; i++) {
      target[i] = mean[i] + (pooled[i] > 0 ? target[i] / pooled[i] : 0);
    }
    return new Pool(mean, target, pooled, dark / frames.size() / pattern.length);
  }

  /** Moves a surface towards a target. Returns whether it had to bend. */
  private boolean adjust(double[] target, double[] weights, double[] surface) {
    scale(target, weights, surface);
    return bend(spline, target, weights, surface);
  }

  /** Adds the constant and the multiple of the pattern that fit best. */
  private void scale(double[] target, double[] weights, double[] surface) {
    double total = 0;
    double centre = 0;
    double lift = 0;
    for (int i = 0; i < surface.length; i++) {
      total += weights[i];
      centre += weights[i] * pattern[i];
      lift += weights[i] * (target[i] - surface[i]);
    }
    if (total == 0) {
      return;
    }
    centre /= total;
    lift /= total;
    double product = 0;
    // A prior of 1 ± 1 on the factor keeps a nearly flat pattern from being blown up.
    double square = 1;
    for (int i = 0; i < surface.length; i++) {
      product += weights[i] * (pattern[i] - centre) * (target[i] - surface[i]);
      square += weights[i] * (pattern[i] - centre) * (pattern[i] - centre);
    }
    double factor = product / square;
    for (int i = 0; i < surface.length; i++) {
      surface[i] += lift + factor * (pattern[i] - centre);
    }
  }

  private static boolean bend(Spline spline, double[] target, double[] weights, double[] surface) {
    double[] residual = new double[surface.length];
    for (int i = 0; i < residual.length; i++) {
      residual[i] = target[i] - surface[i];
    }
    boolean bent = spline.bend(residual, weights, surface);
    for (int i = 0; i < surface.length; i++) {
      surface[i] = surface[i] > FLOOR ? surface[i] : FLOOR;
    }
    return bent;
  }
}
