package org.freefista.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import org.freefista.core.Problem;
import org.freefista.core.SolveSettings;
import org.freefista.core.Solver;
import org.freefista.core.Work;
import org.freefista.imaging.Inpainting;
import org.freefista.imaging.io.Image;
import org.freefista.imaging.io.Mask;
import org.freefista.imaging.io.SampleType;
import org.freefista.logistic.LogisticData;
import org.freefista.poisson.Frame;
import org.freefista.poisson.Psf;
import org.freefista.poisson.SuperResolution;
import org.freefista.poisson.internal.Simulator;
import org.freefista.solvers.FreeFista;

/** Time and memory when the input grows tenfold, and a large fit in a small heap. */
final class Growth {
  private static final Solver AUTO = FreeFista.solver();
  private static final SuperResolution MICROSCOPE =
      SuperResolution.of(Psf.gaussian(1.1), 4).withBackground(20);

  private Growth() {}

  /** Generated input, ready to be solved. */
  private interface Task {
    Work solve(SolveSettings settings);
  }

  private record Cost(double seconds, double bytes) {}

  static void print(Bench bench) throws IOException {
    Markdown.header("Task", "From", "Time", "Live heap");
    row("A logistic trial, by non-zeros", "2 million", true, Growth::logistic);
    row(
        "A wavelet trial, by pixels",
        "1024×1024",
        true,
        scale -> inpainting(Inpainting.wavelet("db4", 5, 2), scale));
    row(
        "`frames` inpainting, by pixels",
        "1024×1024",
        false,
        scale -> inpainting(Inpainting.frames(), scale));
    row("A Poisson frame, by pixels", "160×160", false, scale -> poisson(160, 160 * scale, 1));
    row("A Poisson stack, by frames", "50 of 64×64", false, scale -> poisson(64, 64, 50 * scale));

    Path file =
        Generated.sparse("large", 500_000, 100_000, 100).writeLibsvm(bench.scratch("large.svm"));
    Timing whole =
        Timing.once(
            () ->
                bench.run(
                    "env",
                    "JAVA_OPTS=-Xmx2g",
                    Bench.launcher(),
                    "solve",
                    "logistic",
                    "--data",
                    file,
                    "--l1-fraction",
                    0.01));
    System.out.printf(
        "%nWith -Xmx2g, the command line reads and fits 50 million non-zeros in %s.%n", whole);
  }

  private static void row(String name, String from, boolean perTrial, IntFunction<Task> generate) {
    Cost small = cost(generate, 1, perTrial);
    Cost large = cost(generate, 10, perTrial);
    Markdown.row(
        name,
        from,
        String.format("%.1f×", large.seconds / small.seconds),
        String.format("%.1f×", large.bytes / small.bytes));
  }

  private static Cost cost(IntFunction<Task> generate, int scale, boolean perTrial) {
    long before = liveBytes();
    Task task = generate.apply(scale);
    SolveSettings settings =
        perTrial ? SolveSettings.defaults().withMaxIterations(30) : SolveSettings.defaults();
    AtomicLong events = new AtomicLong();
    AtomicLong peak = new AtomicLong();
    Work work =
        task.solve(
            settings.withListener(
                event -> {
                  if (Long.bitCount(events.incrementAndGet()) <= 2) {
                    peak.accumulateAndGet(liveBytes() - before, Math::max);
                  }
                }));
    double seconds = Timing.fastest(() -> task.solve(settings)).seconds();
    return new Cost(perTrial ? seconds / (double) work.trials() : seconds, (double) peak.get());
  }

  static long liveBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }

  private static Task logistic(int scale) {
    LogisticData data = Generated.sparse("growth", 20_000 * scale, 50_000, 100).converted();
    Problem problem = LogisticFits.OBJECTIVE.problem(data);
    Solver solver = FreeFista.builder().method("free-fista").build();
    return settings -> solver.solve(problem, settings).work();
  }

  /** Waves with noise, of which every hundredth column is scratched out. */
  private static Task inpainting(Inpainting model, int scale) {
    int width = 1024;
    Random random = new Random(1);
    Image image = Image.blank(width, width * scale, 1, SampleType.UINT8);
    boolean[] missing = new boolean[width * image.height()];
    for (int pixel = 0; pixel < missing.length; pixel++) {
      int x = pixel % width;
      int y = pixel / width;
      image.set(x, y, 0, 120 + 100 * Math.sin(x / 9.0) * Math.cos(y / 13.0) + random.nextInt(8));
      missing[pixel] = x % 100 == 50;
    }
    Mask mask = Mask.of(width, image.height(), missing);
    double tolerance = model.defaultSettings().tolerance();
    return settings ->
        model.fill(image, mask, AUTO, settings.withTolerance(tolerance)).totals().work();
  }

  /** One molecule in a hundred pixels. */
  private static Task poisson(int width, int height, int frames) {
    Simulator camera = new Simulator(width, height, 1.1, new Random(1));
    Frame frame =
        new Frame(width, height, camera.expose(camera.scatter(width * height / 100, 1000), 20));
    return settings ->
        MICROSCOPE
            .solveAll(
                frames,
                index -> frame,
                AUTO,
                settings.withTolerance(SuperResolution.defaultSettings().tolerance()),
                found -> {})
            .work();
  }
}
