package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Prior;
import org.freefista.poisson.internal.optics.Shape;
import org.freefista.poisson.internal.optics.Spot;

/**
 * A first look at a frame, before the optics are known: one round spot of free width on each peak.
 *
 * @param spots what was measured of them
 * @param model the quanta that they and the background put in each pixel
 */
public record Peaks(List<Measured> spots, double[] model) {
  private static final double DEVIATIONS = 5.5;

  private static final int MOST_RESOLVED = 100;

  /** A width says something of the stack if the data have this share in it. */
  private static final double LEAST_SAY = 0.3;

  /** A prior this loose on log σ leaves the width to the data. */
  private static final double FREE = 0.5;

  /** A neighbour with less than this share of a spot's light does not disturb it. */
  private static final double FAINT = 0.1;

  /**
   * One peak.
   *
   * @param sigma its width
   * @param variance that of log σ
   * @param light its quanta
   * @param elongation the squared score of its elongation
   * @param information 1/variance of that elongation
   * @param clearance the distance to its nearest neighbour, over the sum of their σ
   */
  public record Measured(
      double sigma,
      double variance,
      double light,
      double elongation,
      double information,
      double clearance) {}

  /** Measures the peaks of a frame, expecting a σ of about so many pixels. */
  public static Peaks of(Exposure frame, double[] background, Shape shape, double sigma) {
    Optics optics = new Optics(shape, new Prior(sigma, FREE), Prior.NONE, 0, 0);
    Field field = new Field(frame, background, optics);
    for (Spot peak : field.peaks(DEVIATIONS)) {
      field.add(peak);
    }
    Scoring scoring = new Scoring(optics);
    List<Emitter> all = field.emitters().all();
    for (Emitter emitter : all) {
      Spot[] spot = {emitter.spot};
      field.move(
          emitter, scoring.fit(field.without(spot), spot, Double.POSITIVE_INFINITY).spots()[0]);
    }
    List<Measured> spots = new ArrayList<>();
    for (Emitter emitter : all) {
      Spot[] start = {emitter.spot};
      Window window = field.without(start);
      Fit fit = scoring.fit(window, start, Double.POSITIVE_INFINITY);
      Elongation elongation = scoring.elongation(window, fit.spots());
      field.move(emitter, fit.spots()[0]);
      if (isInside(emitter.spot, frame.grid()) && fit.variance(0, Shape.LIGHT) < 0.1) {
        spots.add(
            new Measured(
                emitter.spot.sigma(),
                fit.variance(0, Shape.BY_WIDTH),
                emitter.spot.light(),
                elongation.evidence(),
                elongation.information(),
                clearance(emitter, field.emitters())));
      }
    }
    return new Peaks(spots, field.model());
  }

  /** Takes some of a frame's peaks apart into molecules, and measures the widths of those. */
  public static List<Measured> resolved(Exposure frame, double[] background, Optics optics) {
    Field field = new Field(frame, background, optics);
    List<Spot> peaks = field.peaks(DEVIATIONS);
    if (peaks.isEmpty()) {
      return List.of();
    }
    Spot centre = peaks.get(peaks.size() / 2);
    peaks.sort((one, other) -> Double.compare(centre.distance(one), centre.distance(other)));
    double radius = centre.distance(peaks.get(Math.min(peaks.size(), MOST_RESOLVED) - 1));
    for (Spot peak : peaks) {
      field.add(peak).unsettled = centre.distance(peak) <= radius;
    }
    new Refit(field, optics, optics.sigma() / 2, DEVIATIONS * DEVIATIONS).settle();
    Scoring scoring = new Scoring(optics);
    List<Measured> molecules = new ArrayList<>();
    for (Emitter emitter : field.emitters().near(centre, radius)) {
      Spot[] spots = field.spotsOf(field.groupOf(emitter, Scoring.MOST_SPOTS));
      Fit fit = scoring.fit(field.without(spots), spots, Double.POSITIVE_INFINITY);
      Spot spot = fit.spots()[0];
      double variance = fit.variance(0, Shape.BY_WIDTH);
      double own = optics.width().dataShare(spot.sigma(), variance);
      if (own > LEAST_SAY && isInside(spot, frame.grid())) {
        double sigma = optics.width().undo(spot.sigma(), variance);
        molecules.add(new Measured(sigma, variance / own, spot.light(), 0, 0, 0));
      }
    }
    return molecules;
  }

  private static boolean isInside(Spot spot, Grid grid) {
    double edge =
        Math.min(
            Math.min(spot.x(), grid.width() - spot.x()),
            Math.min(spot.y(), grid.height() - spot.y()));
    return edge > 1.5 * spot.sigma();
  }

  private static double clearance(Emitter emitter, Neighbourhood all) {
    Spot spot = emitter.spot;
    double least = 3;
    for (Emitter other : all.near(spot, 8 * spot.sigma())) {
      if (other != emitter && other.spot.light() > FAINT * spot.light()) {
        least = Math.min(least, all.distance(spot, other) / (spot.sigma() + other.spot.sigma()));
      }
    }
    return least;
  }
}
