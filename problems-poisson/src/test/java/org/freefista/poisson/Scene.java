package org.freefista.poisson;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.freefista.poisson.internal.Simulator;
import org.freefista.solvers.FreeFista;

/** A simulated stack with its truth. Set the fields, then {@link #localize}. */
final class Scene {
  static final int SIDE = 44;

  final Random random = new Random(1);
  final List<Frame> stack = new ArrayList<>();
  final List<List<Localization>> truth = new ArrayList<>();
  final List<FrameFit> fits = new ArrayList<>();
  int frames = 12;
  int each = 6;
  double sigma = 1.3;
  double photons = 2000;

  /** Molecules are up to this many times as wide as σ. */
  double defocus = 1;

  /** Molecules lie at least so many σ apart, and half that from the edges. */
  double apart = 6;

  IntFunction<double[]> background = frame -> picture((x, y) -> 20);
  IntFunction<List<Localization>> molecules = frame -> scatter();
  UnaryOperator<double[]> camera = light -> simulator(sigma).read(light, 100, 2, 1);
  Calibration calibration;

  /** A value for each pixel. */
  interface Picture {
    double at(int x, int y);
  }

  /** A true molecule, and the one that was found for it. */
  record Pair(Localization truth, Molecule found) {
    double squaredError() {
      return (Math.pow(truth.x() - found.x(), 2) + Math.pow(truth.y() - found.y(), 2)) / 2;
    }
  }

  static double[] picture(Picture values) {
    double[] picture = new double[SIDE * SIDE];
    Arrays.setAll(picture, i -> values.at(i % SIDE, i / SIDE));
    return picture;
  }

  Simulator simulator(double width) {
    return new Simulator(SIDE, SIDE, width, random);
  }

  /** An EMCCD gives each electron an exponentially distributed charge. */
  double[] multiplied(double[] electrons) {
    double[] charge = new double[electrons.length];
    Arrays.setAll(
        charge, i -> random.doubles((long) electrons[i]).map(u -> -Math.log(1 - u)).sum());
    return simulator(sigma).read(charge, 400, 30, 0.5);
  }

  List<Localization> scatter() {
    List<Localization> placed = new ArrayList<>();
    double margin = apart * sigma / 2;
    for (int tries = 0; tries < 30 * each && placed.size() < each; tries++) {
      double x = random.nextDouble(margin, SIDE - margin);
      double y = random.nextDouble(margin, SIDE - margin);
      if (placed.stream()
          .allMatch(other -> Math.hypot(other.x() - x, other.y() - y) >= 2 * margin)) {
        placed.add(new Localization(x, y, photons * random.nextDouble(0.8, 1.2)));
      }
    }
    return placed;
  }

  Scene record() {
    for (int frame = stack.size(); frame < frames; frame++) {
      truth.add(molecules.apply(frame));
      double[] light = simulator(sigma).expose(List.of(), background.apply(frame));
      for (Localization molecule : truth.get(frame)) {
        double width = sigma * (1 + (defocus - 1) * random.nextDouble());
        double[] own = simulator(width).expose(List.of(molecule), 0);
        Arrays.setAll(light, i -> light[i] + own[i]);
      }
      stack.add(new Frame(SIDE, SIDE, camera.apply(light)));
    }
    return this;
  }

  Scene localize(SuperResolution model) {
    record();
    SuperResolution calibrated = model.calibrated(frames, stack::get);
    calibration = calibrated.calibration().orElseThrow();
    fits.clear();
    calibrated.localizeAll(frames, stack::get, FreeFista.solver(), model.settings(), fits::add);
    return this;
  }

  List<Molecule> found() {
    return fits.stream().flatMap(fit -> fit.molecules().stream()).toList();
  }

  /** Pairs molecules one to one within a pixel. */
  List<Pair> pairs() {
    List<Pair> pairs = new ArrayList<>();
    for (int frame = 0; frame < frames; frame++) {
      List<Molecule> free = new ArrayList<>(fits.get(frame).molecules());
      for (Localization molecule : truth.get(frame)) {
        free.stream()
            .map(found -> new Pair(molecule, found))
            .filter(pair -> pair.squaredError() <= 0.5)
            .min(Comparator.comparingDouble(Pair::squaredError))
            .filter(pair -> free.remove(pair.found()))
            .ifPresent(pairs::add);
      }
    }
    return pairs;
  }

  double jaccard() {
    double matched = pairs().size();
    return matched / (truth.stream().mapToInt(List::size).sum() + found().size() - matched);
  }

  List<String> warnings() {
    List<String> warnings = new ArrayList<>(calibration.warnings());
    fits.forEach(fit -> warnings.addAll(fit.warnings()));
    return warnings;
  }
}
