package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.assertRefused;
import static org.freefista.tables.Fixtures.files;
import static org.freefista.tables.Fixtures.read;
import static org.freefista.tables.Fixtures.reader;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.apache.commons.compress.compressors.gzip.ExtraField;
import org.apache.commons.compress.compressors.gzip.GzipCompressorOutputStream;
import org.apache.commons.compress.compressors.gzip.GzipParameters;
import org.freefista.core.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class LimitsTest {
  private static final String TABLE = "a,b,label\n1,2,0\n3,4,1\n5,6,1\n";

  @Test
  void eachLimitNamesItsOptionAndHoldsExactly() {
    assertThat(read(TABLE, "max-rows", "3", "max-columns", "3", "max-line-length", "9").rows())
        .isEqualTo(3);
    assertRefused(() -> read(TABLE, "max-rows", "2"), "line 4", "--max-rows");
    assertRefused(() -> read(TABLE, "max-columns", "2"), "line 1", "--max-columns");
    assertRefused(() -> read(TABLE, "max-line-length", "8"), "line 1", "--max-line-length");
    String libsvm = "0 1:1\n1 10:1\n";
    assertThat(read(libsvm, "max-rows", "2", "max-columns", "10", "max-line-length", "6").rows())
        .isEqualTo(2);
    assertRefused(() -> read(libsvm, "max-rows", "1"), "line 2", "--max-rows");
    assertRefused(() -> read(libsvm, "max-columns", "9"), "line 2", "--max-columns");
    assertRefused(() -> read(libsvm, "max-line-length", "5"), "line 2", "--max-line-length");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip.csv.gz", "bzip2.csv.bz2", "xz.csv.xz"})
  void aCutOffOrDamagedArchiveIsRefused(String name) throws Exception {
    byte[] whole = Files.readAllBytes(files("csv").get(0).resolveSibling(name));
    assertRefused(() -> reader(Arrays.copyOf(whole, whole.length - 5)).read(), "cut off");
    whole[whole.length / 2] ^= 1;
    assertRefused(() -> reader(whole).read(), "damaged");
  }

  @ParameterizedTest
  @ValueSource(strings = {"gzip.csv.gz", "bzip2.csv.bz2", "xz.csv.xz"})
  void noDamageToALaterMemberLosesItsRows(String name) throws Exception {
    byte[] first = packed(name, TABLE);
    byte[] second = packed(name, "7,8,0\n9,1,1\n");
    byte[] both = Arrays.copyOf(first, first.length + second.length);
    System.arraycopy(second, 0, both, first.length, second.length);
    double[][] entries = Fixtures.entries(reader(both).read());
    assertThat(entries).hasDimensions(5, 2);
    for (int at = first.length; at < both.length; at++) {
      byte[] cut = Arrays.copyOf(both, at + 1);
      if (cut.length < both.length) {
        assertRefused(() -> reader(cut).read(), "cut off");
      }
      byte[] flipped = both.clone();
      flipped[at] ^= 0x10;
      try {
        // Some bytes, such as a time stamp, mean nothing.
        assertThat(Fixtures.entries(reader(flipped).read())).isDeepEqualTo(entries);
      } catch (InvalidInputException refusal) {
        assertThat(refusal).hasMessageContaining("cut off");
      }
    }
    Arrays.fill(both, first.length, first.length + 12, (byte) 0);
    assertRefused(() -> reader(both).read(), "damaged");
  }

  @Test
  void gzipMayHaveANameAndBePaddedWithZeros() throws Exception {
    GzipParameters header = new GzipParameters();
    header.setFileName("a.csv");
    header.setComment("spring");
    header.setHeaderCRC(true);
    header.setExtraField(new ExtraField().addSubField("BC", new byte[] {0, 9}));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GzipCompressorOutputStream(bytes, header)) {
      out.write(TABLE.getBytes(UTF_8));
    }
    assertThat(reader(Arrays.copyOf(bytes.toByteArray(), 100_000)).read().rows()).isEqualTo(3);
  }

  private static byte[] packed(String name, String text) throws Exception {
    String method = name.substring(0, name.indexOf('.')).replace("gzip", "gz");
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out =
        method.equals("xz")
            ? new XZOutputStream(bytes, new LZMA2Options(0))
            : new CompressorStreamFactory().createCompressorOutputStream(method, bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  @Test
  void otherKindsOfFileAreNamed() {
    assertRefused(() -> reader(HexFormat.of().parseHex("d0cf11e0a1b11ae1")).read(), ".xls ");
    assertRefused(() -> read("a.csv" + "\0".repeat(252) + "ustar\0"), "tar archive");
    byte[] noise = new byte[5000];
    new Random(1).nextBytes(noise);
    assertRefused(() -> reader(noise).read(), "not a text file");
  }

  @Test
  void aSmallHeapRefusesHugeInputAndStreamsALongFile() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx32m",
                "-XX:+UseSerialGC",
                "-XX:+ExitOnOutOfMemoryError",
                "-cp",
                System.getProperty("java.class.path"),
                HugeInput.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> said = new String(child.getInputStream().readAllBytes(), UTF_8).lines().toList();
    assertThat(child.waitFor()).as("%s", said).isZero();
    assertThat(said)
        .satisfiesExactly(
            line -> assertThat(line).contains("line 1", "--max-columns"),
            line -> assertThat(line).contains("index 90000000", "-Xmx"),
            line -> assertThat(line).contains("line 1", "too long", "-Xmx"),
            line -> assertThat(line).contains("line 1", "too long", "-Xmx"),
            line -> assertThat(line).contains("line 3", "A quote"),
            line -> assertThat(line).contains("columns of line 1", "-Xmx"),
            line -> assertThat(line).contains("cannot hold the data", "-Xmx"),
            line -> assertThat(line).contains("cannot hold the data", "-Xmx"),
            line -> assertThat(line).contains("cannot hold the data", "-Xmx"),
            line -> assertThat(line).contains("--max-expansion"),
            line -> assertThat(line).isEqualTo("streamed 1000000"));
  }
}
