package org.freefista.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.freefista.core.Workers;
import org.freefista.core.job.Job;

/** Inpainting and super-resolution, beside the paper's algorithm in NumPy and scikit-image. */
final class Pictures {
  private Pictures() {}

  static void print(Bench bench) throws IOException {
    if (!bench.hasMaterial()) {
      return;
    }
    Markdown.header("Task", "1 thread", "All threads", "Peer", "Peer's time", "Over the peer");
    Path photos = bench.material("data/inpainting");
    Path frames = bench.material("data/microscopy");
    try (Job job =
        Jobs.load(
            "inpainting",
            "image",
            photos.resolve("camera-256.png"),
            "mask",
            photos.resolve("mask-256.png"),
            "model",
            "wavelet")) {
      row(
          "Wavelet inpainting, camera 256×256",
          toOptimum(job),
          "NumPy",
          baseline(bench, "camera-256"));
    }
    Timing isbi = baseline(bench, "isbi");
    try (Job job =
        Jobs.load(
            "poisson",
            "image",
            frames.resolve("isbi-frame.tif"),
            "psf",
            frames.resolve("isbi-psf.tif"),
            "background",
            1e-4,
            "lambda",
            8,
            "boundary",
            "periodic",
            "pixel-size",
            100)) {
      row("Poisson, the ISBI frame", toOptimum(job), "NumPy", isbi);
    }
    try (Job job =
        Jobs.load(
            "poisson",
            "image",
            frames.resolve("dense-stack.tif"),
            "sigma",
            1.1,
            "offset",
            100,
            "gain",
            2,
            "background",
            20,
            "pixel-size",
            100)) {
      row("Poisson, 20 dense frames", byDefault(job), "NumPy on the ISBI frame", isbi);
    }
    Path image = photos.resolve("camera-512.png");
    Path mask = photos.resolve("mask-512.png");
    try (Job job = Jobs.load("inpainting", "image", image, "mask", mask)) {
      Timing peer = seconds(bench.run(Bench.python(), bench.script("biharmonic.py"), image, mask));
      row(
          "`frames` inpainting, camera 512×512",
          byDefault(job),
          "scikit-image's biharmonic fill",
          peer);
    }
  }

  private static Function<Workers, Timing> toOptimum(Job job) {
    double target = Jobs.solve(job, 1e-8, Workers.current()).objective() * (1 + Timing.ACCURACY);
    return workers ->
        Timing.atBestTolerance(
            tolerance -> Jobs.solve(job, tolerance, workers),
            totals -> totals.objective() <= target);
  }

  private static Function<Workers, Timing> byDefault(Job job) {
    return workers -> Timing.fastest(() -> Jobs.solve(job, job.defaultTolerance(), workers));
  }

  private static Timing baseline(Bench bench, String name) {
    return seconds(bench.run(Bench.python(), "-B", bench.material("reference/baseline.py"), name));
  }

  private static Timing seconds(List<String> words) {
    return new Timing(Double.parseDouble(words.get(0)), true);
  }

  private static void row(
      String task, Function<Workers, Timing> ours, String peerName, Timing peer) {
    Timing one = ours.apply(Workers.serial());
    Timing all = ours.apply(Workers.current());
    Markdown.row(task, one, all, peerName, peer, peer.over(all));
  }
}
