package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.freefista.tables.Fixtures.entries;
import static org.freefista.tables.Fixtures.files;
import static org.freefista.tables.Fixtures.reader;
import static org.freefista.tables.Fixtures.streamed;

import java.io.ByteArrayOutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.junit.jupiter.api.Test;

/** Damages the sample files at random. Set {@code -Dfuzz.rounds} for a longer search. */
class FuzzTest {
  static final int RUNS = Integer.getInteger("fuzz.rounds", 1000);
  private static final String[] PIECES = {
    ",",
    ";",
    "\t",
    "|",
    "\"",
    "\n",
    "\r",
    " ",
    ":",
    "#",
    ".",
    "-",
    "e",
    "0",
    "1",
    "NA",
    "qid:",
    "1e308",
    "99999999999",
    "1,234",
    "\0",
    "\u00a0",
    "\ufeff",
    "é",
    "id",
    "label",
    ",,,",
    "\n\n",
    "'",
    "{",
    "}",
    "%",
    "?",
    "\\",
    "$",
    " kg",
    "/",
    "(",
    "@data",
    "13/01/2024",
    "12:30"
  };
  private static final String[][] OPTIONS = {
    {"label", "outcome"},
    {"label", "1"},
    {"weights", "2"},
    {"ignore", "1"},
    {"ignore", "2,3"},
    {"categorical", "1"},
    {"missing", "drop"},
    {"missing", "fill"},
    {"header", "0"},
    {"header", "2"},
    {"format", "libsvm"},
    {"format", "comma"},
    {"format", "space"},
    {"dates", "year-first"},
    {"missing-words", "0,Bern"},
    {"decimal", "comma"},
    {"index-base", "0"},
    {"encoding", "Shift_JIS"}
  };

  @Test
  void everyInputGivesASoundTableOrAClearError() throws Exception {
    List<byte[]> samples = new ArrayList<>();
    List<Schema> schemas = new ArrayList<>();
    for (String folder : List.of("csv", "libsvm")) {
      for (Path file : files(folder)) {
        samples.add(Files.readAllBytes(file));
      }
    }
    for (int copy = 0; copy < 10; copy++) {
      for (String text : List.of(ArffTest.DENSE, ArffTest.SPARSE, TypingTest.UNTIDY)) {
        samples.add(text.getBytes(UTF_8));
      }
    }
    for (byte[] sample : samples) {
      schemas.add(Fixtures.analyst(sample).read().schema());
    }
    int accepted = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int sample = random.nextInt(samples.size());
      byte[] bytes = damaged(samples.get(sample), random);
      List<String> options = new ArrayList<>(List.of("max-columns", "200"));
      while (random.nextInt(3) == 0) {
        options.addAll(List.of(OPTIONS[random.nextInt(OPTIONS.length)]));
      }
      String[] given = options.toArray(new String[0]);
      try {
        boolean literal = random.nextBoolean();
        Supplier<TableReader> reader =
            () -> literal ? reader(bytes, given) : Fixtures.analyst(bytes, given);
        accepted += succeeds(() -> check(reader.get().read())) ? 1 : 0;
        succeeds(() -> streamed(reader.get(), schemas.get(sample)));
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(
            "Seed " + seed + ", " + options + ":\n" + new String(bytes, UTF_8), failure);
      }
    }
    assertThat(accepted).isBetween(RUNS / 20, RUNS - RUNS / 20);
  }

  static boolean succeeds(Runnable work) {
    try {
      work.run();
      return true;
    } catch (InvalidInputException refusal) {
      assertThat(refusal.getMessage()).startsWith("data").doesNotContain("Exception");
      return false;
    }
  }

  static void check(Table table) {
    assertThat(table.values(Role.LABEL).orElseThrow().levels()).doesNotContain("");
    assertThat(table.descriptions()).hasSameSizeAs(table.schema().columns());
    double[][] entries = entries(table);
    assertThat(entries).hasDimensions(table.rows(), table.schema().featureNames().size());
    assertThat(Arrays.stream(entries).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite))
        .isTrue();
  }

  static byte[] damaged(byte[] sample, SplittableRandom random) {
    byte[] bytes = sample;
    do {
      int from = random.nextInt(bytes.length + 1);
      int to = Math.min(bytes.length, from + random.nextInt(random.nextInt(10) == 0 ? 200 : 3));
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      out.write(bytes, 0, from);
      switch (random.nextInt(6)) {
        case 0 -> out.write(random.nextInt(256));
        case 1 -> out.write(bytes, 0, random.nextInt(bytes.length + 1));
        case 2 -> {}
        default -> out.writeBytes(PIECES[random.nextInt(PIECES.length)].getBytes(UTF_8));
      }
      out.write(bytes, to, bytes.length - to);
      bytes = out.toByteArray();
    } while (random.nextBoolean());
    return bytes;
  }
}
