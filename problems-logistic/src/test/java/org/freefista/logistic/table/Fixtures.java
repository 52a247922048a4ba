package org.freefista.logistic.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.freefista.core.InvalidInputException;
import org.slf4j.LoggerFactory;

/** Readers of text, and plain views of what they return. */
final class Fixtures {
  private Fixtures() {}

  /** Returns a reader of some text; options come as names and values in turn. */
  static TableReader reader(String text, String... options) {
    TableReader reader = TableReader.of(new ByteArrayInputStream(text.getBytes(UTF_8)), "data");
    for (int i = 0; i < options.length; i += 2) {
      reader = reader.option(options[i], options[i + 1]);
    }
    return reader;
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
        row[count] = rows.label();
        row[count + 1] = rows.weight();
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
