package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Whole commands, long enough to reach the vector kernels, at each width of an x86 processor. */
final class Widths {
  private static final List<String> OPTIONS =
      List.of(
          "-XX:UseAVX=3",
          "-XX:UseAVX=2",
          "-XX:UseAVX=2 -XX:-UseFMA",
          "-XX:UseAVX=1",
          "-XX:UseAVX=0",
          "-XX:MaxVectorSize=16",
          "-XX:MaxVectorSize=8");

  private Widths() {}

  static void print(Bench bench) throws IOException {
    Path rows = Generated.dense("", 5_000, 300).writeLibsvm(bench.scratch("dense.svm"));
    List<List<Object>> tasks = new ArrayList<>();
    tasks.add(List.of("logistic", "--data", rows));
    List<String> titles = new ArrayList<>(List.of("JVM held to", "Dense cross-validation"));
    if (bench.hasMaterial()) {
      Path picture = bench.material("data/inpainting/camera-512.png");
      Path mask = picture.resolveSibling("mask-512.png");
      tasks.add(List.of("inpainting", "--image", picture, "--mask", mask, "--model", "wavelet"));
      tasks.add(List.of("inpainting", "--image", picture, "--mask", mask));
      Path stack = bench.material("data/microscopy/dense-stack.tif");
      tasks.add(
          List.of("poisson", "--image", stack, "--sigma", 1.1, "--offset", 100, "--frames", "1-3"));
      titles.addAll(List.of("Wavelet inpainting", "Default inpainting", "Three dense frames"));
    }
    bench.run(Bench.launcher(), "--version");
    Markdown.header(titles.toArray(String[]::new));
    for (String options : OPTIONS) {
      List<Object> cells = new ArrayList<>(List.of("`" + options + "`"));
      for (List<Object> task : tasks) {
        String jvm = "JAVA_OPTS=-XX:+IgnoreUnrecognizedVMOptions " + options;
        List<Object> command = new ArrayList<>(List.of("env", jvm, Bench.launcher(), "solve"));
        command.addAll(task);
        cells.add(Timing.once(() -> bench.run(command.toArray())));
      }
      Markdown.row(cells.toArray());
    }
  }
}
