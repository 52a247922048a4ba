package org.freefista.app.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/**
 * Numbers for people, in one form and the same in every locale: 0.00123, 12,345.6, and an exponent
 * only below 0.0001 and in place of zeros that would pad ten digits or more. It avoids Formatter,
 * which is slow to load.
 */
public final class Numbers {
  private static final int LEAST_PLAIN = -4;
  private static final int MOST_PLAIN = 8;

  private Numbers() {}

  /** Rounds to some significant digits, but never to tens unless there is an exponent. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int mostPlain = Math.max(MOST_PLAIN, digits - 1);
    int whole = exponent(exact) > mostPlain ? 0 : exponent(exact) + 1;
    BigDecimal number = exact.round(new MathContext(Math.max(digits, whole))).stripTrailingZeros();
    int exponent = exponent(number);
    if (exponent >= LEAST_PLAIN && exponent <= mostPlain) {
      return grouped(number.toPlainString());
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes a whole number with its thousands set apart. */
  public static String count(long value) {
    return grouped(Long.toString(value));
  }

  /** Writes a count with its noun, which takes an s in the plural. */
  public static String count(long value, String noun) {
    return count(value) + " " + noun + (value == 1 ? "" : "s");
  }

  /** Writes a time with its unit. */
  public static String seconds(double value) {
    return value < 0.9995 ? rounded(value * 1e3, 3) + " ms" : rounded(value, 3) + " s";
  }

  private static int exponent(BigDecimal number) {
    return number.signum() == 0 ? 0 : number.precision() - number.scale() - 1;
  }

  private static String grouped(String plain) {
    StringBuilder digits = new StringBuilder(plain);
    int end = plain.indexOf('.') < 0 ? plain.length() : plain.indexOf('.');
    for (int at = end - 3; at > (plain.startsWith("-") ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }
}
