package org.freefista.poisson;

import java.util.Arrays;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.freefista.core.InvalidInputException;
import org.freefista.core.Loggers;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.job.Totals;
import org.freefista.core.linear.LinearProblem;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.slf4j.Logger;

/**
 * Finds the sparse image x ≥ 0, on a grid finer than the camera's, that best explains a frame:
 *
 * <pre>minimise  Σ [z log(z/u) + u − z] + λ Σ x,   where  u = MHx + background</pre>
 *
 * <p>z is the frame in photons, H blurs with the PSF and M sums fine pixels into camera pixels.
 * What is not set is derived for each frame from the PSF and the noise; {@link
 * Reconstruction#tuning} tells the values.
 *
 * <p>Instances are immutable and thread-safe: each {@code with} method returns a changed copy, and
 * throws {@link InvalidInputException} for a value that is out of range or not finite.
 */
public final class SuperResolution {
  /** A relative gap past which positions no longer change by an amount that matters. */
  private static final double TOLERANCE = 1e-4;

  private static final Logger LOG = Loggers.of(SuperResolution.class);

  /** In camera pixels: the σ whose FWHM is one pixel. */
  private static final double NARROWEST_USUAL_SIGMA = 0.42;

  /** Larger tiles cost more for their area, and smaller ones are mostly overlap. */
  private static final int TILE_SIDE = 40;

  /** Larger values would overflow when squared and summed. */
  private static final double MAX_PHOTONS = 1e30;

  private final Taps taps;
  private final Defaults defaults;
  private double offset;
  private double gain = 1;
  private Boundary boundary = Boundary.ZERO;
  private OptionalDouble background = OptionalDouble.empty();
  private OptionalDouble lambda = OptionalDouble.empty();
  private OptionalDouble minPhotons = OptionalDouble.empty();
  private int tileSide = TILE_SIDE;
  private double mergeRadius;
  private double fragmentRatio = Defaults.FRAGMENT_RATIO;

  private SuperResolution(Taps taps, Defaults defaults) {
    this.taps = taps;
    this.defaults = defaults;
    mergeRadius = defaults.mergeRadius();
  }

  /**
   * Returns the model of a microscope whose frames are in photons.
   *
   * @param upsample fine pixels along one side of a camera pixel, q; 4 suits most uses
   * @throws InvalidInputException unless that is from 1 to 32
   */
  public static SuperResolution of(Psf psf, int upsample) {
    require(
        upsample >= 1 && upsample <= Grid.MAX_UPSAMPLE,
        "upsampling",
        "from 1 to " + Grid.MAX_UPSAMPLE,
        upsample);
    Taps taps = psf.taps(upsample);
    double sigma = taps.sigma() / upsample;
    if (upsample > 1 && sigma < NARROWEST_USUAL_SIGMA) {
      LOG.warn(
          "The PSF is narrower than a camera pixel. Check that sigma is in camera pixels, or that a"
              + " measured PSF is sampled {} times finer than the camera.",
          upsample);
    }
    return new SuperResolution(taps, new Defaults(sigma, upsample));
  }

  /** Sets the camera's units: a pixel holds max(counts − offset, 0)/gain photons. */
  public SuperResolution withCamera(double offset, double gain) {
    require(Double.isFinite(offset), "offset", "finite", offset);
    require(gain > 0 && Double.isFinite(gain), "gain", "above 0", gain);
    SuperResolution changed = copy();
    changed.offset = offset;
    changed.gain = gain;
    return changed;
  }

  /** Sets what lies beyond the edges; by default, nothing. */
  public SuperResolution withBoundary(Boundary value) {
    SuperResolution changed = copy();
    changed.boundary = Objects.requireNonNull(value);
    return changed;
  }

  /** Sets the photons in a pixel that no molecule lights, at least 0. */
  public SuperResolution withBackground(double photons) {
    SuperResolution changed = copy();
    changed.background = OptionalDouble.of(inRange("background", photons));
    return changed;
  }

  /** Sets the weight λ of the penalty, at least 0. At 0 there is no duality gap. */
  public SuperResolution withLambda(double weight) {
    SuperResolution changed = copy();
    changed.lambda = OptionalDouble.of(inRange("lambda", weight));
    return changed;
  }

  /** Sets the distance, in camera pixels, within which lit pixels are one molecule. */
  public SuperResolution withMergeRadius(double pixels) {
    SuperResolution changed = copy();
    changed.mergeRadius = inRange("merging radius", pixels);
    return changed;
  }

  /** Drops molecules with fewer photons than this. */
  public SuperResolution withMinPhotons(double photons) {
    SuperResolution changed = copy();
    changed.minPhotons = OptionalDouble.of(inRange("brightness floor", photons));
    return changed;
  }

