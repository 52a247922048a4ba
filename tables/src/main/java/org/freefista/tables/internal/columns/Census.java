package org.freefista.tables.internal.columns;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Sheet;

/**
 * What one column holds, which is all that its type depends on. Those of the parts of a file add up
 * to that of the whole.
 */
public final class Census implements Serializable {
  private static final long serialVersionUID = 1L;

  final int index;
  final String name;

  /** Whether it holds levels, whatever they look like. Then NA may be one. */
  final boolean categorical;

  /** Whether it is the user who says so. */
  final boolean chosen;

  /** Every distinct cell that is no number, in the order met. */
  final List<Word> words = new ArrayList<>();

  long numbers;
  long missing;
  long rows;

  long nonZeros;
  long firstLine;

  /** The first number other than 0, or else a zero, and its line. */
  double sample;

  long sampleLine;
  String samplePart = "";

  /** The distinct numbers in ascending order, once they are {@linkplain #include included}. */
  double[] distinctNumbers = {};

  private final Map<String, Word> known = new HashMap<>();

  private final Set<Double> waiting = new HashSet<>();

  /** A cell that is no number, how often it occurs, and on which line it does so first. */
  static final class Word implements Serializable {
    private static final long serialVersionUID = 1L;

    final String text;
    final int code;
    final long line;
    final boolean missing;
    long count;

    /** The part of a file in which the line is counted, or the empty text. */
    String part = "";

    Word(String text, int code, long line, boolean missing) {
      this.text = text;
      this.code = code;
      this.line = line;
      this.missing = missing;
    }
  }

  Census(int index, String name, boolean nominal, boolean chosen) {
    this.index = index;
    this.name = name;
    this.categorical = nominal || chosen;
    this.chosen = chosen;
  }

  public int index() {
    return index;
  }

  public String name() {
    return name;
  }

  public long rows() {
    return rows;
  }

  /** Returns the number of distinct cells held. */
  public int size() {
    return words.size() + distinctNumbers.length + waiting.size();
  }

  /** Counts its cell in the current row of a sheet, until {@link #finish}. */
  public void add(Sheet sheet, boolean distinct) {
    double number = sheet.number(index);
    if (Double.isNaN(number)) {
      add(sheet.text(index), sheet.line(), 1);
    } else {
      add(number, sheet.line());
      if (distinct) {
        waiting.add(number);
      }
    }
  }

  /** Ends the census of one part of a file. */
  public void finish(String part) {
    samplePart = part;
    words.forEach(word -> word.part = part);
    include(waiting.stream().mapToDouble(Double::doubleValue).toArray(), waiting.size());
    waiting.clear();
  }

  void add(double number, long line) {
    if (nonZeros == 0) {
      firstLine = rows == 0 ? line : firstLine;
      sample = number;
      sampleLine = line;
    }
    rows++;
    numbers++;
    nonZeros += number == 0 ? 0 : 1;
  }

  /** Counts a word, and returns its place among the words. */
  int add(String text, long line, long count) {
    Word word = known.get(text);
    if (word == null) {
      word =
          new Word(text, words.size(), line, categorical ? text.isEmpty() : Words.isMissing(text));
      known.put(text, word);
      firstLine = rows == 0 ? line : firstLine;
      words.add(word);
    }
    word.count += count;
    rows += count;
    missing += word.missing ? count : 0;
    return word.code;
  }

  /** Adds the census of later rows. */
  public void add(Census later) {
    firstLine = rows == 0 ? later.firstLine : firstLine;
    if (nonZeros == 0 && later.numbers > 0) {
      sample = later.sample;
      sampleLine = later.sampleLine;
      samplePart = later.samplePart;
    }
    rows += later.numbers;
    numbers += later.numbers;
    nonZeros += later.nonZeros;
    for (Word word : later.words) {
      Word joined = words.get(add(word.text, word.line, word.count));
      joined.part = joined.count == word.count ? word.part : joined.part;
    }
    include(later.distinctNumbers, later.distinctNumbers.length);
  }

  /** Returns whether its type can depend on the distinct numbers, which are costly to gather. */
  public boolean needsDistinctNumbers() {
    return numbers > 0 && (categorical || numbers < present() || Suspects.isNamedLikeKey(name));
  }

  /** Adds the first {@code count} of some values, less NaN, to the distinct numbers. */
  void include(double[] values, int count) {
    double[] all = Arrays.copyOf(distinctNumbers, distinctNumbers.length + count);
    System.arraycopy(values, 0, all, distinctNumbers.length, count);
    Arrays.sort(all);
    int kept = 0;
    for (int at = 0; at < all.length && !Double.isNaN(all[at]); at++) {
      if (kept == 0 || all[at] != all[kept - 1]) {
        all[kept++] = all[at];
      }
    }
    distinctNumbers = Arrays.copyOf(all, kept);
  }

  /** Returns the number of cells that are not missing. */
  public long present() {
    return rows - missing;
  }

  /** Returns whether every cell is a number or missing. */
  public boolean isNumeric() {
    return numbers == present();
  }

  /** Returns the words that are not missing. */
  List<Word> presentWords() {
    List<Word> present = new ArrayList<>();
    for (Word word : words) {
      if (!word.missing) {
        present.add(word);
      }
    }
    return present;
  }

  /** Counts the distinct cells that are not missing. */
  int distinct() {
    return presentWords().size() + distinctNumbers.length;
  }

  boolean hasWholeNumbers() {
    for (double number : distinctNumbers) {
      if (number != Math.rint(number)) {
        return false;
      }
    }
    return true;
  }

  /** Returns every cell as a level, the empty text standing for those that are missing. */
  List<String> levels() {
    List<String> levels = new ArrayList<>();
    for (Word word : words) {
      levels.add(word.missing ? "" : word.text);
    }
    for (double number : distinctNumbers) {
      levels.add(Words.of(number));
    }
    return levels;
  }
}
