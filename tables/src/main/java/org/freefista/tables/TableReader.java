package org.freefista.tables;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Option;
import org.freefista.core.option.Options;
import org.freefista.tables.internal.bytes.Bytes;
import org.freefista.tables.schema.Column;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Reads delimited text, an .xlsx workbook, ARFF or LIBSVM. Compression, encoding, format, layout
 * and the type of each column are recognised by content; warnings go to SLF4J.
 *
 * <pre>{@code
 * Table table = TableReader.of(Path.of("houses.csv")).label("price").read();
 * Matrix features = table.matrix();
 * double[] prices = table.labels();
 * }</pre>
 *
 * <p>Instances are immutable: each setter returns a new reader.
 */
public final class TableReader {
  private final String name;
  private final @Nullable Path file;
  private final @Nullable InputStream stream;
  private final Settings settings;
  private final @Nullable Guess guess;

  /** Chooses the label of a table when none is named. */
  @FunctionalInterface
  public interface Guess {
    /**
     * Returns one of the columns.
     *
     * @param columns at least one; those without a role, less a row index, with all their rows
     * @param named whether the file has a line of names
     * @throws InvalidInputException if the choice is unclear
     */
    Values among(List<Values> columns, boolean named);
  }

  private TableReader(
      String name,
      @Nullable Path file,
      @Nullable InputStream stream,
      Settings settings,
      @Nullable Guess guess) {
    this.name = name;
    this.file = file;
    this.stream = stream;
    this.settings = settings;
    this.guess = guess;
  }

  /** Returns a reader of a file. */
  public static TableReader of(Path file) {
    return new TableReader(file.toString(), file, null, Settings.DEFAULTS, null);
  }

  /**
   * Returns a reader of a stream, which it can read once and does not close.
   *
   * @param name what messages call the stream
   */
  public static TableReader of(InputStream stream, String name) {
    InputStream borrowed =
        new FilterInputStream(stream) {
          @Override
          public void close() {}
        };
    return new TableReader(name, null, borrowed, Settings.DEFAULTS, null);
  }

  /**
   * Returns the reader that {@code --data} and whichever {@link TableOptions} are given describe.
   */
  public static TableReader of(Options options) {
    Path file = options.get(TableOptions.DATA);
    TableReader reader = file.toString().equals("-") ? of(System.in, "standard input") : of(file);
    for (Option<?> option : TableOptions.forFitting()) {
      if (option != TableOptions.DATA && options.isGiven(option)) {
        reader = reader.option(option.name(), options.get(option).toString());
      }
    }
    return reader;
  }

  /** Returns what messages call the file. */
  public String name() {
    return name;
  }

  /** Names the column to predict. */
  public TableReader label(String column) {
    return option(TableOptions.LABEL.name(), column);
  }

  /** Says how to find the label if none is named. Otherwise such a table has no label. */
  public TableReader guessLabel(Guess rule) {
    return new TableReader(name, file, stream, settings, rule);
  }

  /** Sets a column aside. It is no feature, and a row in which it is missing cannot be used. */
  public TableReader role(Role role, String column) {
    return role.equals(Role.LABEL) || role.equals(Role.WEIGHTS)
        ? option(role.name(), column)
        : with(settings.with(role, column));
  }

  /** Names all the columns to leave out. */
  public TableReader ignore(String... columns) {
    return option(TableOptions.IGNORE.name(), String.join(",", columns));
  }

  /**
   * Takes cells as they stand: dates and amounts are not converted, numbers do not mix with words,
   * each level is a feature, and a missing value is an error unless an option says otherwise.
   */
  public TableReader literal() {
    return with(new Settings(settings.given(), settings.roles(), true, true));
  }

  /** Makes two features of text with two levels, as a model without an intercept needs. */
  public TableReader everyLevel() {
    return with(new Settings(settings.given(), settings.roles(), settings.literal(), true));
  }

  /**
   * Sets any of the {@link TableOptions} by name, as in {@code option("missing", "drop")}.
   *
   * @throws InvalidInputException for an unknown name or a bad value
   */
  public TableReader option(String option, String value) {
    if (option.equals(TableOptions.DATA.name())) {
      throw new InvalidInputException("A reader keeps its file. Make another with TableReader.of.");
    }
    return with(settings.with(option, value));
  }

  /**
   * Reads the whole file, for fitting.
   *
   * @throws InvalidInputException if the file is at fault, ambiguous or too large; the message
   *     lists up to ten faults
   */
  public Table read() {
    try (Input input = open()) {
      try {
        return input.isLibsvm(false) ? LibsvmTable.read(input) : SheetTable.read(input, guess);
      } catch (InvalidInputException last) {
        throw input.source.withFaults(last);
      } catch (OutOfMemoryError full) {
        // The readers count their memory, but not what else the heap holds.
        throw input.source.heapTooSmall("the data");
      }
    }
  }

  /**
   * Opens the file to be read row by row, for predicting. Columns are matched by name, and those
   * that give no feature may be absent. The caller closes the result.
   *
   * @throws InvalidInputException if the file is at fault or does not fit the schema
   */
  public Rows rows(Schema schema) {
    Input input = open();
    try {
      boolean libsvm = schema.format() == Schema.Format.LIBSVM;
      if (input.isLibsvm(libsvm) != libsvm) {
        throw input.source.error(
            (libsvm
                    ? "this is a table, but the model was fitted to LIBSVM data."
                    : "this is LIBSVM data, but the model was fitted to a table.")
                + " Give both in one format.");
      }
      List<String> names = new ArrayList<>();
      for (Column column : schema.columns()) {
        names.add(column.name());
      }
      return libsvm
          ? new LibsvmRows(input, schema, false)
          : new SheetRows(input, input.sheet(names), schema, false);
    } catch (RuntimeException failure) {
      input.close();
      throw failure;
    }
  }

  /**
   * Reads the head of the file, so that it and others like it can be read in parts.
   *
   * @throws InvalidInputException if it is at fault, a workbook or ARFF
   */
  public SplitFile split() {
    try (Input input = open()) {
      return new SplitFile(input, settings);
    }
  }

  private TableReader with(Settings other) {
    return new TableReader(name, file, stream, other, guess);
  }

  private Input open() {
    InputStream bytes = file != null ? Bytes.openFile(file) : Objects.requireNonNull(stream);
    return new Input(name, bytes, settings);
  }
}
