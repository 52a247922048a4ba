package org.freefista.logistic.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.logistic.table.Fixtures.assertRefused;
import static org.freefista.logistic.table.Fixtures.files;
import static org.freefista.logistic.table.Fixtures.read;
import static org.freefista.logistic.table.Fixtures.reader;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void otherKindsOfFileAreNamed() {
    assertRefused(() -> read("PK\3\4 and so on"), "workbook");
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
