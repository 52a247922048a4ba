package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Shape;
import org.freefista.poisson.internal.optics.Spot;

/**
 * Decides which emitters a field has. Each is fitted with its neighbours, and stays only if the
 * deviance would rise enough without it; one that is elongated is tried as two. Not thread-safe.
 */
final class Refit {
  /** The deviance that the second of a close pair must explain, among lone molecules. */
  private static final double RARE_PAIR = 25;

  /** And where every molecule has neighbours, so that pairs are to be expected. */
  private static final double COMMON_PAIR = 9;

  /** A pair is close within so many σ. */
  private static final double CLOSE = 2.5;

  /** Lone molecules are elongated beyond this multiple of their mean square once in thousands. */
  private static final double ELONGATED = 8;

  /** A squared score of elongation that makes a split worth trying, as a share of what it needs. */
  private static final double HINT = 0.3;

  /** A spot whose light has a squared score of so many times the evidence needs no trial. */
  private static final double CERTAIN = 4;

  private static final int MAX_SWEEPS = 8;

  private final Field field;
  private final Optics optics;
  private final Scoring scoring;
  private final double mergeRadius;
  private final double loneEvidence;
  private final double pairEvidence;

  /** Asks of a lone molecule that it explain so much deviance. */
  Refit(Field field, Optics optics, double mergeRadius, double loneEvidence) {
    this.field = field;
    this.optics = optics;
    this.mergeRadius = mergeRadius;
    this.loneEvidence = loneEvidence;
    scoring = new Scoring(optics);
    // The more that is known of a molecule's light, the less freedom a second one has to fit noise.
    double common = COMMON_PAIR + 2 * Math.log(Math.min(optics.light().spread(), 1));
    pairEvidence = RARE_PAIR + Math.min(2 * optics.crowding(), 1) * (common - RARE_PAIR);
  }

