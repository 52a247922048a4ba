package org.freefista.poisson;

import java.util.Objects;
import java.util.Optional;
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
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.GaussianShape;
import org.freefista.poisson.internal.survey.Given;
import org.freefista.poisson.internal.survey.Setup;
import org.freefista.poisson.internal.survey.Survey;
import org.freefista.poisson.internal.survey.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Finds the sparse image x ≥ 0, on a grid finer than the camera's, that best explains a frame:
 *
 * <pre>minimise  Σ [z log(z/u) + u − z] + λ Σ x,   where  u = MHx + background</pre>
 *
 * <p>z is the frame in photons, H blurs with the PSF and M sums fine pixels into camera pixels. The
 * lit pixels of x are then refitted off the grid as molecules. What is not set is derived from the
 * frames, and what is set is checked against them: see {@link #calibrated}.
 *
 * <p>Instances are immutable and thread-safe: each {@code with} method returns a changed copy, and
 * throws {@link InvalidInputException} for a value that is out of range or not finite.
 */
public final class SuperResolution {
  /** A relative gap past which positions no longer change by an amount that matters. */
  private static final double TOLERANCE = 1e-4;

  private static final double DETECTION_TOLERANCE = 1e-2;

  /** In camera pixels: the σ whose FWHM is one pixel. */
  private static final double NARROWEST_USUAL_SIGMA = 0.42;

  /** Larger tiles cost more for their area, and smaller ones are mostly overlap. */
  private static final int TILE_SIDE = 40;

  /** Larger values would overflow when squared and summed. */
  private static final double MAX_PHOTONS = 1e30;

  /** The rings of a real PSF hold less than this share of a molecule's photons. */
  private static final double FRAGMENT_RATIO = 0.1;

  private final @Nullable Psf psf;
  private final int upsample;
  private OptionalDouble offset = OptionalDouble.empty();
  private OptionalDouble gain = OptionalDouble.empty();
  private Boundary boundary = Boundary.ZERO;
  private OptionalDouble background = OptionalDouble.empty();
  private OptionalDouble lambda = OptionalDouble.empty();
  private OptionalDouble minPhotons = OptionalDouble.empty();
  private OptionalDouble mergeRadius = OptionalDouble.empty();
  private int tileSide = TILE_SIDE;
  private double fragmentRatio = FRAGMENT_RATIO;
  private @Nullable Setup setup;

  private SuperResolution(@Nullable Psf psf, int upsample) {
    require(
        upsample >= 1 && upsample <= Grid.MAX_UPSAMPLE,
        "upsampling",
        "from 1 to " + Grid.MAX_UPSAMPLE,
        upsample);
    this.psf = psf;
    this.upsample = upsample;
  }

  /**
   * Returns the model of a microscope of which nothing is known. Its PSF is taken to be a Gaussian.
   *
   * @param upsample fine pixels along one side of a camera pixel, q; 4 suits most uses
   * @throws InvalidInputException unless that is from 1 to 32
   */
  public static SuperResolution of(int upsample) {
    return new SuperResolution(null, upsample);
  }

  /** Returns the model of a microscope whose PSF is known, and is otherwise as {@link #of(int)}. */
  public static SuperResolution of(Psf psf, int upsample) {
    SuperResolution model = new SuperResolution(psf, upsample);
    if (psf.taps(upsample).sigma() < NARROWEST_USUAL_SIGMA * upsample && upsample > 1) {
      Loggers.of(SuperResolution.class)
          .warn(
              "The PSF is narrower than a camera pixel. Check that sigma is in camera pixels, or"
                  + " that a measured PSF is sampled {} times finer than the camera.",
              upsample);
    }
    return model;
  }

  /** Sets the camera's units: a pixel holds max(counts − offset, 0)/gain photons. */
  public SuperResolution withCamera(double offset, double gain) {
    return withOffset(offset).withGain(gain);
  }

  /** Sets the camera's counts in the dark. */
  public SuperResolution withOffset(double counts) {
    require(Double.isFinite(counts), "offset", "finite", counts);
    SuperResolution changed = copy();
    changed.offset = OptionalDouble.of(counts);
    return changed;
  }

  /** Sets the camera's counts for one photon. Without it, brightness is in counts. */
  public SuperResolution withGain(double counts) {
    require(counts > 0 && Double.isFinite(counts), "gain", "above 0", counts);
    SuperResolution changed = copy();
    changed.gain = OptionalDouble.of(counts);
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

  /** Sets the distance, in camera pixels, within which spots are one molecule. */
  public SuperResolution withMergeRadius(double pixels) {
    SuperResolution changed = copy();
    changed.mergeRadius = OptionalDouble.of(inRange("merging radius", pixels));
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
   * Sets the longest side, in camera pixels, of the tiles through which a frame's lit pixels are
   * solved; 0 solves every frame in one piece. It changes the time taken, not the problem.
   */
  public SuperResolution withTileSide(int pixels) {
    require(pixels >= 0, "side of a tile", "at least 0", pixels);
    SuperResolution changed = copy();
    changed.tileSide = pixels;
    return changed;
  }

  /**
   * Returns this model with what persists through a stack measured: the noise, σ, hot pixels,
   * saturation and the background's pattern. It reads up to 20 frames, spread over the stack.
   *
   * <p>A model that is not calibrated does the same at each call, on the one frame or the first
   * frames that it is given, and logs the warnings.
   *
   * @param count the number of frames, at least 1
   * @param source returns the frame with an index from 0
   */
  public SuperResolution calibrated(int count, IntFunction<Frame> source) {
    require(count >= 1, "number of frames", "at least 1", count);
    Frame first = source.apply(0);
    SuperResolution changed = copy();
    changed.setup = Survey.of(grid(first), Sample.spread(count, first, source).counts(), given());
    return changed;
  }

  /** Returns what {@link #calibrated} measured, held against this model's settings. */
  public Optional<Calibration> calibration() {
    return Optional.ofNullable(setup).map(own -> new Calibration(own, Verdict.of(given(), own)));
  }

  /**
   * Returns the problem of one frame, for one solve at a time.
   *
   * @throws InvalidInputException if the frame is too large for the heap
   */
  public LinearProblem problem(Frame frame) {
    return flow(frame, Sample.leading(1, frame, index -> frame)).problem(grid(frame), frame);
  }

  /** Returns the settings that suit localisation: a relative gap of 1e-4. */
  public static SolveSettings defaultSettings() {
    return SolveSettings.defaults().withTolerance(TOLERANCE);
  }

  /**
   * Returns the settings that suit this model. The molecules are refitted, so a relative gap of
   * 0.01 finds the same ones as {@link #defaultSettings} in less time; but an objective that is
   * given in full, with its background and λ, gets those.
   */
  public SolveSettings settings() {
    return isLiteral() ? defaultSettings() : defaultSettings().withTolerance(DETECTION_TOLERANCE);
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
    return localize(frame, solver, settings).reconstruction();
  }

  /** Solves one frame, and returns its molecules in full, its background and its residual too. */
  public FrameFit localize(Frame frame, Solver solver, SolveSettings settings) {
    SolveSettings timed = settings.withClockStarted();
    Flow flow = flow(frame, Sample.leading(1, frame, index -> frame));
    return settings.workers().call(() -> flow.fit(0, grid(frame), frame, solver, timed));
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
    return localizeAll(count, source, solver, settings, fit -> sink.accept(fit.reconstruction()));
  }

  /** Solves a stack as {@link #solveAll} does, and hands on all that {@link #localize} returns. */
  public Totals localizeAll(
      int count,
      IntFunction<Frame> source,
      Solver solver,
      SolveSettings settings,
      Consumer<FrameFit> sink) {
    require(count >= 0, "number of frames", "at least 0", count);
    if (count == 0) {
      return Totals.NONE;
    }
    SolveSettings timed = settings.withClockStarted();
    Frame first = source.apply(0);
    int threads =
        Math.min(Math.min(count, settings.workers().threads()), Capacity.framesAtOnce(grid(first)));
    Sample sample = Sample.leading(setup == null ? count : 1, first, source);
    Flow flow = flow(first, sample);
    return new FramePipeline<FrameFit>(
            count,
            sample::replay,
            (index, frame, own) -> flow.fit(index, grid(frame), frame, solver, own),
            fit -> fit.reconstruction().result(),
            sink,
            timed)
        .run(threads);
  }

  private Flow flow(Frame first, Sample sample) {
    Given given = given();
    Setup known = setup != null ? setup : Survey.of(grid(first), sample.counts(), given);
    Verdict verdict = Verdict.of(given, known);
    for (int k = 0; setup == null && k < verdict.warnings().size(); k++) {
      Loggers.of(SuperResolution.class).warn("{}", verdict.warnings().get(k));
    }
    Psf used =
        psf != null && (psf.isMeasured() || isLiteral())
            ? psf
            : Psf.gaussian(verdict.optics().sigma());
    Choices choices =
        new Choices(isLiteral(), lambda, mergeRadius, minPhotons, fragmentRatio, tileSide);
    return new Flow(given, choices, known, verdict, used.taps(upsample), upsample);
  }

  /** Returns whether the objective is given in full, and so is solved as it is. */
  private boolean isLiteral() {
    return background.isPresent() && lambda.isPresent();
  }

  private Given given() {
    return psf == null
        ? new Given(new GaussianShape(), OptionalDouble.empty(), offset, gain, background)
        : new Given(
            psf.shape(upsample), OptionalDouble.of(psf.sigma(upsample)), offset, gain, background);
  }

  /** Returns a frame's grid, after checking that the frame can be solved. */
  private Grid grid(Frame frame) {
    Grid grid = new Grid(frame.width(), frame.height(), upsample, boundary == Boundary.PERIODIC);
    Capacity.framesAtOnce(grid);
    double brightest = (Numbers.most(frame.counts()) - offset.orElse(0)) / gain.orElse(1);
    inRange("brightest pixel's photons", Math.max(brightest, 0));
    return grid;
  }

  private SuperResolution copy() {
    SuperResolution copy = new SuperResolution(psf, upsample);
    copy.offset = offset;
    copy.gain = gain;
    copy.tileSide = tileSide;
    copy.boundary = boundary;
    copy.background = background;
    copy.lambda = lambda;
    copy.minPhotons = minPhotons;
    copy.mergeRadius = mergeRadius;
    copy.fragmentRatio = fragmentRatio;
    copy.setup = setup;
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
