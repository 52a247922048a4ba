package org.freefista.poisson.internal.molecules;

import static org.freefista.poisson.internal.optics.Shape.BY_WIDTH;
import static org.freefista.poisson.internal.optics.Shape.BY_X;
import static org.freefista.poisson.internal.optics.Shape.BY_Y;
import static org.freefista.poisson.internal.optics.Shape.LIGHT;
import static org.freefista.poisson.internal.optics.Shape.TERMS;

import java.util.Arrays;
import org.freefista.poisson.internal.maths.Cholesky;
import org.freefista.poisson.internal.maths.Numbers;
import org.freefista.poisson.internal.optics.Box;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Prior;
import org.freefista.poisson.internal.optics.Spot;

/**
 * Fits the place, light and width of a few overlapping spots by maximum likelihood, with damped
 * Fisher scoring. The inverse of the Fisher information gives their variances. Not thread-safe.
 *
 * <p>The prior on σ holds most spots at the stack's width, and lets the odd one that is far out of
 * focus be one wide spot and not five.
 */
final class Scoring {
  /** The most spots in one fit. */
  static final int MOST_SPOTS = 7;

  private static final double NARROWEST = 0.4;
  private static final double WIDEST = 3;

  /** A spot may lie so many σ outside the window, which ends where the frame does. */
  private static final double OUTSIDE = 2;

  private static final int MAX_STEPS = 15;

  /** A step that promises to lower the deviance by less than this is the last. */
  private static final double SETTLED = 0.1;

  private final Optics optics;
  private final double[][] information = new double[TERMS * MOST_SPOTS][TERMS * MOST_SPOTS];
  private final double[] score = new double[TERMS * MOST_SPOTS];
  private final double[] step = new double[TERMS * MOST_SPOTS];
  private final Cholesky cholesky = new Cholesky(TERMS * MOST_SPOTS);
  private final Box[] boxes = new Box[MOST_SPOTS];
  private final double[][] drawn = new double[MOST_SPOTS][0];
  private double[] mean = {};
  private double[] weights = {};

  Scoring(Optics optics) {
    this.optics = optics;
  }

  /**
   * Fits spots, of which there may be none.
   *
   * @param goal the fit is given up once its cost plainly will not get below this
   */
  Fit fit(Window window, Spot[] start, double goal) {
    int unknowns = TERMS * start.length;
    Spot[] spots = start;
    double cost = cost(window, spots);
    double damping = 1e-4;
    boolean fresh = true;
    for (int count = 0; count < MAX_STEPS && unknowns > 0; count++) {
      if (fresh) {
        differentiate(window, spots);
      }
      double promise = solve(unknowns, damping);
      if (fresh && count > 1 && cost - 4 * promise > goal) {
        break;
      }
      Spot[] moved = moved(spots, window.box());
      if (promise < SETTLED) {
        spots = moved;
        break;
      }
      double reached = cost(window, moved);
      fresh = reached < cost;
      damping = fresh ? damping / 5 : Math.max(10 * damping, 0.01);
      if (fresh) {
        double gained = cost - reached;
        spots = moved;
        cost = reached;
        if (gained < SETTLED / 2) {
          break;
        }
      }
    }
    double[] variances = new double[unknowns];
    boolean regular = cholesky.factor(information, unknowns, 1e-9);
    for (int k = 0; k < unknowns; k++) {
      variances[k] = regular ? cholesky.variance(k) : 1;
    }
    return new Fit(spots, cost, variances);
  }

  /** Returns how far the first of some fitted spots is from round. */
  Elongation elongation(Window window, Spot[] spots) {
    predict(window, spots);
    Spot spot = spots[0];
    Box box = boxes[0];
    double along = 0;
    double diagonal = 0;
    double squares = 0;
    for (int y = box.top(), from = LIGHT; y < box.bottom(); y++) {
      double dy = (y + 0.5 - spot.y()) / spot.sigma();
      for (int x = box.left(); x < box.right(); x++, from += TERMS) {
        double dx = (x + 0.5 - spot.x()) / spot.sigma();
        int i = window.box().index(x, y);
        double stretch = drawn[0][from] * (dx * dx - dy * dy) / 2;
        double shear = drawn[0][from] * dx * dy;
        double weight = window.seen()[i] / mean[i];
        along += weight * stretch * (window.quanta()[i] - mean[i]);
        diagonal += weight * shear * (window.quanta()[i] - mean[i]);
        squares += weight * (stretch * stretch + shear * shear) / 2;
      }
    }
    squares = Math.max(squares, 1e-9);
    return new Elongation(
        Math.hypot(along, diagonal) / squares, Math.atan2(diagonal, along) / 2, squares);
  }

  private void predict(Window window, Spot[] spots) {
    Box whole = window.box();
    if (mean.length < whole.pixels()) {
      mean = new double[2 * whole.pixels()];
      weights = new double[mean.length];
    }
    System.arraycopy(window.rest(), 0, mean, 0, whole.pixels());
    for (int k = 0; k < spots.length; k++) {
      Box box = optics.shape().box(spots[k]).within(whole);
      boxes[k] = box;
      if (drawn[k].length < TERMS * box.pixels()) {
        drawn[k] = new double[2 * TERMS * box.pixels()];
      }
      double[] own = drawn[k];
      optics.shape().draw(spots[k], box, own);
      for (int y = box.top(), from = LIGHT; y < box.bottom(); y++) {
        for (int x = 0, to = whole.index(box.left(), y); x < box.width(); x++, from += TERMS) {
          mean[to + x] += own[from] > 0 ? own[from] : 0;
        }
      }
    }
  }

