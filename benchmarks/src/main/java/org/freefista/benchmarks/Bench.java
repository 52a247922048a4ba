package org.freefista.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the sections share: public data if there is any, a scratch folder, and other programs. */
final class Bench implements AutoCloseable {
  private final @Nullable Path material;
  private final Path scratch = Files.createTempDirectory("free-fista-benchmarks");

  Bench(@Nullable Path material) throws IOException {
    this.material = material;
  }

  /** Returns whether there is public data, and says so if not. */
  boolean hasMaterial() {
    if (material == null) {
      System.out.printf("%nWithout --material, the rows on public data are left out.%n");
    }
    return material != null;
  }

  Path material(String name) {
    return Objects.requireNonNull(material).resolve(name);
  }

  Path scratch(String name) {
    return scratch.resolve(name);
  }

  /** Returns a file with one of the scripts that drive the peers. */
  Path script(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Bench.class.getResourceAsStream(name))) {
      return Files.write(scratch(name), in.readAllBytes());
    }
  }

  /** Returns a Python that has NumPy, PyWavelets, tifffile and scikit-image. */
  static String python() {
    return System.getenv().getOrDefault("PYTHON", "/usr/bin/python3");
  }

  static String launcher() {
    return System.getProperty("freefista.launcher");
  }

  /** Runs a program that must succeed, and returns the words of its standard output. */
  List<String> run(Object... words) {
    List<String> command = Arrays.stream(words).map(String::valueOf).toList();
    try {
      Path errors = scratch("errors.txt");
      Process process = new ProcessBuilder(command).redirectError(errors.toFile()).start();
      String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.waitFor() != 0) {
        throw new IllegalStateException(command + " failed: " + out + Files.readString(errors));
      }
      return List.of(out.strip().split("\\s+", -1));
    } catch (IOException | InterruptedException failed) {
      throw new IllegalStateException("Cannot run " + command.get(0), failed);
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
