package org.freefista.imaging.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Hostile and damaged files, read by a second JVM that has a heap of 32 MB. */
class HardInputTest {
  @TempDir Path folder;

  @Test
  void giganticHeadersAndBombsAreRefusedAndLongStacksFit() throws Exception {
    Path bomb = folder.resolve("bomb.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(bomb))) {
      Files.copy(Fixtures.file("grey.png"), out);
      out.write(new byte[3 << 20]);
    }
    List<String> lines =
        inSmallHeap(
            SmallHeapReader.class,
            claiming("grey.png", 2_000_000_000),
            claiming("signed.tif", 2_000_000_000),
            claiming("turned-1.jpg", 65_000),
            claiming("grey.png", 20_000),
            claiming("big-endian.tif", 20_000),
            claiming("turned-1.jpg", 20_000),
            bomb,
            tenThousandFrames());
    assertThat(lines).hasSize(8);
    assertThat(lines.subList(0, 3))
        .allSatisfy(line -> assertThat(line).contains("-Dfreefista.maxPixels"));
    assertThat(lines.subList(3, 6))
        .allSatisfy(line -> assertThat(line).contains("20000×20000", "-Xmx"));
    assertThat(lines.get(6)).contains("-Dfreefista.maxUnpackedImageBytes");
    assertThat(lines.get(7)).isEqualTo("10000 frames");
  }

  /** Raise the property {@code fuzz.rounds} for a longer run. */
  @Test
  void everyMutationGivesAnImageOrAClearError() throws Exception {
    List<String> lines =
        inSmallHeap(
            Fuzzer.class,
            Fixtures.FOLDER,
            folder.resolve("case"),
            Integer.getInteger("fuzz.rounds", 4000));
    assertThat(lines).containsExactly("some were read", "some were refused");
  }

  private List<String> inSmallHeap(Class<?> program, Object... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-Dfile.encoding=UTF-8",
                "-Dstdout.encoding=UTF-8",
                "-Dslf4j.internal.verbosity=ERROR",
                "-Dfreefista.maxUnpackedImageBytes=1000000",
                "-cp",
                System.getProperty("java.class.path"),
                program.getName()));
    Arrays.stream(arguments).map(Object::toString).forEach(command::add);
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("the reader hangs").isTrue();
    } finally {
      process.destroyForcibly();
    }
    return Files.readAllLines(log);
  }

  /** Returns a copy of a small file whose header claims a square of this side. */
  private Path claiming(String name, int side) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(Fixtures.file(name)));
    if (name.endsWith(".png")) {
      Fuzzer.mendChecksums(bytes.putInt(16, side).putInt(20, side));
    } else if (name.endsWith(".jpg")) {
      int frame = new String(bytes.array(), StandardCharsets.ISO_8859_1).indexOf("\u00ff\u00c0");
      bytes.putShort(frame + 5, (short) side).putShort(frame + 7, (short) side);
    } else {
      bytes.order(bytes.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
      bytes.putInt(bytes.getInt(4) + 10, side).putInt(bytes.getInt(4) + 22, side);
    }
    return Files.write(folder.resolve(side + name), bytes.array());
  }

  /** Pages that all point to the same pixels, and would fill 80 MB if they were kept. */
  private Path tenThousandFrames() throws IOException {
    Path file = folder.resolve("long.tif");
    ImageFiles.write(file, Image.blank(64, 64, 1, SampleType.UINT16));
    byte[] first = Files.readAllBytes(file);
    int directory = 2 + 12 * first[8] + 4;
    ByteBuffer bytes =
        ByteBuffer.allocate(first.length + 9999 * directory)
            .order(ByteOrder.LITTLE_ENDIAN)
            .put(first);
    for (int link = 8 + directory - 4; bytes.hasRemaining(); link = bytes.position() - 4) {
      bytes.putInt(link, bytes.position()).put(first, 8, directory);
    }
    return Files.write(file, bytes.array());
  }
}