  /** Returns 2 Σ (m − z log m) + the prior's penalty, less the same sum for no spots. */
  private double cost(Window window, Spot[] spots) {
    predict(window, spots);
    double[] rest = window.rest();
    double sum = 0;
    for (int i = 0; i < rest.length; i++) {
      double added = mean[i] - rest[i];
      if (added > 0) {
        sum += window.seen()[i] * (added - window.quanta()[i] * log1p(added / rest[i]));
      }
    }
    double cost = 2 * sum;
    for (Spot spot : spots) {
      cost += optics.penalty(spot);
    }
    return cost;
  }

  /** Most pixels of a window are in the tails, where three terms of the series are enough. */
  private static double log1p(double e) {
    return e < 0.01 ? e * (1 - e * (0.5 - e / 3)) : Math.log(1 + e);
  }

  /** Computes the score and the information at the spots that were last predicted. */
  private void differentiate(Window window, Spot[] spots) {
    for (int i = 0; i < window.rest().length; i++) {
      weights[i] = window.seen()[i] / mean[i];
    }
    for (int k = 0; k < spots.length; k++) {
      scoreOf(k, window);
      for (int j = 0; j <= k; j++) {
        informationOf(k, j, window.box());
      }
      int at = TERMS * k;
      addPrior(at + BY_WIDTH, optics.width(), spots[k].sigma());
      addPrior(at + LIGHT, optics.light(), spots[k].light());
      // A spot that has faded away would otherwise leave the matrix singular.
      double tie = 0.1 / (optics.sigma() * optics.sigma());
      information[at + BY_X][at + BY_X] += tie;
      information[at + BY_Y][at + BY_Y] += tie;
      information[at + LIGHT][at + LIGHT] += 1e-3;
    }
  }

  private void addPrior(int unknown, Prior prior, double value) {
    double pull = prior.pull(value);
    score[unknown] -= pull * prior.deviation(value);
    information[unknown][unknown] += pull;
  }

  private void scoreOf(int spot, Window window) {
    Box box = boxes[spot];
    double[] own = drawn[spot];
    double[] quanta = window.quanta();
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int y = box.top(), from = 0; y < box.bottom(); y++) {
      int first = window.box().index(box.left(), y);
      for (int i = first; i < first + box.width(); i++, from += TERMS) {
        double residual = weights[i] * (quanta[i] - mean[i]);
        s0 += residual * own[from];
        s1 += residual * own[from + 1];
        s2 += residual * own[from + 2];
        s3 += residual * own[from + 3];
      }
    }
    score[TERMS * spot] = s0;
    score[TERMS * spot + 1] = s1;
    score[TERMS * spot + 2] = s2;
    score[TERMS * spot + 3] = s3;
  }

  /** Computes the 4×4 block of two spots, a row at a time, over the pixels that both light. */
  private void informationOf(int one, int other, Box whole) {
    Box both = boxes[one].within(boxes[other]);
    double[] first = drawn[one];
    double[] second = drawn[other];
    int width = both.width();
    for (int term = 0; term < TERMS; term++) {
      double s0 = 0;
      double s1 = 0;
      double s2 = 0;
      double s3 = 0;
      for (int y = both.top(); y < both.bottom(); y++) {
        int i = whole.index(both.left(), y);
        int a = TERMS * boxes[one].index(both.left(), y) + term;
        int b = TERMS * boxes[other].index(both.left(), y);
        for (int x = 0; x < width; x++, a += TERMS, b += TERMS) {
          double weighted = weights[i + x] * first[a];
          s0 += weighted * second[b];
          s1 += weighted * second[b + 1];
          s2 += weighted * second[b + 2];
          s3 += weighted * second[b + 3];
        }
      }
      double[] row = information[TERMS * one + term];
      row[TERMS * other] = s0;
      row[TERMS * other + 1] = s1;
      row[TERMS * other + 2] = s2;
      row[TERMS * other + 3] = s3;
    }
  }

  /** Computes the step, and returns by how much it promises to lower the deviance. */
  private double solve(int unknowns, double damping) {
    if (!cholesky.factor(information, unknowns, damping)) {
      Arrays.fill(step, 0);
      return 0;
    }
    cholesky.solve(score, step);
    double promise = 0;
    for (int k = 0; k < unknowns; k++) {
      promise += score[k] * step[k];
    }
    return promise;
  }

  private Spot[] moved(Spot[] spots, Box whole) {
    double usual = optics.sigma();
    double margin = OUTSIDE * usual;
    Spot[] moved = new Spot[spots.length];
    for (int k = 0; k < spots.length; k++) {
      Spot spot = spots[k];
      int at = TERMS * k;
      double x = spot.x() + Numbers.clamp(step[at + BY_X], -usual, usual);
      double y = spot.y() + Numbers.clamp(step[at + BY_Y], -usual, usual);
      double sigma = spot.sigma() * (1 + Numbers.clamp(step[at + BY_WIDTH], -0.3, 0.4));
      moved[k] =
          new Spot(
              Numbers.clamp(x, whole.left() - margin, whole.right() + margin),
              Numbers.clamp(y, whole.top() - margin, whole.bottom() + margin),
              spot.light() * (1 + Numbers.clamp(step[at + LIGHT], -0.9, 10)),
              Numbers.clamp(sigma, NARROWEST * usual, WIDEST * usual));
    }
    return moved;
  }
}
