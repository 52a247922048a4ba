package org.freefista.tables.internal.cells;

import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A cell such as {@code 70 kg}, {@code -$1,200} or {@code 12%}, taken apart.
 *
 * @param figure the signed number, with its marks as written
 * @param unit what stands before and after it
 */
public record Amount(String figure, String unit) {
  private static final int LONGEST = 48;
  private static final int LONGEST_UNIT = 16;
  private static final Set<String> CURRENCIES =
      Set.of("USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "CAD", "AUD", "Rs", "Rs.", "kr");

  /** Returns the parts of a cell, or null unless it is one figure with a unit. */
  public static @Nullable Amount of(String cell) {
    if (cell.isEmpty() || cell.length() > LONGEST) {
      return null;
    }
    // Accountants put a loss in brackets.
    boolean bracketed = cell.startsWith("(") && cell.endsWith(")");
    boolean signed = "+-\u2212".indexOf(cell.charAt(0)) >= 0;
    String sign = bracketed ? "-" : cell.substring(0, signed ? 1 : 0);
    String text = cell.substring(sign.length(), cell.length() - (bracketed ? 1 : 0));
    int from = 0;
    while (from < text.length() && !Numbers.isDigit(text.charAt(from))) {
      from++;
    }
    if (from == text.length()) {
      return null;
    }
    int to = figureEnd(text, from);
    if (from > 0 && text.charAt(from - 1) == '.' && !text.startsWith("Rs.")) {
      from--;
    }
    from -= from > 1 && text.charAt(from - 1) == '-' && isSign(text.charAt(from - 2)) ? 1 : 0;
    String before = trimmed(text.substring(0, from));
    String after = trimmed(text.substring(to));
    boolean fits = (before.isEmpty() || isCurrency(before)) && (after.isEmpty() || isUnit(after));
    return fits && !(before.isEmpty() && after.isEmpty())
        ? new Amount(sign + text.substring(from, to), before + after)
        : null;
  }

  /** Returns what the spellings of one unit share: kg and KG, year and years, but not mW and MW. */
  public static String key(String unit) {
    String lower = unit.toLowerCase(Locale.ROOT);
    if (lower.startsWith("m") && lower.length() <= 2) {
      return unit.charAt(0) + lower.substring(1);
    }
    return lower.length() > 2 && lower.endsWith("s") && !lower.endsWith("/s")
        ? lower.substring(0, lower.length() - 1)
        : lower;
  }

  /** Returns whether a unit is a currency, which leaves no doubt of a bare number's scale. */
  public static boolean isCurrency(String unit) {
    return CURRENCIES.contains(unit)
        || (!unit.isEmpty() && unit.length() <= 3 && isSign(unit.charAt(unit.length() - 1)));
  }

  private static int figureEnd(String text, int from) {
    int to = from;
    for (int at = from; at < text.length() && at <= to + 2; at++) {
      char c = text.charAt(at);
      boolean exponent = at == to && (c == 'e' || c == 'E');
      boolean itsSign = at == to + 1 && (c == '-' || c == '+');
      if (Numbers.isDigit(c)) {
        to = at + 1;
      } else if (!exponent && !itsSign && !(at == to && DecimalMark.separatesThousands(c))) {
        break;
      }
    }
    return to;
  }

  /** A unit is one word, with no digit but a last one, as in m2. */
  private static boolean isUnit(String text) {
    char first = text.charAt(0);
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      boolean power = at == text.length() - 1 && (c == '2' || c == '3');
      if ((Numbers.isDigit(c) && !power) || (c == ' ' && !text.startsWith("sq"))) {
        return false;
      }
    }
    return text.length() <= LONGEST_UNIT
        && (Character.isLetter(first) || isSign(first) || "%‰°\"'".indexOf(first) >= 0);
  }

  private static boolean isSign(char c) {
    return Character.getType(c) == Character.CURRENCY_SYMBOL;
  }

  private static String trimmed(String text) {
    return text.replace('\u00a0', ' ').replace('\u202f', ' ').strip();
  }
}
