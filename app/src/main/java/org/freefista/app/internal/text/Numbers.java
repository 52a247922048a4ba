package org.freefista.app.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers for people, the same in every locale. It avoids Formatter, which is slow to load. */
public final class Numbers {
  private Numbers() {}

  /** Rounds to some significant digits, with an exponent only if very large or small. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number =
        BigDecimal.valueOf(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = number.precision() - number.scale() - 1;
    if (exponent >= -3 && exponent < Math.max(digits, 5)) {
      return number.toPlainString();
    }
    return number.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }

  /** Writes a whole number with its thousands set apart. */
  public static String count(long value) {
    StringBuilder digits = new StringBuilder(Long.toString(value));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /** Writes a time with its unit. */
  public static String seconds(double value) {
    return value < 0.9995 ? rounded(value * 1e3, 3) + " ms" : rounded(value, 3) + " s";
  }
}
