package org.freefista.tables.internal.cells;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Sample.Row;

/**
 * Finds where a table starts, below any title, and whether it starts with names. The evidence is
 * that a header has words above columns of numbers, and cells that do not recur below it.
 */
final class HeaderFinder {
  private final List<Row> rows;
  private final int width;
  private final Set<String> expected;
  private final DecimalMark numbers;
  private final boolean[] numeric;
  private final int usedColumns;

  /**
   * The first row of a table.
   *
   * @param row its place in the sample
   * @param isHeader whether it holds names
   * @param isDoubtful whether the names could also be data
   */
  record Start(int row, boolean isHeader, boolean isDoubtful) {}

  /** Examines a sample with at least one row, given some folded names that a header would have. */
  HeaderFinder(Sample sample, Set<String> expected) {
    this.rows = sample.rows();
    this.width = sample.width();
    this.expected = expected;
    this.numbers = new DecimalMark(sample.separator());
    this.numeric = new boolean[width];
    int last = rows.size() - 1;
    while (last > 0 && rows.get(last).cells().size() != width) {
      last--;
    }
    int used = 0;
    for (int column = 0; column < width; column++) {
      int lead = 0;
      boolean filled = false;
      for (Row row : rows.subList((last + 1) / 2, last + 1)) {
        String cell = row.cells().size() == width ? row.cell(column) : "";
        lead += Words.isMissing(cell) ? 0 : numbers.isNumber(cell) ? 1 : -1;
        filled |= !cell.isEmpty();
      }
      numeric[column] = lead > 0;
      used += filled ? 1 : 0;
    }
    this.usedColumns = used;
  }

  Start find() {
    int data = 0;
    while (data < rows.size() && !isData(data)) {
      data++;
    }
    int header = -1;
    long best = 0;
    for (int row = 0; row < Math.min(data + 1, rows.size()); row++) {
      long merit = merit(row, row == data);
      boolean afterGap = row > 0 && rows.get(row).line() > rows.get(row - 1).line() + 1;
      if (merit > best || (merit == best && merit > 0 && afterGap)) {
        header = row;
        best = merit;
      }
    }
    if (header >= 0 || data == rows.size()) {
      return new Start(Math.max(header, 0), true, false);
    }
    // The only numbers may be those of an unnamed index.
    int firstNamed = rows.get(data).cell(0).isEmpty() ? 1 : 0;
    if (!hasNumericColumn(firstNamed) && !anyRecurs(data)) {
      return new Start(data, true, false);
    }
    boolean numbered = isNumberedHeader(data);
    return new Start(data, numbered, numbered);
  }

  /** Returns whether a header lacks a name for a first column of row names, as R writes it. */
  boolean hasRowNames(int header) {
    if (rows.get(header).cells().size() != width - 1 || width < 3) {
      return false;
    }
    Set<String> seen = new HashSet<>();
    boolean lastIsUsed = false;
    for (Row row : rows.subList(header + 1, rows.size())) {
      double number = Numbers.parse(row.cell(0).replace(',', '.'));
      if (!seen.add(row.cell(0)) || (!Double.isNaN(number) && number != Math.rint(number))) {
        return false;
      }
      lastIsUsed |= !row.cell(width - 1).isEmpty();
    }
    return lastIsUsed;
  }

  private boolean isData(int index) {
    Row row = rows.get(index);
    int words = count(row, false);
    // A row of numbers is data whatever its width, so that it is reported and not skipped.
    if (count(row, true) > words) {
      return true;
    }
    return words == 0
        && row.cells().size() == width
        && (2 * row.filled() > usedColumns || anyRecurs(index));
  }

  /** Ranks a row as the header by its distinct words and the names expected; 0 rules it out. */
  private long merit(int index, boolean looksLikeData) {
    Row row = rows.get(index);
    Set<String> distinct = new HashSet<>(row.cells());
    distinct.remove("");
    if (2 * distinct.size() < usedColumns) {
      return 0;
    }
    if (hasExpectedNames(index, distinct.size())) {
      return (long) width + distinct.size();
    }
    if (looksLikeData || (distinct.size() == 1 && usedColumns > 1)) {
      return 0;
    }
    // A title with more commas than the table has columns must not outrank the header.
    int names = Math.min(distinct.size(), row.cells().size() > width ? width - 1 : width);
    return Math.max(names - count(row, true), 1);
  }

  private boolean hasExpectedNames(int index, int distinct) {
    Row row = rows.get(index);
    int known = 0;
    for (int column = 0; column < row.cells().size(); column++) {
      String cell = row.cell(column);
      if (expected.contains(Words.folded(cell))) {
        if (!numbers.isNumber(cell) && !recurs(index, column)) {
          return true;
        }
        known++;
      }
    }
    return known > 1 && known == distinct && known == row.filled();
  }

  /** Years, wavelengths or the 0, 1, 2 of pandas: numbers as names stand together, in order. */
  private boolean isNumberedHeader(int index) {
    Row row = rows.get(index);
    int count = 0;
    int trend = 0;
    double previous = 0;
    boolean fromZero = true;
    boolean over = false;
    for (String cell : row.cells()) {
      double number = Numbers.parse(cell.replace(',', '.'));
      if (Double.isNaN(number)) {
        over = count > 0;
      } else if (over) {
        return false;
      } else {
        trend += count == 0 ? 0 : (int) Math.signum(number - previous);
        fromZero &= cell.equals(Integer.toString(count));
        previous = number;
        count++;
      }
    }
    if (count < 3 || Math.abs(trend) < count - 1 || index + 1 == rows.size()) {
      return false;
    }
    return count == row.filled() ? fromZero : !anyRecurs(index);
  }

  /** Counts the numbers, or the words, that a row has in columns of numbers. */
  private int count(Row row, boolean figures) {
    int count = 0;
    for (int column = 0; column < width; column++) {
      String cell = row.cell(column);
      count +=
          numeric[column] && !Words.isMissing(cell) && numbers.isNumber(cell) == figures ? 1 : 0;
    }
    return count;
  }

  private boolean hasNumericColumn(int from) {
    for (int column = from; column < width; column++) {
      if (numeric[column]) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether any word of a row comes again below it. */
  private boolean anyRecurs(int index) {
    for (int column = 0; column < width; column++) {
      if (!numeric[column] && !rows.get(index).cell(column).isEmpty() && recurs(index, column)) {
        return true;
      }
    }
    return false;
  }

  private boolean recurs(int index, int column) {
    for (Row row : rows.subList(index + 1, rows.size())) {
      if (row.cell(column).equals(rows.get(index).cell(column))) {
        return true;
      }
    }
    return false;
  }
}
