package org.freefista.tables.schema;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.freefista.core.InvalidInputException;

/**
 * How the rows of a file become features: all that is needed to read another file the same way.
 * Instances are immutable.
 *
 * @param format the kind of file
 * @param indexBase the LIBSVM index of the first feature, 0 or 1; 0 for a table
 * @param featureCount the number of features, after text is encoded
 * @param columns every column of a table in order, which is the order of the features; none for
 *     LIBSVM
 */
public record Schema(Format format, int indexBase, int featureCount, List<Column> columns)
    implements Serializable {
  /** A kind of file. */
  public enum Format {
    /** Lines of a label and {@code index:value} pairs. */
    LIBSVM,
    /** Columns of cells: delimited text, ARFF or a workbook. */
    TABLE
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
    if (format == Format.LIBSVM) {
      require(columns.isEmpty(), "A LIBSVM file has no named columns.");
    } else {
      require(count(columns) == featureCount, "The columns give another number of features.");
    }
  }

  /** Returns the schema of a LIBSVM file. */
  public static Schema libsvm(int indexBase, int featureCount) {
    return new Schema(Format.LIBSVM, indexBase, featureCount, List.of());
  }

  /** Returns the schema of a table. */
  public static Schema of(List<Column> columns) {
    return new Schema(Format.TABLE, 0, count(columns), columns);
  }

  /** Returns the column that has a role, if there is one. */
  public Optional<Column> column(Role role) {
    for (Column column : columns) {
      if (column.role().equals(role.name())) {
        return Optional.of(column);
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
      List<String> levels = column.levels();
      if (levels.isEmpty() && column.featureCount() == 1) {
        names.add(column.name());
      }
      for (int k = column.type() == Column.Type.BINARY ? 1 : 0; k < levels.size(); k++) {
        names.add(column.name() + "=" + (levels.get(k).isEmpty() ? "(missing)" : levels.get(k)));
      }
    }
    return List.copyOf(names);
  }

  /**
   * Returns this schema with other fill values for its numbers, dates and binary columns.
   *
   * @param byFeature one value for each feature; those of text are not read
   */
  public Schema withFills(double[] byFeature) {
    require(byFeature.length == featureCount, "Each feature needs a fill value.");
    List<Column> filled = new ArrayList<>();
    int feature = 0;
    for (Column column : columns) {
      boolean number = column.featureCount() == 1 && column.type() != Column.Type.TEXT;
      filled.add(number ? column.withFill(byFeature[feature]) : column);
      feature += column.featureCount();
    }
    return new Schema(format, indexBase, featureCount, filled);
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
