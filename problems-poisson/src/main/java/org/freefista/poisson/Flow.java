package org.freefista.poisson;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.linear.LinearProblem;
import org.freefista.imaging.blur.Grid;
import org.freefista.imaging.blur.Taps;
import org.freefista.poisson.internal.background.Background;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.camera.Noise;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.molecules.Finder;
import org.freefista.poisson.internal.molecules.Finder.Findings;
import org.freefista.poisson.internal.molecules.Finder.Found;
import org.freefista.poisson.internal.molecules.Misfit;
import org.freefista.poisson.internal.molecules.Rules;
import org.freefista.poisson.internal.optics.Shape;
import org.freefista.poisson.internal.optics.Spot;
import org.freefista.poisson.internal.solve.FrameProblem;
import org.freefista.poisson.internal.solve.FrameSolver;
import org.freefista.poisson.internal.survey.Given;
import org.freefista.poisson.internal.survey.Setup;
import org.freefista.poisson.internal.survey.Verdict;

/**
 * Takes each frame of a calibrated stack through camera, background, solve and fit. Thread-safe.
 */
final class Flow {
  /** Evidence of so many standard deviations lights a fine pixel. */
  private static final double LAMBDA_DEVIATIONS = 3.5;

  /** A molecule is at least as bright as so many deviations of the background under a spot. */
  private static final double FLOOR_DEVIATIONS = 4;

  /** Two spots closer than so many σ cannot be told from one. */
  private static final double MERGE_SIGMAS = 0.5;

  /** The solve's background has at least so many quanta, or each stray photon would be lit. */
  private static final double LEAST_BACKGROUND = 0.5;

  private final Given given;
  private final Choices choices;
  private final Setup setup;
  private final Verdict verdict;
  private final FrameSolver convex;
  private final Noise noise;
  private final double sigma;

  /** The photons in one quantum of noise. */
  private final double photons;

  /** Solves with a PSF that is sampled so many times finer than the camera. */
  Flow(Given given, Choices choices, Setup setup, Verdict verdict, Taps taps, int upsample) {
    this.given = given;
    this.choices = choices;
    this.setup = setup;
    this.verdict = verdict;
    convex = new FrameSolver(taps, upsample);
    noise = setup.camera().noise();
    sigma = verdict.optics().sigma();
    photons = noise.unit() / given.gain().orElse(1);
  }

  LinearProblem problem(Grid grid, Frame frame) {
    Exposure exposure = setup.camera().expose(grid, frame.counts());
    return convex.problem(problem(frame, exposure, surface(exposure, background(exposure))));
  }

  FrameFit fit(int index, Grid grid, Frame frame, Solver solver, SolveSettings settings) {
    Exposure exposure = setup.camera().expose(grid, frame.counts());
    Optional<Background> background = background(exposure);
    double[] surface = surface(exposure, background);
    FrameProblem problem = problem(frame, exposure, surface);
    // A small frame with a given objective is one solve, which can be traced and compared.
    boolean whole =
        choices.literal() && Math.max(grid.width(), grid.height()) / 2 < choices.tileSide();
    Result result = convex.solve(problem, solver, settings, whole ? 0 : choices.tileSide());
    Tuning tuning = tuning(problem, surface);
    Rules rules =
        new Rules(tuning.mergeRadius(), tuning.minPhotons() / photons, tuning.fragmentRatio());
    Findings findings =
        new Finder(verdict.optics(), rules)
            .find(exposure, litPixels(problem, result.solution()), surface, background);

    List<Molecule> molecules = new ArrayList<>();
    List<Localization> places = new ArrayList<>();
    for (Found found : findings.molecules()) {
      Molecule molecule = molecule(index, found);
      molecules.add(molecule);
      places.add(new Localization(molecule.x(), molecule.y(), molecule.photons()));
    }
    for (int i = 0; i < surface.length; i++) {
      surface[i] = aboveOffset(surface[i]);
    }
    Misfit misfit = Misfit.of(exposure, findings, sigma, setup.clutterQuanta());
    return new FrameFit(
        new Reconstruction(result, grid.fineWidth(), grid.fineHeight(), tuning, places),
        molecules,
        surface,
        misfit.residual(),
        misfit.meanSquare(),
        exposure.count(Exposure.SATURATED),
        misfit.warnings());
  }

