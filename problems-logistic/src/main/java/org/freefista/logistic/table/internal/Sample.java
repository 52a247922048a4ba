package org.freefista.logistic.table.internal;

import java.nio.CharBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.freefista.core.InvalidInputException;

/**
 * The first records of a table, split at the separator that suits them best.
 *
 * @param width the usual number of cells in a record
 * @param agreeing how many records have that width
 */
record Sample(char separator, List<Row> rows, int width, int agreeing) {
  /** A tie goes to the earlier, since decimal commas split a row as evenly as its separator. */
  static final String SEPARATORS = "\t;|,";

  private static final int MOST_ROWS = 200;
  private static final int ENOUGH_CELLS = 200_000;

  /** A record that holds anything, and the line on which it starts. */
  record Row(long line, List<String> cells) {
    int filled() {
      int count = 0;
      for (String cell : cells) {
        count += cell.isEmpty() ? 0 : 1;
      }
      return count;
    }

    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }
  }

  /** Tries each of some separators on the head of a file, from a line on. */
  static Sample best(Source source, String separators, long firstLine) {
    String head = source.head();
    Sample best = null;
    for (int i = 0; i < separators.length(); i++) {
      char separator = separators.charAt(i);
      if (head.indexOf(separator) >= 0) {
        Sample sample = of(separator, split(source, head, separator, firstLine));
        best = best == null || sample.agreeing > best.agreeing ? sample : best;
      }
    }
    char last = separators.charAt(separators.length() - 1);
    return best != null ? best : of(last, split(source, head, last, firstLine));
  }

  private static Sample of(char separator, List<Row> rows) {
    Map<Integer, Integer> counts = new HashMap<>();
    int width = 1;
    int agreeing = 0;
    for (Row row : rows) {
      int size = row.cells().size();
      if (row.filled() > 1) {
        int count = counts.getOrDefault(size, 0) + 1;
        counts.put(size, count);
        // Weighing by cells keeps a long, narrow preamble from outvoting a short table.
        if ((long) count * size >= (long) agreeing * width) {
          width = size;
          agreeing = count;
        }
      }
    }
    return new Sample(separator, rows, width, agreeing);
  }

  private static List<Row> split(Source source, String head, char separator, long firstLine) {
    CharBuffer rest = CharBuffer.wrap(head);
    QuoteGuard.Text text =
        (into, offset, length) -> {
          int count = Math.min(length, rest.remaining());
          rest.get(into, offset, count);
          return count == 0 ? -1 : count;
        };
    Cells cells = new Cells(source, text, separator);
    List<Row> rows = new ArrayList<>();
    long total = 0;
    try {
      while (rows.size() < MOST_ROWS && (total < ENOUGH_CELLS || rows.size() < 3) && cells.next()) {
        if (cells.line() >= firstLine) {
          source.checkWidth(cells.line(), cells.size());
          List<String> row = new ArrayList<>(cells.size());
          for (int cell = 0; cell < cells.size(); cell++) {
            row.add(cells.text(cell));
          }
          rows.add(new Row(cells.line(), row));
          total += row.size();
        }
      }
      return rows;
    } catch (InvalidInputException fault) {
      // The separator is wrong, the head ends inside a cell, or reading will meet the fault again.
      return rows;
    }
  }
}
