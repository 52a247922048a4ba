package org.freefista.logistic.table;

import static org.freefista.tables.schema.Schema.Format.LIBSVM;
import static org.freefista.tables.schema.Schema.Format.TABLE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.schema.Role;

/**
 * How the rows of a file become features and labels: all that is needed to read another file the
 * same way. Instances are immutable.
 *
 * @param format the kind of file
 * @param indexBase the LIBSVM index of the first feature, 0 or 1; 0 for CSV
 * @param featureCount the number of features, after one-hot encoding
 * @param negative the class with label −1
 * @param positive the class with label +1
 * @param columns every column of a CSV file in order, which is the order of the features; none for
 *     LIBSVM
 */
public record Schema(
    Format format,
    int indexBase,
    int featureCount,
    String negative,
    String positive,
    List<Column> columns) {

  /** A kind of file. */
  public enum Format {
    /** Lines of a label and {@code index:value} pairs. */
    LIBSVM,
    /** A table with any separator. */
    CSV
  }

  /**
   * Validates and copies.
   *
   * @throws InvalidInputException if the parts contradict each other
   */
  public Schema {
    columns = List.copyOf(columns);
    encoding(format, indexBase, featureCount, columns);
    if (negative.equals(positive)) {
      throw new InvalidInputException("The two classes must differ.");
    }
  }

  /**
   * Returns an encoding with two classes.
   *
   * @throws IllegalArgumentException if it has dates or binary columns, which a literal reader
   *     never gives
   */
  public static Schema of(
      org.freefista.tables.schema.Schema encoding, String negative, String positive) {
    List<Column> columns = new ArrayList<>();
    for (org.freefista.tables.schema.Column column : encoding.columns()) {
      columns.add(Column.of(column));
    }
    Format format = encoding.format() == LIBSVM ? Format.LIBSVM : Format.CSV;
    return new Schema(
        format, encoding.indexBase(), encoding.featureCount(), negative, positive, columns);
  }

  /** Returns the schema of a LIBSVM file. */
  public static Schema libsvm(int indexBase, int featureCount, String negative, String positive) {
    return new Schema(Format.LIBSVM, indexBase, featureCount, negative, positive, List.of());
  }

  /** Returns the schema of a CSV file. */
  public static Schema csv(List<Column> columns, String negative, String positive) {
    return of(org.freefista.tables.schema.Schema.of(encodings(columns)), negative, positive);
  }

  /** Returns this schema without its classes. */
  public org.freefista.tables.schema.Schema encoding() {
    return encoding(format, indexBase, featureCount, columns);
  }

  /** Returns the name of the label column, if there is one. */
  public Optional<String> labelColumn() {
    return encoding().column(Role.LABEL).map(org.freefista.tables.schema.Column::name);
  }

  /**
   * Returns the name of each feature: a LIBSVM index, a column's name, or {@code column=level}. The
   * list is built at each call; for LIBSVM it takes no memory.
   */
  public List<String> featureNames() {
    return encoding().featureNames();
  }

  private static org.freefista.tables.schema.Schema encoding(
      Format format, int indexBase, int featureCount, List<Column> columns) {
    return new org.freefista.tables.schema.Schema(
        format == Format.CSV ? TABLE : LIBSVM, indexBase, featureCount, encodings(columns));
  }

  private static List<org.freefista.tables.schema.Column> encodings(List<Column> columns) {
    List<org.freefista.tables.schema.Column> encodings = new ArrayList<>();
    for (Column column : columns) {
      encodings.add(column.encoding());
    }
    return encodings;
  }
}
