package org.freefista.logistic.table;

import java.io.FilterInputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.freefista.core.InvalidInputException;
import org.freefista.core.option.Options;
import org.freefista.logistic.table.internal.LibsvmLines;
import org.freefista.logistic.table.internal.Limits;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.TableOptions;

/**
 * Reads a LIBSVM, CSV or TSV file. Compression, encoding, format and layout are recognised by
 * content; warnings go to SLF4J.
 *
 * <pre>{@code
 * Table table = TableReader.of(Path.of("patients.csv")).label("outcome").read();
 * }</pre>
 *
 * <p>Instances are immutable: each setter returns a new reader.
 */
public final class TableReader {
  private final String name;
  private final Supplier<InputStream> bytes;
  private final Map<String, String> given;
  private final Options options;

  private TableReader(String name, Supplier<InputStream> bytes, Map<String, String> given) {
    this.name = name;
    this.bytes = bytes;
    this.given = given;
    this.options = Options.parse(TableOptions.forFitting(), given);
  }

  /** Returns a reader of a file. */
  public static TableReader of(Path file) {
    return of(file.toString(), () -> Source.openFile(file));
  }

  /**
   * Returns a reader of a stream, which it can read once and does not close.
   *
   * @param name what messages call the stream
   */
  public static TableReader of(InputStream stream, String name) {
    return of(
        name,
        () ->
            new FilterInputStream(stream) {
              @Override
              public void close() {}
            });
  }

  private static TableReader of(String name, Supplier<InputStream> bytes) {
    return new TableReader(name, bytes, Map.of(TableOptions.DATA.name(), "-"));
  }

  /** Names the column to predict. */
  public TableReader label(String column) {
    return option(TableOptions.LABEL.name(), column);
  }

  /** Names the positive class, which is otherwise the larger number or the later word. */
  public TableReader positive(String value) {
    return option(TableOptions.POSITIVE.name(), value);
  }

  /** Names the column that holds the weight of each row. */
  public TableReader weights(String column) {
    return option(TableOptions.WEIGHTS.name(), column);
  }

  /** Names all the columns to leave out. */
  public TableReader ignore(String... columns) {
    return option(TableOptions.IGNORE.name(), String.join(",", columns));
  }

  /**
   * Sets any option of reading by its name on the command line, as in {@code option("missing",
   * "drop")}.
   *
   * @throws InvalidInputException for an unknown name or a bad value
   */
  public TableReader option(String option, String value) {
    if (option.equals(TableOptions.DATA.name())) {
      throw new InvalidInputException("A reader keeps its file. Make another with TableReader.of.");
    }
    Map<String, String> more = new HashMap<>(given);
    more.put(option, value);
    return new TableReader(name, bytes, more);
  }

  /**
   * Reads the whole file, for fitting.
   *
   * @throws InvalidInputException if the file is at fault, ambiguous or too large
   */
  public Table read() {
    try (Source source = open()) {
      try {
        return isLibsvm(source, false)
            ? LibsvmTable.read(source, options)
            : CsvTable.read(source, options);
      } catch (OutOfMemoryError full) {
        // The readers count their memory, but not what else the heap holds.
        throw source.heapTooSmall("the data");
      }
    }
  }

  /**
   * Opens the file to be read row by row, for predicting. Columns are matched by name, and the
   * label and weight columns may be absent. The caller closes the result.
   *
   * @throws InvalidInputException if the file is at fault or does not fit the schema
   */
  public Rows rows(Schema schema) {
    Source source = open();
    try {
      boolean libsvm = schema.format() == Schema.Format.LIBSVM;
      if (isLibsvm(source, libsvm) != libsvm) {
        throw source.error(
            (libsvm
                    ? "this is a table, but the model was fitted to LIBSVM data."
                    : "this is LIBSVM data, but the model was fitted to a table.")
                + " Give both in one format.");
      }
      return libsvm
          ? new LibsvmRows(source, schema, options)
          : new CsvRows(source, schema, options);
    } catch (RuntimeException failure) {
      source.close();
      throw failure;
    }
  }

  private Source open() {
    Limits limits =
        new Limits(
            options.get(TableOptions.MAX_ROWS),
            options.get(TableOptions.MAX_COLUMNS),
            options.get(TableOptions.MAX_LINE_LENGTH),
            options.get(TableOptions.MAX_EXPANSION),
            Runtime.getRuntime().maxMemory());
    Charset encoding = options.find(TableOptions.ENCODING).map(Charset::forName).orElse(null);
    return Source.open(name, bytes.get(), encoding, limits);
  }

  private boolean isLibsvm(Source source, boolean ifUnclear) {
    return options.isGiven(TableOptions.FORMAT)
        ? options.get(TableOptions.FORMAT).equals("libsvm")
        : LibsvmLines.recognises(source.head(), ifUnclear);
  }
}
