package org.freefista.benchmarks;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link KernelBenchmarks}, and holds each kernel against the limit that binds it. */
final class KernelTable {
  /** Seconds for one call, by kernel and form. */
  private final Map<String, Double> times = new HashMap<>();

  private KernelTable() throws RunnerException {
    Runner runner =
        new Runner(
            new OptionsBuilder()
                .include(KernelBenchmarks.class.getSimpleName())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.SECONDS)
                .forks(1)
                .warmupIterations(3)
                .warmupTime(TimeValue.milliseconds(700))
                .measurementIterations(5)
                .measurementTime(TimeValue.milliseconds(300))
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true)
                .build());
    for (RunResult result : runner.run()) {
      times.put(
          result.getPrimaryResult().getLabel() + " " + result.getParams().getParam("form"),
          result.getPrimaryResult().getStatistics().getMin());
    }
  }

  static void print(Bench bench) throws RunnerException {
    new KernelTable().print();
  }

  private void print() {
    double gigabytes = 1e-9 * Double.BYTES * KernelBenchmarks.LARGE;
    double bandwidth = 2 * gigabytes / seconds("copy", "vector");
    double peak =
        8e-9
            * KernelBenchmarks.PEAK_STEPS
            * KernelBenchmarks.SPECIES.length()
            / seconds("peak", "vector");
    double products = 1e-9 * KernelBenchmarks.ROWS * KernelBenchmarks.COLUMNS;
    System.out.printf(
        "%nOne core copies %.1f GB/s (read plus written), and peaks at %.1f billion multiply-adds a"
            + " second.%n",
        bandwidth, peak);
    Markdown.header("Kernel", "Vector form", "Share of the limit", "Over the plain form");
    row("dot", 2 * gigabytes, "GB/s", bandwidth);
    row("addScaled", 3 * gigabytes, "GB/s", bandwidth);
    row("extrapolate", 3 * gigabytes, "GB/s", bandwidth);
    row("softThreshold", 2 * gigabytes, "GB/s", bandwidth);
    row("addDots", products, "billion multiply-adds/s", peak);
    row("addCombination", products, "billion multiply-adds/s", peak);
    row("exp", 1e-6 * KernelBenchmarks.ROWS, "million/s", Double.NaN);
    row("log", 1e-6 * KernelBenchmarks.ROWS, "million/s", Double.NaN);
  }

  private void row(String kernel, double work, String unit, double limit) {
    double rate = work / seconds(kernel, "vector");
    Markdown.row(
        "`" + kernel + "`",
        Timing.rounded(rate) + " " + unit,
        Double.isNaN(limit) ? "" : String.format("%.0f%%", 100 * rate / limit),
        Timing.rounded(seconds(kernel, "plain") / seconds(kernel, "vector")) + "×");
  }

  private double seconds(String kernel, String form) {
    return Objects.requireNonNull(times.get(kernel + " " + form));
  }
}
