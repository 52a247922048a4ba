package org.freefista.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import org.freefista.logistic.table.TableReader;

/** What comes before a solve: starting the command line, and reading text. */
final class ColdStart {
  private ColdStart() {}

  static void print(Bench bench) throws IOException {
    Markdown.header("Task", "Free-FISTA", "Peer", "Peer's time", "Ratio to the peer's time");
    Path small = Generated.dense("small", 500, 30).writeLibsvm(bench.scratch("small.svm"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    // The first run builds the distribution, and archives its classes.
    bench.run(Bench.launcher(), "list");
    Timing bare =
        Timing.fastest(() -> bench.run(java, "-cp", emptyProgram(), Empty.class.getName()));
    Timing fit =
        Timing.fastest(
            () ->
                bench.run(
                    Bench.launcher(), "solve", "logistic", "--data", small, "--l1-fraction", 0.01));
    Markdown.row(
        "A whole command that fits 500 × 30", fit, "An empty Java program", bare, fit.over(bare));

    Path text =
        Generated.sparse("text", 20_000, 50_000, 100).writeLibsvm(bench.scratch("text.svm"));
    Timing ours = Timing.fastest(() -> TableReader.of(text).read());
    Timing peer = Timing.fastest(() -> Liblinear.read(text));
    Markdown.row(
        "Reading 2 million entries of LIBSVM text",
        ours,
        "liblinear-java's reader",
        peer,
        ours.over(peer));
  }

  private static String emptyProgram() {
    return System.getProperty("java.class.path").split(File.pathSeparator, 2)[0];
  }

  /** A bare JVM's start. */
  static final class Empty {
    private Empty() {}

    public static void main(String[] words) {}
  }
}
