package org.freefista.tables.internal.columns;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.freefista.tables.internal.cells.Amount;
import org.freefista.tables.internal.cells.DecimalMark;
import org.freefista.tables.internal.cells.Numbers;
import org.freefista.tables.internal.columns.Census.Word;
import org.freefista.tables.schema.Column;
import org.jspecify.annotations.Nullable;

/** Tells whether the words of a column are dates, or numbers with a unit. */
final class Measures {
  /** With no more distinct values than this, a column loses nothing as text. */
  static final int FEW_LEVELS = 20;

  private static final int MOST_UNITS = 4;
  private static final int MOST_STRAYS = 10;
  private static final int LONGEST_DATE = 48;

  private final Census census;
  private final List<Word> words = new ArrayList<>();
  private long cells;

  /** A type with its unit or order. Several units make it {@code IGNORED}, and are listed. */
  record Measure(Column.Type type, String form) {}

  private Measures(Census census) {
    this.census = census;
    cells = census.numbers;
    for (Word word : census.presentWords()) {
      if (!Conversion.isBlank(word.text)) {
        words.add(word);
        cells += word.count;
      }
    }
  }

  /** Returns what a column measures, although a few of its cells may not, or else null. */
  static @Nullable Measure of(Census census, DecimalMark mark) {
    Measures measures = new Measures(census);
    Measure dates = measures.dates();
    return dates != null ? dates : measures.amounts(mark);
  }

  /** Returns whether a word is a date in some order. */
  static boolean isDate(String word) {
    for (String order : mayBeDate(word) ? Dates.orders(word) : List.<String>of()) {
      if (!Double.isNaN(Dates.days(word, order))) {
        return true;
      }
    }
    return false;
  }

  /** Keeps most words from ever meeting a pattern. */
  private static boolean mayBeDate(String word) {
    int digits = 0;
    boolean marked = false;
    for (int at = 0; at < word.length() && word.length() <= LONGEST_DATE; at++) {
      digits += Numbers.isDigit(word.charAt(at)) ? 1 : 0;
      marked |= "-/.: T".indexOf(word.charAt(at)) >= 0;
    }
    return digits >= 3 && marked;
  }

  private @Nullable Measure dates() {
    long others = census.numbers;
    int strays = 0;
    List<Word> open = new ArrayList<>();
    for (Word word : words) {
      boolean plain = mayBeDate(word.text) && !Double.isNaN(Dates.days(word.text, ""));
      if (!plain && isDate(word.text)) {
        open.add(word);
      } else if (!plain) {
        others += word.count;
        strays++;
      }
      if (2 * others > cells || (strays > MOST_STRAYS && 10 * others > cells)) {
        return null;
      }
    }
    return others == cells
        ? null
        : new Measure(Column.Type.DATE, open.isEmpty() ? "" : order(open));
  }

  /** Returns the order that reads the most of these dates, or none if several do. */
  private static String order(List<Word> dates) {
    String best = "";
    int most = 0;
    for (String order : Dates.orders(dates.get(0).text)) {
      int read = 0;
      for (Word date : dates) {
        read += Double.isNaN(Dates.days(date.text, order)) ? 0 : 1;
      }
      best = read > most ? order : read == most ? "" : best;
      most = Math.max(most, read);
    }
    return best;
  }

  private @Nullable Measure amounts(DecimalMark mark) {
    Map<String, Word> units = new LinkedHashMap<>();
    long amounts = 0;
    int strays = 0;
    for (Word word : words) {
      Amount amount = Amount.of(word.text);
      if (amount == null || !mark.isNumber(amount.figure())) {
        strays++;
      } else {
        units.putIfAbsent(Amount.key(amount.unit()), new Word(amount.unit(), 0, 0, false));
        units.getOrDefault(Amount.key(amount.unit()), word).count += word.count;
        amounts += word.count;
      }
    }
    Word unit = new Word("", 0, 0, false);
    List<String> names = new ArrayList<>();
    for (Word candidate : units.values()) {
      unit = candidate.count > unit.count ? candidate : unit;
      names.add(candidate.text);
    }
    // Zero is zero in any unit.
    long bare = Amount.isCurrency(unit.text) ? 0 : census.nonZeros;
    long others = cells - census.numbers - unit.count + bare;
    if (amounts == 0 || 2 * amounts < cells - census.numbers + census.nonZeros) {
      return null;
    }
    boolean few = census.distinct() <= FEW_LEVELS;
    if (10 * others <= cells && (others < 3 || !few)) {
      return new Measure(Column.Type.NUMBER, unit.text);
    }
    if (few || strays > MOST_STRAYS || units.size() > MOST_UNITS) {
      return null;
    }
    if (bare > 0) {
      names.add("none");
    }
    return names.size() > 1
        ? new Measure(Column.Type.IGNORED, String.join(", ", names))
        : new Measure(Column.Type.NUMBER, unit.text);
  }
}
