package org.freefista.poisson.internal.molecules;

import java.util.ArrayList;
import java.util.List;
import org.freefista.imaging.blur.Grid;
import org.freefista.poisson.internal.camera.Exposure;
import org.freefista.poisson.internal.maths.Smoothing;
import org.freefista.poisson.internal.optics.Box;
import org.freefista.poisson.internal.optics.Optics;
import org.freefista.poisson.internal.optics.Shape;
import org.freefista.poisson.internal.optics.Spot;

/**
 * A frame with its present explanation: a background, emitters and their light. Not thread-safe.
 */
final class Field {
  /** Spots closer than this many times the sum of their σ are fitted together. */
  private static final double COUPLING = 1.6;

  private final Exposure frame;
  private final Grid grid;
  private final Optics optics;
  private final double[] background;
  private final double[] light;
  private final Neighbourhood emitters;
  private double[] drawn = {};

  /** The background is not copied, and may be improved in place. */
  Field(Exposure frame, double[] background, Optics optics) {
    this.frame = frame;
    this.background = background;
    this.optics = optics;
    grid = frame.grid();
    light = new double[background.length];
    emitters = new Neighbourhood(grid, 5 * optics.sigma());
  }

  Neighbourhood emitters() {
    return emitters;
  }

  /** Returns the light of all emitters; the array is not copied. */
  double[] light() {
    return light;
  }

  /** Returns the background plus that light. */
  double[] model() {
    double[] model = new double[light.length];
    for (int i = 0; i < model.length; i++) {
      model[i] = background[i] + Math.max(light[i], 0);
    }
    return model;
  }

  double backgroundAt(Spot spot) {
    int x = Math.max(0, Math.min((int) spot.x(), grid.width() - 1));
    int y = Math.max(0, Math.min((int) spot.y(), grid.height() - 1));
    return background[y * grid.width() + x];
  }

  Emitter add(Spot spot) {
    shine(spot, 1);
    return emitters.add(spot);
  }

  void move(Emitter emitter, Spot spot) {
    shine(emitter.spot, -1);
    shine(spot, 1);
    emitters.move(emitter, spot);
  }

  void remove(Emitter emitter) {
    shine(emitter.spot, -1);
    emitters.remove(emitter);
  }

  /** Returns an emitter, followed by the nearest of those that overlap it. */
  List<Emitter> groupOf(Emitter emitter, int most) {
    List<Emitter> group = new ArrayList<>();
    group.add(emitter);
    Spot spot = emitter.spot;
    for (Emitter other : emitters.near(spot, COUPLING * (spot.sigma() + 2 * optics.sigma()))) {
      if (other != emitter
          && group.size() < most
          && emitters.distance(spot, other) < COUPLING * (spot.sigma() + other.spot.sigma())) {
        group.add(other);
      }
    }
    return group;
  }

  /** Returns the spots of a group, as its first member sees them. */
  Spot[] spotsOf(List<Emitter> group) {
    Spot[] spots = new Spot[group.size()];
    for (int k = 0; k < spots.length; k++) {
      spots[k] = emitters.seenFrom(group.get(0).spot, group.get(k));
    }
    return spots;
  }

  /** Returns the pixels around some spots of this field, with those spots taken out. */
  Window without(Spot[] spots) {
    Box box = optics.shape().box(spots[0]);
    for (Spot spot : spots) {
      box = box.union(optics.shape().box(spot));
    }
    box = visible(box.grown(1));
    Window window =
        new Window(
            box, new double[box.pixels()], new double[box.pixels()], new double[box.pixels()]);
    for (Spot spot : spots) {
      Box own = optics.shape().box(spot).within(box);
      draw(spot, own);
      for (int y = own.top(), from = Shape.LIGHT; y < own.bottom(); y++) {
        for (int x = 0, to = box.index(own.left(), y); x < own.width(); x++, from += Shape.TERMS) {
          window.rest()[to + x] += drawn[from];
        }
      }
    }
    for (int y = box.top(), at = 0; y < box.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      for (int x = box.left(); x < box.right(); x++, at++) {
        int i = row + grid.place(x, grid.width());
        double others = light[i] - window.rest()[at];
        window.quanta()[at] = frame.quanta()[i];
        window.seen()[at] = frame.isSeen(i) ? 1 : 0;
        window.rest()[at] = background[i] + (others > 0 ? others : 0);
      }
    }
    return window;
  }

  /** Returns a spot for each peak of the unexplained light that is so many deviations high. */
  List<Spot> peaks(double deviations) {
    Smoothing matched = new Smoothing(Math.max(optics.sigma(), 0.5));
    double[] model = model();
    double[] smooth = matched.apply(frame.beyond(model), grid);
    double share = matched.noiseShare();
    List<Spot> peaks = new ArrayList<>();
    for (int i = 0; i < smooth.length; i++) {
      if (smooth[i] > 0
          && smooth[i] * smooth[i] > deviations * deviations * share * Math.max(model[i], 0.5)
          && isPeak(smooth, i % grid.width(), i / grid.width())) {
        int row = i / grid.width();
        peaks.add(new Spot(i % grid.width() + 0.5, row + 0.5, smooth[i] / share, optics.sigma()));
      }
    }
    return peaks;
  }

  private boolean isPeak(double[] smooth, int x, int y) {
    int own = y * grid.width() + x;
    for (int row = Math.max(y - 1, 0); row <= Math.min(y + 1, grid.height() - 1); row++) {
      for (int at = Math.max(x - 1, 0); at <= Math.min(x + 1, grid.width() - 1); at++) {
        int other = row * grid.width() + at;
        if (smooth[other] > smooth[own] || (smooth[other] == smooth[own] && other < own)) {
          return false;
        }
      }
    }
    return true;
  }

  private void shine(Spot spot, double sign) {
    Box box = visible(optics.shape().box(spot));
    draw(spot, box);
    for (int y = box.top(), from = Shape.LIGHT; y < box.bottom(); y++) {
      int row = grid.place(y, grid.height()) * grid.width();
      for (int x = box.left(); x < box.right(); x++, from += Shape.TERMS) {
        light[row + grid.place(x, grid.width())] += sign * drawn[from];
      }
    }
  }

  private void draw(Spot spot, Box box) {
    if (drawn.length < Shape.TERMS * box.pixels()) {
      drawn = new double[2 * Shape.TERMS * box.pixels()];
    }
    optics.shape().draw(spot, box, drawn);
  }

  /** Cuts a box to the frame or, if that is periodic, to one period around the box's middle. */
  private Box visible(Box box) {
    int left = grid.periodic() ? box.left() + (box.width() - grid.width()) / 2 : 0;
    int top = grid.periodic() ? box.top() + (box.height() - grid.height()) / 2 : 0;
    return box.within(new Box(left, top, left + grid.width(), top + grid.height()));
  }
}