  /** Returns the stack's background, or none if the given level serves. */
  private Optional<Background> background(Exposure exposure) {
    if (verdict.backgroundFits()) {
      return Optional.empty();
    }
    return Optional.of(
        setup.background().covers(exposure.grid())
            ? setup.background()
            : Background.learn(List.of(exposure), sigma));
  }

  private double[] surface(Exposure exposure, Optional<Background> background) {
    return background.isPresent()
        ? background.get().of(exposure)
        : Numbers.filled(
            exposure.grid().pixels(),
            Math.max(noise.quanta(given.level().orElseThrow()), Background.FLOOR));
  }

  /**
   * Sets up the convex problem. A pixel lights up where ⟨a, z/b − 1⟩ > λ, and on noise alone that
   * sum has the deviation ‖a‖ · (the deviation of z)/b.
   */
  private FrameProblem problem(Frame frame, Exposure exposure, double[] surface) {
    double[] z = new double[surface.length];
    double[] b = new double[z.length];
    double[] lambda = new double[z.length];
    double zero = given.background().isPresent() ? given.offset().orElse(0) : noise.zero();
    double gain = given.gain().orElse(1);
    double deviations = LAMBDA_DEVIATIONS * photons / Math.sqrt(Shape.area(sigma));
    for (int i = 0; i < z.length; i++) {
      double light = frame.counts()[i] - zero;
      z[i] =
          !choices.literal() && !exposure.isSeen(i)
              ? FrameProblem.UNSEEN
              : light > 0 ? light / gain : 0;
      b[i] = given.background().orElse(photons * Math.max(surface[i], LEAST_BACKGROUND));
      lambda[i] =
          choices
              .lambda()
              .orElse(deviations * Math.sqrt(Math.max(surface[i], 1)) / Math.max(b[i], photons));
    }
    return new FrameProblem(exposure.grid(), z, b, lambda);
  }

  private Tuning tuning(FrameProblem problem, double[] surface) {
    // The k-sigma point of the n quanta under a spot lies k√n + (k² − 1)/6 above n.
    double floor =
        FLOOR_DEVIATIONS * Math.sqrt(Shape.area(sigma) * Numbers.least(surface))
            + (FLOOR_DEVIATIONS * FLOOR_DEVIATIONS - 1) / 6;
    return new Tuning(
        sigma,
        given.background().orElse(aboveOffset(Numbers.mean(surface))),
        choices.lambda().orElse(Numbers.mean(problem.lambda())),
        choices.mergeRadius().orElse(MERGE_SIGMAS * sigma),
        choices.minPhotons().orElse(photons * floor),
        choices.fragmentRatio());
  }

  /** Returns a spot for each lit fine pixel, with the light that the penalty took given back. */
  private List<Spot> litPixels(FrameProblem problem, double[] solution) {
    Grid grid = problem.grid();
    List<Spot> lit = new ArrayList<>();
    for (int j = 0; j < solution.length; j++) {
      if (solution[j] > 0) {
        int row = j / grid.fineWidth();
        lit.add(
            new Spot(
                (j % grid.fineWidth() + 0.5) / grid.upsample(),
                (row + 0.5) / grid.upsample(),
                solution[j] * (1 + problem.lambda()[problem.pixelOf(j)]) / photons,
                sigma));
      }
    }
    return lit;
  }

  private Molecule molecule(int frame, Found found) {
    Spot spot = found.spot();
    return new Molecule(
        frame,
        spot.x(),
        spot.y(),
        photons * spot.light(),
        spot.sigma(),
        aboveOffset(found.background()),
        photons * Math.sqrt(Math.max(found.background() - setup.clutterQuanta(), 0)),
        found.error());
  }

  private double aboveOffset(double quanta) {
    return Math.max(noise.counts(quanta) - verdict.offset(), 0) / given.gain().orElse(1);
  }
}