  /** Drops a molecule with less than this share, 0 to 1, of the photons of another within 4σ. */
  public SuperResolution withFragmentRatio(double share) {
    require(share >= 0 && share <= 1, "fragment ratio", "from 0 to 1", share);
    SuperResolution changed = copy();
    changed.fragmentRatio = Math.abs(share);
    return changed;
  }

  /**
   * Sets the least side, in camera pixels, of the tiles through which a frame of twice that size is
   * solved; 0 solves every frame in one piece. It changes the time taken, not the problem.
   */
  public SuperResolution withTileSide(int pixels) {
    require(pixels >= 0, "side of a tile", "at least 0", pixels);
    SuperResolution changed = copy();
    changed.tileSide = pixels == 0 ? Integer.MAX_VALUE : pixels;
    return changed;
  }

  /**
   * Returns the problem of one frame, for one solve at a time.
   *
   * @throws InvalidInputException if the frame is too large for the heap
   */
  public LinearProblem problem(Frame frame) {
    return model(frame).problem();
  }

  /** Returns the settings that suit localisation: a relative gap of 1e-4. */
  public static SolveSettings defaultSettings() {
    return SolveSettings.defaults().withTolerance(TOLERANCE);
  }

  /** Solves one frame with {@link #defaultSettings}. */
  public Reconstruction solve(Frame frame, Solver solver) {
    return solve(frame, solver, defaultSettings());
  }

  /**
   * Solves one frame. A solve that ends early still returns: see {@link Result#status}.
   *
   * @throws InvalidInputException if the frame is too large for the heap
   */
  public Reconstruction solve(Frame frame, Solver solver, SolveSettings settings) {
    return settings.workers().call(() -> model(frame).solve(solver, settings, tileSide));
  }

  /**
   * Solves a stack, several frames at once on the settings' workers, in memory that does not grow
   * with its length.
   *
   * <p>The source and the sink are called in order and one call at a time, from any of those
   * threads; listeners are called from all of them. The limit on seconds holds for the whole stack,
   * and that on iterations for each frame. If the run is cancelled or out of time, or anything
   * throws, the sink has received an unbroken run of frames from the first.
   *
   * @param count the number of frames
   * @param source returns the frame with an index from 0
   * @param sink receives each frame's reconstruction
   * @return the sums over the frames that the sink received
   */
  public Totals solveAll(
      int count,
      IntFunction<Frame> source,
      Solver solver,
      SolveSettings settings,
      Consumer<Reconstruction> sink) {
    require(count >= 0, "number of frames", "at least 0", count);
    if (count == 0) {
      return Totals.NONE;
    }
    Frame first = source.apply(0);
    int threads =
        Math.min(Math.min(count, settings.workers().threads()), Capacity.framesAtOnce(grid(first)));
    return new FramePipeline(
            count,
            index -> index == 0 ? first : source.apply(index),
            (frame, own) -> solve(frame, solver, own),
            sink,
            settings)
        .run(threads);
  }

  private FrameModel model(Frame frame) {
    Grid grid = grid(frame);
    Capacity.framesAtOnce(grid);
    double[] photons = new double[grid.pixels()];
    Arrays.setAll(photons, i -> Math.max(frame.counts()[i] - offset, 0) / gain);
    inRange("brightest pixel's photons", Images.peak(photons));
    double level =
        background.orElseGet(() -> Background.estimate(frame.width(), frame.height(), photons));
    Tuning tuning =
        new Tuning(
            defaults.sigma(),
            level,
            lambda.orElse(defaults.lambda(level)),
            mergeRadius,
            minPhotons.orElse(defaults.minPhotons(level)),
            fragmentRatio);
    return new FrameModel(photons, taps, grid, tuning);
  }

  private Grid grid(Frame frame) {
    return new Grid(
        frame.width(), frame.height(), defaults.upsample(), boundary == Boundary.PERIODIC);
  }

  private SuperResolution copy() {
    SuperResolution copy = new SuperResolution(taps, defaults);
    copy.offset = offset;
    copy.gain = gain;
    copy.tileSide = tileSide;
    copy.boundary = boundary;
    copy.background = background;
    copy.lambda = lambda;
    copy.minPhotons = minPhotons;
    copy.mergeRadius = mergeRadius;
    copy.fragmentRatio = fragmentRatio;
    return copy;
  }

  private static double inRange(String what, double value) {
    require(value >= 0 && value <= MAX_PHOTONS, what, "from 0 to 1e30", value);
    return value;
  }

  private static void require(boolean valid, String what, String range, Number value) {
    if (!valid) {
      throw new InvalidInputException("The " + what + " must be " + range + ", not " + value + ".");
    }
  }
}
