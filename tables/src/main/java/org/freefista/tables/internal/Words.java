package org.freefista.tables.internal;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The one spelling under which text from a file is compared, and how messages show it. */
public final class Words {
  private static final int LONGEST_SHOWN = 60;
  private static final int MOST_SHOWN = 12;
  private static final int LONGEST_MARKER = 6;
  private static final Set<String> MISSING =
      Set.of("", "na", "n/a", "#n/a", "<na>", "nan", "-nan", "null", "\\n", "?", ".");

  private Words() {}

  /** Returns whether a character is padding around a value. */
  public static boolean isPadding(char c) {
    return c <= ' ' || (c >= '\u00a0' && (Character.isSpaceChar(c) || c == '\ufeff'));
  }

  /** Returns text with its accents composed, as all systems but macOS store them. */
  public static String composed(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) >= '\u0300') {
        return Normalizer.normalize(text, Normalizer.Form.NFC);
      }
    }
    return text;
  }

  /** Returns what names that differ only in case, padding or the storage of accents share. */
  public static String folded(String name) {
    return composed(name.strip()).toLowerCase(Locale.ROOT);
  }

  /** Returns what is left of a level without case, spacing, wide letters and a last full stop. */
  public static String essence(String level) {
    StringBuilder kept = new StringBuilder();
    for (char c : folded(level).toCharArray()) {
      if (!isPadding(c)) {
        // The full-width forms mirror ASCII.
        kept.append(c >= '！' && c <= '～' ? (char) (c - '！' + '!') : c);
      }
    }
    int last = kept.length() - 1;
    return last > 0 && kept.charAt(last) == '.' ? kept.substring(0, last) : kept.toString();
  }

  /** Returns whether a cell is empty, or holds a common marker of a missing value. */
  public static boolean isMissing(String cell) {
    return cell.length() <= LONGEST_MARKER && MISSING.contains(cell.toLowerCase(Locale.ROOT));
  }

  /** Returns a number as the name of a class or a level, so that 1, +1 and 1.0 are one. */
  public static String of(double number) {
    if (number == (long) number) {
      return Long.toString((long) number);
    }
    return BigDecimal.valueOf(number).stripTrailingZeros().toString();
  }

  /** Returns text in quotes, short and free of control codes. */
  public static String quoted(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_SHOWN); i++) {
      shown.append(Character.isISOControl(text.charAt(i)) ? '?' : text.charAt(i));
    }
    return shown.append(text.length() > LONGEST_SHOWN ? "...'" : "'").toString();
  }

  /** Names a cell, to begin a sentence. A LIBSVM label has no column. */
  public static String cell(String value, String column) {
    String subject = value.isEmpty() ? "the empty cell" : quoted(value);
    return column.isEmpty() ? "the label " + subject : subject + " in column " + quoted(column);
  }

  /** Returns the first few of some texts, in quotes. */
  public static String listed(List<String> texts) {
    return listed(texts, MOST_SHOWN);
  }

  public static String listed(List<String> texts, int most) {
    List<String> shown = new ArrayList<>(texts);
    for (int i = 0; i < Math.min(texts.size(), most); i++) {
      shown.set(i, quoted(texts.get(i)));
    }
    return joined(shown, most);
  }

  /** Returns the first few of some phrases. */
  public static String joined(List<String> phrases, int most) {
    int hidden = phrases.size() - most;
    return hidden > 0
        ? String.join(", ", phrases.subList(0, most)) + " and " + hidden + " more"
        : String.join(", ", phrases);
  }

  /** Returns a count with its noun, as in "1 row" and "2 rows". */
  public static String counted(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }
}
