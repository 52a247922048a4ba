package org.freefista.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.core.linear.Matrix;
import org.freefista.tables.internal.columns.Pairs;
import org.freefista.tables.internal.matrix.Encoded;
import org.freefista.tables.schema.Description;
import org.freefista.tables.schema.Role;
import org.freefista.tables.schema.Schema;
import org.jspecify.annotations.Nullable;

/** A parsed data file: a matrix of features, and the columns set aside. It is immutable. */
public final class Table {
  private final Account account;
  private final List<Encoded> columns;
  private final Pairs.@Nullable Entries entries;
  private final Map<String, Values> asides;
  private final int[] rows;
  private final long[] lines;

  /** Takes the features as encoded columns, or else as the entries of a LIBSVM file. */
  Table(
      Account account,
      List<Encoded> columns,
      Pairs.@Nullable Entries entries,
      Map<String, Values> asides,
      int[] rows,
      long[] lines) {
    this.account = account;
    this.columns = columns;
    this.entries = entries;
    this.asides = asides;
    this.rows = rows;
    this.lines = lines;
  }

  /** Returns the names of the features, and how to read another file the same way. */
  public Schema schema() {
    return account.schema();
  }

  /** Returns the number of rows, less those dropped. */
  public int rows() {
    return rows.length;
  }

  /** Builds the features afresh, dense or sparse as suits them, with the schema's fill values. */
  public Matrix matrix() {
    return entries == null
        ? Encoded.matrix(columns, rows.length)
        : Matrix.sparseRows(
            schema().featureCount(), entries.starts(), entries.indices(), entries.values());
  }

  /** Returns the column that has a role, if there is one. */
  public Optional<Values> values(Role role) {
    return Optional.ofNullable(asides.get(role.name()));
  }

  /**
   * Returns a new array of the labels as numbers.
   *
   * @throws InvalidInputException if no label was named, or one is no number
   */
  public double[] labels() {
    Values labels = asides.get(Role.LABEL.name());
    if (labels == null) {
      throw account.source().error("name the column to predict with --label.");
    }
    double[] numbers = labels.numbers();
    for (int row = 0; row < numbers.length; row++) {
      if (Double.isNaN(numbers[row])) {
        throw labels.fault(row, "is no number. Mend it, or name another column with --label.");
      }
    }
    return numbers;
  }

  /** Returns the line of the file on which a row starts, from 1. */
  public long line(int row) {
    return lines[rows[row]];
  }

  /**
   * Returns for each feature with missing cells a new array of their rows, ascending. With them a
   * fold can fill from its own training rows.
   */
  public Map<Integer, int[]> gaps() {
    Map<Integer, int[]> gaps = new LinkedHashMap<>();
    int feature = 0;
    for (Encoded column : columns) {
      if (column.gaps().length > 0) {
        gaps.put(feature, column.gaps().clone());
      }
      feature += column.column().featureCount();
    }
    return gaps;
  }

  /**
   * Returns the features of some columns, ascending.
   *
   * @param option what messages call the list, such as {@code --unpenalized}
   * @param names columns by name or number, or LIBSVM indices, separated by commas
   * @throws InvalidInputException if one is unknown or gives no feature
   */
  public int[] features(String option, String names) {
    return account.features(option, names);
  }

  /** Returns a few sentences on how the file was understood. */
  public List<String> summary() {
    return account.summary(rows.length);
  }

  /** Returns how each column of the file was understood; none for LIBSVM. */
  public List<Description> descriptions() {
    List<Description> descriptions = new ArrayList<>();
    for (int column = 0; column < schema().columns().size(); column++) {
      descriptions.add(account.describe(column));
    }
    return List.copyOf(descriptions);
  }
}
