package org.freefista.imaging.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The files that {@code make_images.py} wrote with other programs. */
final class Fixtures {
  static final Path FOLDER = Path.of("src/test/resources/images");

  private Fixtures() {}

  static Path file(String name) {
    return FOLDER.resolve(name);
  }

  static int level(int x, int y, int channel) {
    return (7 * x + 13 * y + 50 * channel + x * y) % 256;
  }

  static double[] levels(int channel, DoubleUnaryOperator scale) {
    return IntStream.range(0, 21 * 18)
        .mapToDouble(i -> scale.applyAsDouble(level(i % 21, i / 21, channel)))
        .toArray();
  }

  static Path cut(Path file, int length, Path target) throws IOException {
    return Files.write(target, Arrays.copyOf(Files.readAllBytes(file), length));
  }
}
