package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.freefista.benchmarks.Recording.Condition;
import org.freefista.poisson.Localization;

/** Whole commands on simulated microscope stacks: their accuracy, and their speed. */
final class Molecules {
  private static final double PIXEL_NM = 100;

  private Molecules() {}

  /** A row of the table of molecules, with lengths in camera pixels. */
  private record Found(int frame, double x, double y, double photons, double uncertainty) {
    static Found of(String line) {
      double[] cells = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      return new Found(
          (int) cells[1], cells[2] / PIXEL_NM, cells[3] / PIXEL_NM, cells[4], cells[8] / PIXEL_NM);
    }
  }

  private record Pair(Localization truth, Found found) {
    double distance() {
      return Math.hypot(truth.x() - found.x(), truth.y() - found.y());
    }
  }

  static void printAccuracy(Bench bench) throws IOException {
    Markdown.header(
        "Condition", "Jaccard index", "Error on an axis", "Error over uncertainty", "Photons");
    for (Condition condition : Condition.values()) {
      int frames = condition == Condition.CROWDED ? 10 : 100;
      Recording stack = Recording.of(bench.scratch("stack.tif"), condition, 64, frames);
      Path table = localize(bench, Bench.launcher(), stack.file(), "--gain", 2);
      List<Found> found = Files.readAllLines(table).stream().skip(1).map(Found::of).toList();
      List<Pair> pairs = pairs(stack, found);
      int all = stack.truth().stream().mapToInt(List::size).sum() + found.size() - pairs.size();
      double light = mean(pairs, p -> p.found.photons) / mean(pairs, p -> p.truth.photons());
      Markdown.row(
          condition.title,
          "%.3f".formatted((double) pairs.size() / all),
          "%.1f nm".formatted(PIXEL_NM * onAnAxis(pairs, Pair::distance)),
          "%.2f".formatted(onAnAxis(pairs, p -> p.distance() / p.found.uncertainty)),
          "%+.1f%%".formatted(100 * (light - 1)));
    }
  }

  static void printSpeed(Bench bench) throws IOException {
    String released = Commands.releasedLauncher(bench);
    bench.run(released, "--version");
    bench.run(Bench.launcher(), "--version");
    Markdown.header("Stack", "Frames a second", "Last release", "Over the release");
    speed(bench, released, Condition.FLAT, 128, 1000, 50);
    speed(bench, released, Condition.FLAT, 256, 250, 12);
    speed(bench, released, Condition.FLAT, 512, 64, 4);
    speed(bench, released, Condition.CROWDED, 64, 40, 40);
  }

  /** The release gets the settings that it cannot derive, and only the first so many frames. */
  private static void speed(
      Bench bench, String released, Condition condition, int side, int frames, int first)
      throws IOException {
    Path file = Recording.of(bench.scratch("stack.tif"), condition, side, frames).file();
    Object[] given = {
      "--sigma", Recording.SIGMA, "--offset", 100, "--gain", 2, "--frames", "1-" + first
    };
    double now = frames / Timing.once(() -> localize(bench, Bench.launcher(), file)).seconds();
    double before = first / Timing.once(() -> localize(bench, released, file, given)).seconds();
    String kind = condition == Condition.FLAT ? "sparse" : "dense";
    Markdown.row(
        "%,d %s frames of %d×%d".formatted(frames, kind, side, side),
        Timing.rounded(now),
        Timing.rounded(before),
        Timing.rounded(now / before) + "×");
  }

  private static Path localize(Bench bench, String launcher, Path stack, Object... options) {
    Path table = bench.scratch("molecules.csv");
    Stream<Object> solve = Stream.of(launcher, "solve", "poisson", "--image", stack);
    Stream<Object> out = Stream.of("--pixel-size", PIXEL_NM, "--localizations", table);
    bench.run(Stream.concat(Stream.concat(solve, out), Stream.of(options)).toArray());
    return table;
  }

  /** Pairs molecules one to one within a pixel, the closest first. */
  private static List<Pair> pairs(Recording stack, List<Found> found) {
    List<Pair> pairs = new ArrayList<>();
    Set<Object> taken = new HashSet<>();
    found.stream()
        .flatMap(own -> stack.truth().get(own.frame - 1).stream().map(at -> new Pair(at, own)))
        .filter(pair -> pair.distance() <= 1)
        .sorted(Comparator.comparingDouble(Pair::distance))
        .forEachOrdered(
            pair -> {
              if (!taken.contains(pair.truth) && taken.add(pair.found)) {
                taken.add(pair.truth);
                pairs.add(pair);
              }
            });
    return pairs;
  }

  private static double onAnAxis(List<Pair> pairs, ToDoubleFunction<Pair> distance) {
    return Math.sqrt(mean(pairs, pair -> Math.pow(distance.applyAsDouble(pair), 2)) / 2);
  }

  private static double mean(List<Pair> pairs, ToDoubleFunction<Pair> value) {
    return pairs.stream().mapToDouble(value).average().orElseThrow();
  }
}
