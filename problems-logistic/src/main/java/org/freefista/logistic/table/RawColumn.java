package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.logistic.table.internal.Sheet;
import org.freefista.logistic.table.internal.Words;

/**
 * The cells of one column while it is still open whether they are numbers or text, which only the
 * whole column tells. Each distinct word is kept once.
 */
final class RawColumn {
  private static final int BYTES_PER_WORD = 100;

  private final Sheet sheet;
  private final int index;
  private final boolean categorical;
  private final Map<String, Integer> codes = new HashMap<>();
  private final List<String> words = new ArrayList<>();
  private double[] numbers = new double[8];
  private int[] wordCodes = {};
  private int rows;
  private int numberCount;
  private int missingCount;

  /** Begins a column. In a categorical one, only an empty cell is missing: NA may be a level. */
  RawColumn(Sheet sheet, int index, boolean categorical) {
    this.sheet = sheet;
    this.index = index;
    this.categorical = categorical;
  }

  /** Takes the cell of the sheet's current row, and returns about how many bytes it needs. */
  int read() {
    if (rows == numbers.length) {
      numbers = Arrays.copyOf(numbers, (int) Math.min(rows * 3L / 2, Integer.MAX_VALUE - 8));
    }
    numbers[rows] = sheet.number(index);
    if (!Double.isNaN(numbers[rows++])) {
      numberCount++;
      return Double.BYTES;
    }
    String word = sheet.text(index);
    Integer known = codes.putIfAbsent(word, words.size());
    if (wordCodes.length < rows) {
      wordCodes = Arrays.copyOf(wordCodes, numbers.length);
    }
    wordCodes[rows - 1] = known == null ? words.size() : known;
    if (known == null) {
      words.add(word);
    }
    missingCount += isMissing(rows - 1) ? 1 : 0;
    return Double.BYTES + Integer.BYTES + (known == null ? BYTES_PER_WORD + word.length() : 0);
  }

  int index() {
    return index;
  }

  String name() {
    return sheet.header().name(index);
  }

  boolean isCategorical() {
    return categorical;
  }

  /** Returns the number in a row, or NaN. */
  double number(int row) {
    return numbers[row];
  }

  /** Returns a cell as a class or a level. */
  String word(int row) {
    return Double.isNaN(numbers[row]) ? words.get(wordCodes[row]) : Words.of(numbers[row]);
  }

  boolean isMissing(int row) {
    return Double.isNaN(numbers[row])
        && (categorical ? word(row).isEmpty() : Words.isMissing(word(row)));
  }

  /** Returns the number of cells that are not missing. */
  int present() {
    return rows - missingCount;
  }

  boolean isComplete() {
    return missingCount == 0;
  }

  /** Returns whether the column is one-hot encoded, provided that it has no stray word. */
  boolean isText() {
    return categorical || numberCount < present();
  }

  /** Counts the distinct values that are not missing, up to {@code most}. */
  int distinct(int most) {
    Set<String> seen = new HashSet<>();
    for (int row = 0; row < rows && seen.size() < most; row++) {
      if (!isMissing(row)) {
        seen.add(word(row));
      }
    }
    return seen.size();
  }

  /**
   * Returns the first row with a word if this is a column of numbers, and otherwise −1. It is one
   * if numbers are at least half of its cells, or more than half of its distinct values.
   */
  int strayRow() {
    if (categorical || !isText()) {
      return -1;
    }
    boolean[] resembles = new boolean[words.size()];
    int trueWords = 0;
    for (int code = 0; code < resembles.length; code++) {
      resembles[code] = sheet.resemblesNumber(words.get(code));
      trueWords += resembles[code] || Words.isMissing(words.get(code)) ? 0 : 1;
    }
    int first = -1;
    long numeric = numberCount;
    for (int row = rows - 1; row >= 0; row--) {
      if (Double.isNaN(numbers[row]) && !isMissing(row)) {
        first = row;
        numeric += resembles[wordCodes[row]] ? 1 : 0;
      }
    }
    return 2 * numeric >= present() || distinct(2 * trueWords + 1) > 2 * trueWords ? first : -1;
  }
}
