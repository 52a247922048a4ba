package org.freefista.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Whole commands, from the shell's point of view, beside the last release and native LIBLINEAR.
 * Fits are at 1% of l1_max with no intercept, which LIBLINEAR lacks. Free-FISTA is asked to prove
 * 1e-6; LIBLINEAR runs at the loosest tolerance that happens to reach it.
 */
final class Commands {
  private final Bench bench;
  private final String released;

  private Commands(Bench bench) throws IOException {
    this.bench = bench;
    released = releasedLauncher(bench);
  }

  static void print(Bench bench) throws IOException {
    Commands commands = new Commands(bench);
    List<Dataset> sets = new ArrayList<>(List.of(Generated.dense("500 × 30", 500, 30)));
    boolean hasMaterial = bench.hasMaterial();
    if (hasMaterial) {
      sets.add(Dataset.read(bench, "basehock", "basehock.svm.gz"));
      sets.add(Dataset.read(bench, "a9a", "a9a.svm.gz"));
      sets.add(Dataset.read(bench, "dorothea", "dorothea-train.svm.gz"));
    }
    sets.add(Generated.sparse("200,000 rows of 50 entries", 200_000, 50_000, 50));
    Markdown.header(
        "Command",
        "Free-FISTA",
        "Last release",
        "LIBLINEAR",
        "Ratio to the release's time",
        "Ratio to LIBLINEAR's time");
    commands.row("`--version`", List.of("--version"));
    for (Dataset data : sets) {
      commands.fit(data);
    }
    if (hasMaterial) {
      Path picture = bench.material("data/inpainting/camera-256.png");
      Path mask = picture.resolveSibling("mask-256.png");
      commands.row(
          "A 256 × 256 picture",
          List.of("solve", "inpainting", "--image", picture, "--mask", mask));
      Path frame = bench.material("data/microscopy/isbi-frame.tif");
      Path psf = frame.resolveSibling("isbi-psf.tif");
      List<Object> solve = List.of("solve", "poisson", "--image", frame, "--psf", psf);
      commands.row(
          "The ISBI frame",
          with(solve, "--background", 1e-4, "--lambda", 8, "--boundary", "periodic"));
    }
  }

  private void row(String name, List<Object> words) {
    Timing ours = time(Bench.launcher(), words);
    Timing before = time(released, words);
    Markdown.row(name, ours, before, "", ours.over(before), "");
  }

  private void fit(Dataset data) throws IOException {
    Path file = data.writeLibsvm(bench.scratch("rows.svm"));
    List<Object> fit =
        List.of("solve", "logistic", "--data", file, "--l1-fraction", 0.01, "--no-intercept");
    List<String> exact = run(Bench.launcher(), with(fit, "--tol", 1e-9, "--json"));
    double l1 = field(exact, "l1");
    double target = field(exact, "objective") * (1 + Timing.ACCURACY);
    Path model = bench.scratch("liblinear.model");
    Timing peer =
        Timing.atBestTolerance(
            tolerance -> {
              double cost = 1 / (l1 * data.rows());
              return bench.run(
                  "liblinear-train", "-q", "-s", 6, "-c", cost, "-e", tolerance, file, model);
            },
            silence -> data.objective(weights(model, data.columns()), 0, l1) <= target);
    Timing ours = time(Bench.launcher(), with(fit, "--tol", Timing.ACCURACY));
    Timing before = time(released, with(fit, "--tol", Timing.ACCURACY));
    Markdown.row(data.name(), ours, before, peer, ours.over(before), ours.over(peer));
  }

  private Timing time(String launcher, List<Object> words) {
    // The first run builds the distribution, and archives its classes.
    bench.run(launcher, "--version");
    return Timing.fastest(() -> run(launcher, words));
  }

  private List<String> run(String launcher, List<Object> words) {
    return bench.run(Stream.concat(Stream.of(launcher), words.stream()).toArray());
  }

  /** Returns the launcher that {@code freefista.released} names, or else checks the release out. */
  static String releasedLauncher(Bench bench) throws IOException {
    String given = System.getProperty("freefista.released");
    if (given != null) {
      return given;
    }
    Path root = Path.of(Bench.launcher()).resolveSibling(".");
    List<String> lines = Files.readAllLines(root.resolve("config/released"));
    Path clone = bench.scratch("released");
    bench.run("git", "clone", "-q", "--no-checkout", root, clone);
    bench.run("git", "-C", clone, "checkout", "-q", lines.get(lines.size() - 1).strip());
    return clone.resolve("free-fista").toString();
  }

  /** Reads a model of LIBLINEAR, whose weights speak for the label that it lists first. */
  private static double[] weights(Path model, int columns) {
    try {
      List<String> words = List.of(Files.readString(model).strip().split("\\s+", -1));
      double sign = Double.parseDouble(words.get(words.indexOf("label") + 1));
      List<String> listed = words.subList(words.indexOf("w") + 1, words.size());
      double[] weights = new double[columns];
      for (int j = 0; j < listed.size(); j++) {
        weights[j] = sign * Double.parseDouble(listed.get(j));
      }
      return weights;
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  private static double field(List<String> json, String name) {
    return Double.parseDouble(json.get(json.indexOf("\"" + name + "\":") + 1).replace(",", ""));
  }

  private static List<Object> with(List<Object> words, Object... more) {
    return Stream.concat(words.stream(), Stream.of(more)).toList();
  }
}
