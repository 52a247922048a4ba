package org.freefista.tables;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.columns.RawColumn;

/** One column that is no feature, such as the label, in the rows of a table. It is immutable. */
public final class Values {
  private final Source source;
  private final RawColumn column;
  private final boolean numeric;
  private final int[] rows;
  private final long[] lines;

  Values(Source source, RawColumn column, boolean numeric, int[] rows, long[] lines) {
    this.source = source;
    this.column = column;
    this.numeric = numeric;
    this.rows = rows;
    this.lines = lines;
  }

  /** Returns the name of the column, which is empty for the labels of a LIBSVM file. */
  public String name() {
    return column.name();
  }

  /** Returns whether it holds numbers, amounts or dates, as opposed to levels. */
  public boolean isNumeric() {
    return numeric;
  }

  /** Returns a new array of the number in each row, or NaN where it has a word. */
  public double[] numbers() {
    double[] numbers = new double[rows.length];
    for (int row = 0; row < rows.length; row++) {
      numbers[row] = column.number(rows[row]);
    }
    return numbers;
  }

  /** Returns the cell of a row. A number has one spelling: 1, +1 and 1.0 are all 1. */
  public String word(int row) {
    return column.word(rows[row]);
  }

  /** Counts the distinct words that are not missing, up to {@code most}. */
  public int distinct(int most) {
    if (rows.length == column.rows()) {
      return column.distinct(most);
    }
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < rows.length && seen.size() < most; row++) {
      seen.add(word(row));
    }
    return seen.size();
  }

  /** Returns the distinct words, in the order in which they first occur. */
  public List<String> levels() {
    return List.copyOf(column.levels(rows, new int[rows.length]));
  }

  /** Returns a new array of each row's place among the {@link #levels}. */
  public int[] codes() {
    int[] codes = new int[rows.length];
    column.levels(rows, codes);
    return codes;
  }

  /** Returns the line of the file on which a row starts, from 1. */
  public long line(int row) {
    return lines[rows[row]];
  }

  /** Returns the error for one cell. The complaint follows its value and column in a sentence. */
  public InvalidInputException fault(int row, String complaint) {
    return source.error(line(row), Words.cell(word(row), name()) + " " + complaint);
  }

  /** Returns an error with the name of the file in front. */
  public InvalidInputException error(String message) {
    return source.error(message);
  }

  /** Warns, with the name of the file in front. */
  public void warn(String message) {
    source.warn(message);
  }

  static int[] all(int count) {
    int[] rows = new int[count];
    for (int row = 0; row < count; row++) {
      rows[row] = row;
    }
    return rows;
  }
}
