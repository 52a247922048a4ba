package org.freefista.logistic.table;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freefista.core.InvalidInputException;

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
    require(indexBase == 0 || indexBase == 1, "The index base must be 0 or 1.");
    require(featureCount >= 0, "The number of features must not be negative.");
    require(!negative.equals(positive), "The two classes must differ.");
    if (format == Format.LIBSVM) {
      require(columns.isEmpty(), "A LIBSVM file has no named columns.");
    } else {
      require(count(columns) == featureCount, "The columns give another number of features.");
    }
  }

  /** Returns the schema of a LIBSVM file. */
  public static Schema libsvm(int indexBase, int featureCount, String negative, String positive) {
    return new Schema(Format.LIBSVM, indexBase, featureCount, negative, positive, List.of());
  }

  /** Returns the schema of a CSV file. */
  public static Schema csv(List<Column> columns, String negative, String positive) {
    return new Schema(Format.CSV, 0, count(columns), negative, positive, columns);
  }

  /** Returns the name of the label column, if there is one. */
  public Optional<String> labelColumn() {
    for (Column column : columns) {
      if (column.role() == Column.Role.LABEL) {
        return Optional.of(column.name());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the name of each feature: a LIBSVM index, a column's name, or {@code column=level}. The
   * list is built at each call; for LIBSVM it takes no memory.
   */
  public List<String> featureNames() {
    if (format == Format.LIBSVM) {
      return new AbstractList<>() {
        @Override
        public String get(int feature) {
          return Integer.toString(Objects.checkIndex(feature, featureCount) + indexBase);
        }

        @Override
        public int size() {
          return featureCount;
        }
      };
    }
    List<String> names = new ArrayList<>(featureCount);
    for (Column column : columns) {
      if (column.role() == Column.Role.NUMBER) {
        names.add(column.name());
      }
      for (String level : column.levels()) {
        names.add(column.name() + "=" + (level.isEmpty() ? "(missing)" : level));
      }
    }
    return List.copyOf(names);
  }

  private static int count(List<Column> columns) {
    int count = 0;
    for (Column column : columns) {
      count += column.featureCount();
    }
    return count;
  }

  private static void require(boolean holds, String message) {
    if (!holds) {
      throw new InvalidInputException(message);
    }
  }
}
