package org.freefista.app.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** The packaged distribution, in a path with a space, and a real shell to run it from. */
public record Installation(Path home) {
  private static final long PATIENCE_MINUTES = 10;

  /** Copies the distribution into a folder. */
  public static Installation in(Path folder) throws IOException {
    Path home = folder.resolve("installed");
    copy(Path.of(System.getProperty("distribution")), home);
    return new Installation(home);
  }

  public static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  /** Makes a folder in which {@code ./free-fista} is a link to the launcher. */
  public Path workplace(String name) throws IOException {
    Path folder = Files.createDirectory(home.resolveSibling(name));
    Files.createSymbolicLink(
        folder.resolve("free-fista"), folder.relativize(home.resolve("bin/free-fista")));
    return folder;
  }

  /** Runs a line of shell in a folder, with this JVM's Java and no display. */
  public Shell run(Path folder, String line) throws IOException, InterruptedException {
    return finish(start(folder, line));
  }

  public Process start(Path folder, String line) throws IOException {
    ProcessBuilder builder = new ProcessBuilder("sh", "-c", line).directory(folder.toFile());
    builder.environment().keySet().removeAll(List.of("DISPLAY", "JAVA_OPTS", "JAVA_TOOL_OPTIONS"));
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    Process process =
        builder.redirectOutput(log("out").toFile()).redirectError(log("err").toFile()).start();
    process.getOutputStream().close();
    return process;
  }

  public Shell finish(Process process) throws IOException, InterruptedException {
    if (!process.waitFor(PATIENCE_MINUTES, TimeUnit.MINUTES)) {
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly();
      throw new AssertionError("The command hangs.");
    }
    return new Shell(
        process.exitValue(), Files.readString(log("out")), Files.readString(log("err")));
  }

  private Path log(String name) {
    return home.resolveSibling(name + ".log");
  }
}
