package org.freefista.logistic.table;

import java.io.InputStream;
import java.nio.file.Path;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.internal.label.LabelGuess;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file whose label has two classes, as a literal {@link org.freefista.tables.TableReader}
 * does.
 *
 * <pre>{@code
 * Table table = TableReader.of(Path.of("patients.csv")).label("outcome").read();
 * }</pre>
 *
 * <p>Instances are immutable: each setter returns a new reader.
 */
public final class TableReader {
  private final org.freefista.tables.TableReader reader;
  private final @Nullable String positive;

  private TableReader(org.freefista.tables.TableReader reader, @Nullable String positive) {
    this.reader = reader.literal().guessLabel(new LabelGuess(true));
    this.positive = positive;
  }

  /** Returns a reader of a file. */
  public static TableReader of(Path file) {
    return new TableReader(org.freefista.tables.TableReader.of(file), null);
  }

  /**
   * Returns a reader of a stream, which it can read once and does not close.
   *
   * @param name what messages call the stream
   */
  public static TableReader of(InputStream stream, String name) {
    return new TableReader(org.freefista.tables.TableReader.of(stream, name), null);
  }

  /** Names the column to predict. */
  public TableReader label(String column) {
    return option("label", column);
  }

  /** Names the positive class, which is otherwise the larger number or the later word. */
  public TableReader positive(String value) {
    return option("positive", value);
  }

  /** Names the column that holds the weight of each row. */
  public TableReader weights(String column) {
    return option("weights", column);
  }

  /** Names all the columns to leave out. */
  public TableReader ignore(String... columns) {
    return option("ignore", String.join(",", columns));
  }

  /**
   * Sets any option of reading by its name on the command line, as in {@code option("missing",
   * "drop")}.
   *
   * @throws InvalidInputException for an unknown name or a bad value
   */
  public TableReader option(String option, String value) {
    return option.equals("positive")
        ? new TableReader(reader, value)
        : new TableReader(reader.option(option, value), positive);
  }

  /**
   * Reads the whole file, for fitting.
   *
   * @throws InvalidInputException if the file is at fault, ambiguous or too large
   */
  public Table read() {
    return new Table(reader.read(), reader.name(), positive);
  }

  /**
   * Opens the file to be read row by row, for predicting. Columns are matched by name, and the
   * label and weight columns may be absent. The caller closes the result.
   *
   * @throws InvalidInputException if the file is at fault or does not fit the schema
   */
  public Rows rows(Schema schema) {
    return new TwoClassRows(reader.rows(schema.encoding()), schema);
  }
}
