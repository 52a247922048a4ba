package org.freefista.tables.internal.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringTokenizer;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.text.Text;

/**
 * The first records of a table, split at the separator that suits them best.
 *
 * @param width the usual number of cells in a record
 * @param agreeing how many records have that width
 */
record Sample(char separator, List<Row> rows, int width, int agreeing) {
  /** A tie goes to the earlier, since decimal commas split a row as evenly as its separator. */
  private static final String SEPARATORS = "\t;|,";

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

  /** Tries each separator on the head of a file, given folded names that a header would have. */
  static Sample best(Text text, Dialect dialect, Set<String> expected) {
    Character given = dialect.separator();
    if (given != null) {
      return split(text, given, dialect);
    }
    Sample best = null;
    for (int k = 0; k < SEPARATORS.length(); k++) {
      char separator = SEPARATORS.charAt(k);
      if (text.headHas(separator)) {
        Sample sample = split(text, separator, dialect);
        best = best == null || sample.agreeing > best.agreeing ? sample : best;
      }
    }
    best = best != null ? best : split(text, ',', dialect);
    if (!best.isPoor(expected)) {
      return best;
    }
    Sample spaced = split(text, Delimited.SPACES, dialect);
    boolean fits = 2 * spaced.agreeing > spaced.uncommented() && spaced.agreeing >= best.agreeing;
    return fits && (spaced.width > best.width || spaced.agreeing > best.agreeing) ? spaced : best;
  }

  /** Reads the first records from the line of the header on. */
  static Sample of(Records records, char separator, Dialect dialect) {
    long firstLine = dialect.headerLine() == null ? 0 : dialect.headerLine();
    List<Row> rows = new ArrayList<>();
    long total = 0;
    try {
      while (rows.size() < MOST_ROWS
          && (total < ENOUGH_CELLS || rows.size() < 3)
          && records.next()) {
        if (records.line() >= firstLine) {
          records.source.checkWidth(records.line(), records.size());
          List<String> row = new ArrayList<>(records.size());
          for (int cell = 0; cell < records.size(); cell++) {
            row.add(records.text(cell));
          }
          rows.add(new Row(records.line(), row));
          total += row.size();
        }
      }
      return of(separator, rows);
    } catch (InvalidInputException fault) {
      // The separator is wrong, the head ends inside a cell, or reading will meet the fault again.
      return of(separator, rows);
    }
  }

  /** Returns these rows at one width, for a format that does not store empty cells. */
  Sample padded() {
    int widest = 0;
    for (Row row : rows) {
      widest = Math.max(widest, row.cells().size());
    }
    for (Row row : rows) {
      row.cells().addAll(Collections.nCopies(widest - row.cells().size(), ""));
    }
    return of(separator, rows);
  }

  static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    for (StringTokenizer tokens = new StringTokenizer(text); tokens.hasMoreTokens(); ) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static Sample split(Text text, char separator, Dialect dialect) {
    Sample sample = of(new Delimited(text.head(), separator), separator, dialect);
    // The last comment above the data is NumPy's header, if it has a word for each column.
    int last = -1;
    while (last + 1 < sample.rows.size() && sample.rows.get(last + 1).cell(0).startsWith("#")) {
      last++;
    }
    if (separator == Delimited.SPACES && last >= 0) {
      Row comment = sample.rows.get(last);
      List<String> names = words(comment.cell(0).substring(1));
      if (names.size() == sample.width && Double.isNaN(Numbers.parse(names.get(0)))) {
        sample.rows.set(last, new Row(comment.line(), names));
      }
    }
    return sample;
  }

  /** Returns whether the separator leaves most rows whole, or numbers side by side in a cell. */
  private boolean isPoor(Set<String> expected) {
    List<String> last = rows.isEmpty() ? List.of() : rows.get(rows.size() - 1).cells();
    // A short table may well stand below a long title.
    if (2 * agreeing < uncommented() && (agreeing == 0 || last.size() != width)) {
      return !expected.contains(Words.folded(rows.get(0).cell(0))) || rows.get(0).filled() > 1;
    }
    DecimalMark mark = new DecimalMark(separator);
    for (String cell : last) {
      int numbers = 0;
      for (String word : cell.indexOf(' ') < 0 ? List.<String>of() : words(cell)) {
        numbers += mark.isNumber(word) ? 1 : 0;
      }
      if (numbers > 1 && 2 * numbers > words(cell).size() && !mark.isNumber(cell)) {
        return true;
      }
    }
    return false;
  }

  private int uncommented() {
    int count = 0;
    for (Row row : rows) {
      count += row.cell(0).startsWith("#") ? 0 : 1;
    }
    return count;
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
}
