package org.freefista.benchmarks;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;

/** Word counts, and dense numbers in a sparse format, beside the last release in the same JVM. */
final class SparseInputs {
  private SparseInputs() {}

  static void print(Bench bench) throws IOException, ReflectiveOperationException {
    List<Dataset> texts = new ArrayList<>();
    if (bench.hasMaterial()) {
      texts.add(Dataset.read(bench, "basehock", "basehock.svm.gz"));
    }
    texts.add(Generated.sparse("generated words", 5_000, 20_000, 80));
    Markdown.header("Data", "Share of l1_max", "1 thread", "Last release", "Over the release");
    try (URLClassLoader release = release(bench)) {
      for (Dataset data : texts) {
        for (double fraction : new double[] {0.1, 0.01, 0.001}) {
          row(data, fraction, release);
        }
      }
      row(Generated.dense("dense, given as sparse rows", 5_000, 300), 0.01, release);
    }
  }

  private static void row(Dataset data, double fraction, ClassLoader release)
      throws ReflectiveOperationException {
    DoubleFunction<?> now = fit(data, fraction, SparseInputs.class.getClassLoader());
    DoubleFunction<?> before = fit(data, fraction, release);
    double target = (Double) now.apply(1e-10) * (1 + Timing.ACCURACY);
    Timing ours = Timing.atBestTolerance(now, objective -> (Double) objective <= target);
    Timing peer = Timing.atBestTolerance(before, objective -> (Double) objective <= target);
    Markdown.row(data.name(), Timing.rounded(fraction), ours, peer, peer.over(ours));
  }

  private static DoubleFunction<?> fit(Dataset data, double fraction, ClassLoader loader)
      throws ReflectiveOperationException {
    ClassLoader outer = Thread.currentThread().getContextClassLoader();
    Thread.currentThread().setContextClassLoader(loader);
    try {
      return (DoubleFunction<?>)
          loader
              .loadClass(PortableFit.class.getName())
              .getMethod(
                  "of",
                  int.class,
                  int[].class,
                  int[].class,
                  double[].class,
                  double[].class,
                  double.class)
              .invoke(
                  null,
                  data.columns(),
                  data.starts(),
                  data.indices(),
                  data.values(),
                  data.labels(),
                  fraction);
    } finally {
      Thread.currentThread().setContextClassLoader(outer);
    }
  }

  /** Returns a loader of the benchmarks' classes on the release's libraries. */
  private static URLClassLoader release(Bench bench) throws IOException {
    String launcher = Commands.releasedLauncher(bench);
    // The first run builds the distribution.
    bench.run(launcher, "--version");
    List<URL> path = new ArrayList<>();
    path.add(PortableFit.class.getProtectionDomain().getCodeSource().getLocation());
    try (Stream<Path> files = Files.walk(Path.of(launcher).resolveSibling("app/target/unpacked"))) {
      for (Path file : files.filter(each -> each.toString().endsWith(".jar")).toList()) {
        // The command line would bring a logging back end, and its debug lines.
        if (!file.getFileName()
            .toString()
            .matches(".*(logback|-app-|launcher).*|free-fista\\.jar")) {
          path.add(file.toUri().toURL());
        }
      }
    }
    return new URLClassLoader(path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
