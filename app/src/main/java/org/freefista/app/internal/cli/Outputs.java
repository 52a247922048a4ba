package org.freefista.app.internal.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.app.internal.console.Interruption;
import org.freefista.app.internal.run.Arguments;
import org.freefista.core.InvalidInputException;
import org.freefista.core.job.OutputFile;
import org.freefista.core.option.Option;

/** The files that a command writes: checked before the work, and all attempted after it. */
final class Outputs {
  private static final int MOST_LINKS = 40;

  private Outputs() {}

  /** Refuses an output that cannot be written, or that is an input or another output. */
  static void check(List<Option<?>> options, Arguments arguments, Interruption interruption) {
    Map<String, Path> taken = files(options, arguments, Option.Kind.INPUT_FILE);
    for (Map.Entry<String, Path> input : taken.entrySet()) {
      if (input.getValue().toString().equals("-")) {
        input.setValue(Path.of("/dev/stdin")); // It may be redirected from a file.
      }
    }
    for (Map.Entry<String, Path> output :
        files(options, arguments, Option.Kind.OUTPUT_FILE).entrySet()) {
      Path file = output.getValue();
      // Opening a pipe just to try it would end the stream for its reader.
      if (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file)) {
        interruption.outputMayBlock();
        continue;
      }
      OutputFile.open(file).close();
      taken.forEach((other, used) -> requireDistinct(output.getKey(), file, other, used));
      taken.put(output.getKey(), file);
    }
  }

  /** Makes a folder for outputs, with its parents. */
  static Path folder(Path folder) {
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (FileAlreadyExistsException inTheWay) {
      throw OutputFile.failure(folder, new IOException("it is a file, not a folder", inTheWay));
    } catch (IOException cause) {
      throw OutputFile.failure(folder, cause);
    }
  }

  static void write(Path file, String text) {
    OutputFile.write(file, out -> out.write(text.getBytes(UTF_8)));
  }

  /** Does all the writes, so that one failure costs no other file, then throws the first. */
  static void writeAll(List<Runnable> writes) {
    InvalidInputException first = null;
    for (Runnable write : writes) {
      try {
        write.run();
      } catch (InvalidInputException failure) {
        first = first == null ? failure : first;
      }
    }
    if (first != null) {
      throw first;
    }
  }

  private static Map<String, Path> files(
      List<Option<?>> options, Arguments arguments, Option.Kind kind) {
    Map<String, Path> files = new LinkedHashMap<>();
    for (Option<?> option : options) {
      if (option.kind() == kind && arguments.find(option).orElse(null) instanceof Path file) {
        files.put(option.toString(), file);
      }
    }
    return files;
  }

  private static void requireDistinct(String name, Path file, String otherName, Path other) {
    if (isSame(file, other)) {
      throw new InvalidInputException(
          name
              + " would overwrite "
              + file
              + ", the file of "
              + otherName
              + ". Name another file.");
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      if (Files.exists(one) && Files.exists(other)) {
        return Files.isSameFile(one, other);
      }
      return destination(one).equals(destination(other));
    } catch (IOException missingInput) {
      return false; // Its reader will say so.
    }
  }

  /** Returns where a file that does not exist yet will be. Two links may lead to one such. */
  private static Path destination(Path file) throws IOException {
    Path path = file.toAbsolutePath();
    for (int links = 0; links < MOST_LINKS && Files.isSymbolicLink(path); links++) {
      path = path.resolveSibling(Files.readSymbolicLink(path));
    }
    Path folder = path.getParent();
    return folder == null ? path : folder.toRealPath().resolve(path.getFileName());
  }
}
