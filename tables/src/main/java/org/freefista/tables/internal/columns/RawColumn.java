package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.tables.internal.Source;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Sheet;
import org.freefista.tables.internal.columns.Census.Word;

/**
 * The cells of one column, kept as they are since only the whole column tells its type. Each
 * distinct word is kept once.
 */
public final class RawColumn {
  private static final int BYTES_PER_WORD = 120;
  private static final int BYTES_PER_ROW = 24;

  private final Census census;
  private double[] numbers = new double[8];
  private int[] codes = {};
  private int rows;

  /** For each word, what it converts to and whether it is missing. */
  private double[] values = {};

  private boolean[] missing = {};
  private long missingCount;

  /** Some columns of all rows of a table, and the line of each row. */
  public static final class All implements Sheet.Receiver {
    private final Source source;
    private final List<RawColumn> columns = new ArrayList<>();
    private long[] lines = {};
    private int rows;
    private long bytes;

    /** Reads the rest of a sheet. */
    public All(Sheet sheet, List<Census> wanted) {
      source = sheet.source();
      int[] places = new int[wanted.size()];
      for (Census census : wanted) {
        places[columns.size()] = census.index;
        columns.add(new RawColumn(census));
      }
      sheet.readAll(places, this);
      for (RawColumn column : columns) {
        column.finish();
      }
    }

    @Override
    public void accept(Sheet.Batch batch, long linesBefore) {
      lines = withRoom(lines, rows + batch.rows());
      for (int row = 0; row < batch.rows(); row++) {
        lines[rows++] = batch.lines()[row] + linesBefore;
        source.checkSize(lines[rows - 1], rows, bytes + (long) BYTES_PER_ROW * rows);
      }
      for (int k = 0; k < columns.size(); k++) {
        bytes += columns.get(k).add(batch.numbers(), batch.words(), k, columns.size(), lines, rows);
      }
    }

    public List<RawColumn> columns() {
      return columns;
    }

    /** Returns the line of each row, and perhaps more entries. */
    public long[] lines() {
      return lines;
    }

    public int rows() {
      return rows;
    }
  }

  RawColumn(Census census) {
    this.census = census;
  }

  static long[] withRoom(long[] array, int length) {
    return length <= array.length ? array : Arrays.copyOf(array, grown(array.length, length));
  }

  static int grown(int length, int needed) {
    return (int) Math.max(needed, Math.min(length * 3L / 2, Integer.MAX_VALUE - 8));
  }

  /** Takes cells a stride apart until it has so many rows, and returns about the bytes needed. */
  long add(double[] cells, String[] words, int first, int stride, long[] lines, int total) {
    if (total > numbers.length) {
      numbers = Arrays.copyOf(numbers, grown(numbers.length, total));
    }
    long bytes = (long) Double.BYTES * (total - rows);
    for (int at = first; rows < total; rows++, at += stride) {
      numbers[rows] = cells[at];
      if (Double.isNaN(cells[at])) {
        bytes += addWord(words[at], lines[rows]);
      } else {
        census.add(cells[at], lines[rows]);
      }
    }
    return bytes;
  }

  private int addWord(String word, long line) {
    if (codes.length <= rows) {
      codes = Arrays.copyOf(codes, numbers.length);
    }
    int known = census.words.size();
    codes[rows] = census.add(word, line, 1);
    return Integer.BYTES + (codes[rows] == known ? BYTES_PER_WORD + word.length() : 0);
  }

  void finish() {
    if (census.needsDistinctNumbers()) {
      census.include(numbers, rows);
    }
    values = new double[census.words.size()];
    missing = new boolean[values.length];
    missingCount = census.missing;
    for (Word word : census.words) {
      values[word.code] = Double.NaN;
      missing[word.code] = word.missing;
    }
  }

  /** Makes numbers of the words of a column of numbers or dates. */
  public void convert(Conversion conversion) {
    missingCount = 0;
    for (Word word : census.words) {
      values[word.code] = conversion.of(word.text);
      missing[word.code] = conversion.isMissing(word.text);
      missingCount += missing[word.code] ? word.count : 0;
    }
  }

  public Census census() {
    return census;
  }

  public String name() {
    return census.name;
  }

  public int rows() {
    return rows;
  }

  /** Returns the number in a row, or NaN. */
  public double number(int row) {
    return Double.isNaN(numbers[row]) ? values[codes[row]] : numbers[row];
  }

  /** Returns a cell as a class or a level. */
  public String word(int row) {
    return Double.isNaN(numbers[row]) ? census.words.get(codes[row]).text : Words.of(numbers[row]);
  }

  /** Returns what equal cells share, which for a number is cheaper than its word. */
  Object key(int row) {
    return Double.isNaN(numbers[row])
        ? census.words.get(codes[row])
        : (Object) (numbers[row] + 0.0);
  }

  public boolean isMissing(int row) {
    return Double.isNaN(numbers[row]) && missing[codes[row]];
  }

  public long missing() {
    return missingCount;
  }

  /**
   * Returns the levels of some rows in the order met, the empty text standing for a missing value,
   * and writes the place of each row among them.
   */
  public List<String> levels(int[] chosen, int[] places) {
    List<String> levels = new ArrayList<>();
    Map<Object, Integer> known = new HashMap<>();
    for (int i = 0; i < chosen.length; i++) {
      boolean gap = isMissing(chosen[i]);
      Integer place = known.putIfAbsent(gap ? "" : key(chosen[i]), levels.size());
      places[i] = place == null ? levels.size() : place;
      if (place == null) {
        levels.add(gap ? "" : word(chosen[i]));
      }
    }
    return levels;
  }

  /** Counts the distinct values that are not missing, up to {@code most}. */
  public int distinct(int most) {
    Set<Object> seen = new HashSet<>();
    for (int row = 0; row < rows && seen.size() < most; row++) {
      if (!isMissing(row)) {
        seen.add(key(row));
      }
    }
    return seen.size();
  }
}
