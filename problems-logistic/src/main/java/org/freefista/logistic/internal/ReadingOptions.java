package org.freefista.logistic.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.TableReader;
import org.freefista.tables.TableOptions;

/** The options of reading a table of two classes. */
final class ReadingOptions {
  private static final Option<String> POSITIVE =
      Option.text("positive", "The positive class, if not the larger number or the later word.")
          .withLabel("VALUE");

  private ReadingOptions() {}

  static List<Option<?>> forFitting() {
    List<Option<?>> options = new ArrayList<>(TableOptions.forLiteralFitting());
    options.add(2, POSITIVE);
    return options;
  }

  static TableReader reader(Options options) {
    Path file = options.get(TableOptions.DATA);
    TableReader reader =
        file.toString().equals("-")
            ? TableReader.of(System.in, "standard input")
            : TableReader.of(file);
    for (Option<?> option : forFitting()) {
      if (option != TableOptions.DATA && options.isGiven(option)) {
        reader = reader.option(option.name(), options.get(option).toString());
      }
    }
    return reader;
  }
}
