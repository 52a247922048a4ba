package org.freefista.imaging.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.freefista.core.InvalidInputException;

/** Reads seeded mutations of the files in a folder, and prints whatever is no clear refusal. */
final class Fuzzer {
  private static final int[] EDGE_VALUES = {0, 1, 2, 3, 4, 5, 6, 7, 8, 16, 32, 64, 127, 128, 255};

  private Fuzzer() {}

  public static void main(String[] arguments) throws IOException {
    List<Path> seeds;
    try (Stream<Path> files = Files.list(Path.of(arguments[0]))) {
      seeds = files.sorted().toList();
    }
    Path file = Path.of(arguments[1]);
    Set<String> outcomes = new TreeSet<>();
    for (int number = 0; number < Integer.parseInt(arguments[2]); number++) {
      Path seed = seeds.get(number % seeds.size());
      ByteBuffer bytes =
          ByteBuffer.wrap(mutated(Files.readAllBytes(seed), new SplittableRandom(number)));
      if (seed.toString().endsWith(".png")) {
        mendChecksums(bytes);
      }
      try {
        SmallHeapReader.readAll(Files.write(file, bytes.array()));
        outcomes.add("some were read");
      } catch (InvalidInputException refusal) {
        String message = String.valueOf(refusal.getMessage());
        outcomes.add(
            message.contains(file.toString()) && !message.contains("null")
                ? "some were refused"
                : message);
      } catch (RuntimeException | OutOfMemoryError fault) {
        outcomes.add(
            "case "
                + number
                + " of "
                + seed
                + ": "
                + fault
                + Arrays.toString(Arrays.copyOf(fault.getStackTrace(), 4)));
      }
    }
    outcomes.forEach(System.out::println);
  }

  /** Headers lie at either end of a file, so most changes go there. */
  private static byte[] mutated(byte[] bytes, SplittableRandom random) {
    for (int changes = random.nextInt(1, 5); changes > 0; changes--) {
      int near = random.nextInt(Math.min(bytes.length, 220));
      int at =
          new int[] {near, near, bytes.length - 1 - near, random.nextInt(bytes.length)}
              [random.nextInt(4)];
      bytes[at] =
          (byte)
              (random.nextBoolean()
                  ? EDGE_VALUES[random.nextInt(EDGE_VALUES.length)]
                  : random.nextInt());
    }
    return random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes;
  }

  /** Lets a changed PNG reach the decoder. */
  static void mendChecksums(ByteBuffer png) {
    for (int at = 8; at + 12 <= png.limit(); at += png.getInt(at) + 12) {
      int length = png.getInt(at);
      if (length < 0 || length > png.limit() - at - 12) {
        return;
      }
      CRC32 sum = new CRC32();
      sum.update(png.array(), at + 4, length + 4);
      png.putInt(at + 8 + length, (int) sum.getValue());
    }
  }
}
