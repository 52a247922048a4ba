package org.freefista.tables;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.slf4j.LoggerFactory;

/** Readers of text, and plain views of what they return. */
final class Fixtures {
  private Fixtures() {}

  /** Returns a literal reader of some text; options come as names and values in turn. */
  static TableReader reader(String text, String... options) {
    return reader(text.getBytes(UTF_8), options);
  }

  static TableReader reader(byte[] bytes, String... options) {
    return analyst(bytes, options).literal();
  }

  static TableReader analyst(String text, String... options) {
    return analyst(text.getBytes(UTF_8), options);
  }

  /** Returns a default reader. Unless one is named, its label is called so, or comes last. */
  static TableReader analyst(byte[] bytes, String... options) {
    TableReader reader =
        TableReader.of(new ByteArrayInputStream(bytes), "data").guessLabel(Fixtures::label);
    for (int i = 0; i < options.length; i += 2) {
      reader = reader.option(options[i], options[i + 1]);
    }
    return reader;
  }

  static Values label(List<Values> columns, boolean named) {
    List<Values> filled = columns.stream().filter(column -> column.distinct(1) > 0).toList();
    return filled.stream()
        .filter(column -> column.name().equals("label"))
        .findFirst()
        .orElse(filled.isEmpty() ? columns.get(0) : filled.get(filled.size() - 1));
  }

  /** Returns +1 for each label that means yes, and −1 for the others. */
  static int[] signs(Table table) {
    Values labels = table.values(Role.LABEL).orElseThrow();
    return IntStream.range(0, table.rows()).map(row -> sign(labels.word(row))).toArray();
  }

  /** Returns a table of one column x with these cells, and a label. */
  static String column(String... cells) {
    return lines("x,label", cells.length, i -> '"' + cells[i] + "\"," + i % 2);
  }

  /** Returns the first feature. */
  static double[] first(Table table) {
    return Stream.of(entries(table)).mapToDouble(row -> row[0]).toArray();
  }

  private static int sign(String label) {
    return label.isEmpty() ? 0 : label.matches("(?i)yes|1|sick|spam|true") ? 1 : -1;
  }

  static Table read(String text, String... options) {
    return reader(text, options).read();
  }

  static String lines(String header, int count, IntFunction<String> line) {
    StringBuilder text = new StringBuilder(header).append('\n');
    for (int i = 0; i < count; i++) {
      text.append(line.apply(i)).append('\n');
    }
    return text.toString();
  }

  static List<Path> files(String folder) throws IOException, URISyntaxException {
    try (Stream<Path> files = Files.list(Path.of(Fixtures.class.getResource(folder).toURI()))) {
      return files.sorted().toList();
    }
  }

  static double[][] entries(Table table) {
    Matrix matrix = table.matrix();
    double[][] rows = new double[matrix.rows()][matrix.columns()];
    for (int i = 0; i < rows.length; i++) {
      matrix.applyAdjoint(unit(rows.length, i), rows[i]);
      for (int j = 0; j < rows[i].length; j++) {
        rows[i][j] += 0.0; // −0 becomes 0
      }
    }
    return rows;
  }

  /** Returns each streamed row as its features, then its label, then its weight. */
  static double[][] streamed(TableReader reader, Schema schema) {
    int count = schema.featureCount();
    List<double[]> all = new ArrayList<>();
    try (Rows rows = reader.rows(schema)) {
      while (rows.next()) {
        double[] row = new double[count + 2];
        for (int j = 0; j < count; j++) {
          row[j] = rows.dot(unit(count, j));
        }
        row[count] = sign(rows.word(Role.LABEL));
        row[count + 1] = rows.has(Role.WEIGHTS) ? rows.number(Role.WEIGHTS) : 1;
        all.add(row);
      }
    }
    return all.toArray(new double[0][]);
  }

  static void assertRefused(Runnable work, String... parts) {
    assertThatThrownBy(work::run)
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll(parts);
  }

  static List<String> warnings(Runnable work) {
    Logger logger = (Logger) LoggerFactory.getLogger("org.freefista.tables");
    ListAppender<ILoggingEvent> appender = new ListAppender<>();
    appender.start();
    logger.addAppender(appender);
    try {
      work.run();
    } finally {
      logger.detachAppender(appender);
    }
    return appender.list.stream().map(ILoggingEvent::getFormattedMessage).toList();
  }

  private static double[] unit(int length, int at) {
    double[] unit = new double[length];
    unit[at] = 1;
    return unit;
  }
}