  /** Visits the unsettled emitters, the faintest first, until none is left. */
  void settle() {
    for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      List<Emitter> waiting = new ArrayList<>();
      for (Emitter emitter : field.emitters().all()) {
        if (emitter.unsettled) {
          waiting.add(emitter);
        }
      }
      waiting.sort((one, other) -> Double.compare(one.spot.light(), other.spot.light()));
      for (Emitter emitter : waiting) {
        if (!emitter.removed) {
          // The last sweeps only prune, so that whatever is left has been tested.
          visit(emitter, sweep < MAX_SWEEPS - 2);
        }
      }
    }
  }

  /** Fits every emitter with its neighbours once more. */
  void polish() {
    for (Emitter emitter : field.emitters().all()) {
      List<Emitter> group = field.groupOf(emitter, Scoring.MOST_SPOTS - 1);
      Spot[] spots = field.spotsOf(group);
      adopt(group, scoring.fit(field.without(spots), spots, Double.POSITIVE_INFINITY));
    }
  }

  private void visit(Emitter emitter, boolean maySplit) {
    List<Emitter> group = field.groupOf(emitter, Scoring.MOST_SPOTS - 1);
    Spot[] spots = field.spotsOf(group);
    Window window = field.without(spots);
    Fit fit = scoring.fit(window, spots, Double.POSITIVE_INFINITY);
    emitter.unsettled = false;
    if (!prune(group, window, fit) && !(maySplit && split(group, window, fit))) {
      adopt(group, fit);
    }
  }

  /** Removes a group's first emitter if the others do nearly as well. */
  private boolean prune(List<Emitter> group, Window window, Fit fit) {
    Spot spot = fit.spots()[0];
    Spot[] others = Arrays.copyOfRange(fit.spots(), 1, group.size());
    int nearest = nearest(spot, others);
    double distance = nearest < 0 ? Double.POSITIVE_INFINITY : spot.distance(others[nearest]);
    // However unusual its light, a spot that stands clear of the noise stays.
    double needed = loneEvidence - optics.light().penalty(spot.light());
    if (distance < Math.max(CLOSE * optics.sigma(), mergeRadius)) {
      needed = pairEvidence(spot, others[nearest]);
      others[nearest] = others[nearest].plus(spot);
    } else if (1 / fit.variance(0, Shape.LIGHT)
        > CERTAIN * loneEvidence + optics.light().pull(spot.light())) {
      return false;
    }
    Fit fewer = scoring.fit(window, others, fit.cost() + needed);
    if (fewer.cost() >= fit.cost() + needed) {
      return false;
    }
    field.remove(group.get(0));
    unsettle(group.subList(1, group.size()), fewer);
    return true;
  }

  /** Replaces a group's first emitter by two if that is clearly better. */
  private boolean split(List<Emitter> group, Window window, Fit fit) {
    Spot spot = fit.spots()[0];
    Elongation elongation = scoring.elongation(window, fit.spots());
    double relief =
        (spot.sigma() > optics.sigma() ? optics.width().penalty(spot.sigma()) : 0)
            + Math.max(
                optics.light().penalty(spot.light()) - 2 * optics.light().penalty(spot.light() / 2),
                0);
    if (elongation.evidence() + relief < HINT * (pairEvidence + allowance(spot.light()))) {
      return false;
    }
    double apart = spot.sigma() * Numbers.clamp(Math.sqrt(2 * elongation.size()), 0.35, 1);
    double dx = apart * Math.cos(elongation.angle());
    double dy = apart * Math.sin(elongation.angle());
    double sigma = Math.max(optics.sigma(), Math.sqrt(spot.sigma() * spot.sigma() - apart * apart));
    Spot[] spots = Arrays.copyOf(fit.spots(), group.size() + 1);
    spots[0] = new Spot(spot.x() - dx, spot.y() - dy, spot.light() / 2, sigma);
    spots[group.size()] = spots[0].at(spot.x() + dx, spot.y() + dy);
    Fit more = scoring.fit(window, spots, fit.cost() - pairEvidence);
    Spot added = more.spots()[group.size()];
    // One more than pruning asks, so that the two do not undo each other for ever.
    if (more.cost() > fit.cost() - pairEvidence(more.spots()[0], added) - 1) {
      return false;
    }
    List<Emitter> all = new ArrayList<>(group);
    all.add(field.add(added));
    unsettle(all, more);
    return true;
  }

  /** Returns the deviance that two close spots must explain beyond what one does. */
  private double pairEvidence(Spot one, Spot other) {
    return one.distance(other) <= mergeRadius
        ? Double.POSITIVE_INFINITY
        : pairEvidence + allowance(one.light() + other.light());
  }

  /**
   * Returns the deviance that the elongation of one molecule with so much light may account for.
   */
  private double allowance(double light) {
    return Math.min(ELONGATED * optics.elongation(), 0.5) * light;
  }

  private static int nearest(Spot spot, Spot[] others) {
    int nearest = -1;
    for (int k = 0; k < others.length; k++) {
      if (nearest < 0 || spot.distance(others[k]) < spot.distance(others[nearest])) {
        nearest = k;
      }
    }
    return nearest;
  }

  private void unsettle(List<Emitter> group, Fit fit) {
    for (int k = 0; k < group.size(); k++) {
      Emitter emitter = group.get(k);
      Spot now = fit.spots()[k];
      // Those that hardly notice the change need no second visit.
      emitter.unsettled |=
          field.emitters().distance(now, emitter) > 0.1 * optics.sigma()
              || Math.abs(now.light() / emitter.spot.light() - 1) > 0.1;
    }
    adopt(group, fit);
  }

  private void adopt(List<Emitter> group, Fit fit) {
    for (int k = 0; k < group.size(); k++) {
      Emitter emitter = group.get(k);
      field.move(emitter, fit.spots()[k]);
      // Only the first is fitted with all of its own neighbours.
      if (k == 0 || emitter.error == 0) {
        emitter.error = fit.error(k);
      }
    }
  }
}
