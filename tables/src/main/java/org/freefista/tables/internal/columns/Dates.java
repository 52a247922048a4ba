package org.freefista.tables.internal.columns;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date as days since 1970, with a time as their fraction. A time alone is that fraction.
 */
final class Dates {
  /** The orders of a date such as 01/02/03. The empty one reads only dates that need none. */
  static final String DAY_FIRST = "day-first";

  static final String MONTH_FIRST = "month-first";
  static final String YEAR_FIRST = "year-first";

  /** A year of two digits lies in the century from 1940. */
  private static final int PIVOT = 40;

  private static final double SECONDS = 86_400;
  private static final List<String> MONTHS =
      List.of(
          "january february march april may june july august september october november december"
              .split(" "));

  private static final String CLOCK =
      "(?<hour>\\d\\d?):(?<minute>\\d\\d)(?::(?<second>\\d\\d(?:[.,]\\d+)?))? ?(?<half>[ap]m)? ?"
          + "(?:z|utc|gmt)?(?:(?<sign>[+-])(?<hours>\\d\\d):?(?<minutes>\\d\\d)?)?";
  private static final Pattern TIME = Pattern.compile(CLOCK);
  private static final Pattern DATE =
      Pattern.compile(
          "(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?"
              + "(?<a>\\d{1,4}|[a-z]{3,9})(?:st|nd|rd|th)?(?<mark>[-/. ]) ?"
              + "(?:(?<b>\\d\\d?|[a-z]{3,9})(?:st|nd|rd|th)?[-/., ] ?)?(?<c>\\d{1,4})"
              + "(?:(?:t|,? +)"
              + CLOCK
              + ")?");
  private static final Pattern COMPACT =
      Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)t(\\d\\d)(\\d\\d)(\\d\\d)z?");

  private Dates() {}

  /** Returns the days of a cell, or NaN if it is no date in this order. */
  static double days(String cell, String order) {
    String text = cell.toLowerCase(Locale.ROOT).replace('\u202f', ' ');
    Matcher compact = COMPACT.matcher(text);
    Matcher date =
        DATE.matcher(compact.matches() ? compact.replaceFirst("$1-$2-$3t$4:$5:$6") : text);
    if (date.matches()) {
      return day(date.group("a"), date.group("b"), date.group("c"), order)
          + (date.group("hour") == null ? 0 : fraction(date));
    }
    Matcher time = TIME.matcher(text);
    return time.matches() ? fraction(time) : Double.NaN;
  }

  /** Returns the orders in which people write a date that looks like this one. */
  static List<String> orders(String cell) {
    return cell.indexOf('-') == 2
        ? List.of(DAY_FIRST, MONTH_FIRST, YEAR_FIRST)
        : List.of(DAY_FIRST, MONTH_FIRST);
  }

  private static double day(String a, @Nullable String b, String c, String order) {
    boolean yearLeads = a.length() == 4 && !isName(a);
    if (b == null) {
      boolean dated = yearLeads ? c.length() == 2 : c.length() == 4;
      return !dated ? Double.NaN : yearLeads ? epochDay(a, c, "1") : epochDay(c, a, "1");
    }
    if (yearLeads || (order.equals(YEAR_FIRST) && !isName(a) && c.length() <= 2)) {
      return epochDay(a, b, c);
    }
    if (isName(a) || (!isName(b) && order.equals(MONTH_FIRST))) {
      return epochDay(c, a, b);
    }
    return isName(b) || order.equals(DAY_FIRST) ? epochDay(c, b, a) : Double.NaN;
  }

  private static double epochDay(String year, String month, String day) {
    if (isName(day) || day.length() > 2 || year.length() % 2 == 1) {
      return Double.NaN;
    }
    int y = Integer.parseInt(year);
    y += year.length() == 4 ? 0 : y < PIVOT ? 2000 : 1900;
    int m = isName(month) ? 0 : Integer.parseInt(month);
    for (int k = 0; k < MONTHS.size() && m == 0; k++) {
      m = MONTHS.get(k).startsWith(month) ? k + 1 : 0;
    }
    int d = Integer.parseInt(day);
    boolean real = y >= 1500 && y < 2300 && m >= 1 && m <= 12 && YearMonth.of(y, m).isValidDay(d);
    return real ? (double) LocalDate.of(y, m, d).toEpochDay() : Double.NaN;
  }

  private static double fraction(Matcher time) {
    double hour = part(time, "hour");
    double minute = part(time, "minute");
    double second = part(time, "second");
    String half = time.group("half");
    if (hour > (half == null ? 24 : 12) || minute >= 60 || second >= 61) {
      return Double.NaN;
    }
    if (half != null) {
      hour = hour % 12 + (half.equals("pm") ? 12 : 0);
    }
    double ahead = 60 * part(time, "hours") + part(time, "minutes");
    minute -= "-".equals(time.group("sign")) ? -ahead : ahead;
    return (3600 * hour + 60 * minute + second) / SECONDS;
  }

  private static double part(Matcher time, String group) {
    String digits = time.group(group);
    return digits == null ? 0 : Double.parseDouble(digits.replace(',', '.'));
  }

  private static boolean isName(String part) {
    return part.charAt(0) > '9';
  }
}
