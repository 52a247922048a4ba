package org.freefista.tables.internal.cells;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;

/** Reads numbers as programs write them: a sign, digits, a decimal point and an exponent. */
public final class Numbers {
  /** Whole numbers of this many digits are exact as doubles. */
  static final int EXACT_DIGITS = 15;

  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** Returns the finite number that a text holds, or else NaN. */
  public static double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /**
   * Returns the finite number in {@code text[from..to)}, or else NaN. The syntax is checked here,
   * since the library throws for each word and accepts Java's {@code 1d}, {@code 2f} and {@code
   * 0x1p3}.
   */
  static double parse(char[] text, int from, int to) {
    int at = skipSign(text, from, to);
    long mantissa = 0;
    int digits = 0;
    int point = -1;
    for (; at < to; at++) {
      char c = text[at];
      if (isDigit(c)) {
        mantissa = 10 * mantissa + (c - '0');
        digits++;
      } else if (c == '.' && point < 0) {
        point = digits;
      } else {
        break;
      }
    }
    if (digits == 0 || (at < to && !isExponent(text, at, to))) {
      return Double.NaN;
    }
    if (at == to && digits <= EXACT_DIGITS) {
      double size = point < 0 ? (double) mantissa : shifted(mantissa, digits - point);
      return text[from] == '-' ? -size : size;
    }
    double value = JavaDoubleParser.parseDouble(text, from, to - from);
    return Double.isFinite(value) ? value : Double.NaN;
  }

  /**
   * Moves the point of a short number left. Both operands are exact, so it is correctly rounded.
   */
  static double shifted(long digits, int places) {
    return digits / POWERS[places];
  }

  public static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isExponent(char[] text, int from, int to) {
    int first = skipSign(text, from + 1, to);
    int at = first;
    while (at < to && isDigit(text[at])) {
      at++;
    }
    return (text[from] == 'e' || text[from] == 'E') && at == to && at > first;
  }

  private static int skipSign(char[] text, int at, int to) {
    return at < to && (text[at] == '-' || text[at] == '+') ? at + 1 : at;
  }
}
