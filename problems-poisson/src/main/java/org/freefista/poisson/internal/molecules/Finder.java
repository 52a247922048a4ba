package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.background.Background;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.Box;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Spot;

/**
 * Turns the lit pixels of a convex solution into molecules. The solution says how many there are
 * and roughly where; the fit removes the bias of the grid and of the penalty.
 *
 * @param optics what spots look like
 * @param rules what the user asks
 */
public record Finder(Optics optics, Rules rules) {
  /** Lit pixels closer than so many σ start as one spot; so do fine pixels that touch. */
  private static final double SEED_SIGMAS = 0.7;

  private static final double SEED_FINE_PIXELS = 1.5;

  /** Noise may pass for so many molecules in a frame, and for this share of those that it has. */
  private static final double FALSE_IN_A_FRAME = 0.005;

  private static final double FALSE_SHARE = 0.001;

  /** Light that is still unexplained is tried as a molecule from so many deviations on. */
  private static final double LEFT_OVER = 4;

  /** The rings of a real PSF pass for faint companions up to so many σ away, and fade beyond. */
  private static final double FRAGMENT_REACH = 4;

  /** Narrower spots are particles that struck the camera, and wider ones are far out of focus. */
  private static final double NARROWEST = 0.55;

  private static final double WIDEST = 2;

  /**
   * A fitted molecule.
   *
   * @param spot its image, in quanta
   * @param error the standard error of its place along one axis
   * @param background the quanta of background in a pixel under it
   */
  public record Found(Spot spot, double error, double background) {}

  /**
   * A fitted frame.
   *
   * @param molecules from top to bottom
   * @param model the quanta expected in each pixel
   * @param spots how many spots the model has, molecules or not
   * @param blurred the share of their light that is in spots too wide to be molecules
   */
  public record Findings(List<Found> molecules, double[] model, int spots, double blurred) {}

  /**
   * Fits a frame.
   *
   * @param lit the solution's lit pixels
   * @param surface the frame's background; improved in place if there is a {@code background}
   */
  public Findings find(
      Exposure frame, List<Spot> lit, double[] surface, Optional<Background> background) {
    Field field = new Field(frame, surface, optics);
    List<Emitter> seeds = merged(lit, frame.grid());
    for (Emitter seed : seeds) {
      field.add(seed.spot);
    }
    Refit refit = new Refit(field, optics, rules.mergeRadius(), evidence(frame, seeds.size()));
    refit.settle();
    if (background.isPresent()) {
      background.get().refit(frame, field.light(), surface);
    }
    for (Emitter emitter : field.emitters().all()) {
      // Whether a faint one is real depends on the background.
      emitter.unsettled = emitter.error > 0.1 * optics.sigma();
    }
    for (Spot peak : field.peaks(LEFT_OVER)) {
      field.add(peak);
    }
    refit.settle();
    refit.polish();
    return report(field, frame);
  }

  /** From the brightest down, each lit pixel joins the nearest spot within reach or stays apart. */
  private List<Emitter> merged(List<Spot> lit, Grid grid) {
    double radius = Math.max(SEED_SIGMAS * optics.sigma(), SEED_FINE_PIXELS / grid.upsample());
    List<Spot> sorted = new ArrayList<>(lit);
    sorted.sort((one, other) -> Double.compare(other.light(), one.light()));
    Neighbourhood kept = new Neighbourhood(grid, 5 * optics.sigma());
    for (Spot spot : sorted) {
      List<Emitter> near = kept.near(spot, Math.max(radius, rules.mergeRadius()));
      if (near.isEmpty()) {
        kept.add(spot);
      } else {
        kept.move(near.get(0), kept.seenFrom(spot, near.get(0)).plus(spot));
      }
    }
    return kept.all();
  }

  /**
   * Returns the deviance T that a lone molecule must explain. In smoothed noise, the peaks above √T
   * number √T exp(−T/2) / (2σ² (2π)^1.5) a pixel, and √T is about 5.
   */
  private double evidence(Exposure frame, int seeds) {
    double density = 5 / (2 * optics.sigma() * optics.sigma() * Math.pow(2 * Math.PI, 1.5));
    double allowed = FALSE_IN_A_FRAME + FALSE_SHARE * seeds;
    return Math.max(2 * Math.log(density * frame.grid().pixels() / allowed), 16);
  }

  private Findings report(Field field, Exposure frame) {
    Grid grid = frame.grid();
    List<Emitter> all = field.emitters().all();
    List<Found> molecules = new ArrayList<>();
    double light = 0;
    double blurred = 0;
    for (Emitter emitter : all) {
      Spot spot = emitter.spot;
      Spot inside =
          spot.at(
              Numbers.clamp(spot.x(), 0, grid.width()), Numbers.clamp(spot.y(), 0, grid.height()));
      boolean wide = spot.sigma() > WIDEST * optics.sigma();
      light += spot.light();
      blurred += wide ? spot.light() : 0;
      if (!wide
          && spot.sigma() >= NARROWEST * optics.sigma()
          && spot.light() >= rules.leastLight()
          && spot.distance(inside) <= Math.min(emitter.error, optics.sigma() / 2)
          && !isOnPadding(inside, frame)
          && !isFragment(emitter, field.emitters())) {
        molecules.add(new Found(inside, emitter.error, field.backgroundAt(spot)));
      }
    }
    molecules.sort((one, other) -> Double.compare(one.spot.y(), other.spot.y()));
    return new Findings(molecules, field.model(), all.size(), light > 0 ? blurred / light : 0);
  }

  /**
   * Returns whether most pixels under a spot's middle are broken, so that it is as good as outside.
   */
  private static boolean isOnPadding(Spot spot, Exposure frame) {
    Grid grid = frame.grid();
    Box box =
        Box.around(spot.x(), spot.y(), 1.5).within(new Box(0, 0, grid.width(), grid.height()));
    int broken = 0;
    for (int y = box.top(); y < box.bottom(); y++) {
      for (int x = box.left(); x < box.right(); x++) {
        broken += frame.states()[y * grid.width() + x] == Exposure.BROKEN ? 1 : 0;
      }
    }
    return 2 * broken > box.pixels();
  }

  private boolean isFragment(Emitter emitter, Neighbourhood all) {
    for (Emitter other : all.near(emitter.spot, 3 * FRAGMENT_REACH * optics.sigma())) {
      double reach = FRAGMENT_REACH * Math.max(other.spot.sigma(), optics.sigma());
      double fading = Math.pow(Math.min(reach / all.distance(emitter.spot, other), 1), 6);
      if (emitter.spot.light() < rules.fragmentRatio() * fading * other.spot.light()) {
        return true;
      }
    }
    return false;
  }
}
