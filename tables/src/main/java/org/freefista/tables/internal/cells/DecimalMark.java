package org.freefista.tables.internal.cells;

import java.io.Serializable;
import java.util.List;

/**
 * Reads numbers as people write them, with a decimal point or comma and with marks between the
 * thousands. One file has one decimal mark, which the first number that tells fixes.
 */
public final class DecimalMark implements Serializable {
  /** Returned for a number such as 1,234 while nothing tells which mark the file uses. */
  public static final double AMBIGUOUS = Double.POSITIVE_INFINITY;

  /** The complaint about such a number. */
  public static final String WHICH =
      "may have a decimal mark or a mark between thousands. Give --decimal point or --decimal"
          + " comma.";

  private static final long serialVersionUID = 1L;

  /** So many cells that agree settle the mark, whatever follows. */
  private static final int CLEAR_LEAD = 500;

  /** So many commas, each before three digits, are not there by chance. */
  private static final int MANY_GROUPS = 20;

  private static final char OPEN = 0;
  private static final int LONGEST_NUMBER = 400;
  private static final int GROUP = 3;

  private final char[] plain = new char[LONGEST_NUMBER];
  private final boolean pointIsUsual;
  private char mark = OPEN;

  /** Begins with the mark open. Beside semicolons, 1.234 may well be a thousand and more. */
  DecimalMark(char separator) {
    this.pointIsUsual = separator != ';';
  }

  void fix(char decimalMark) {
    mark = decimalMark;
  }

  static DecimalMark point() {
    DecimalMark point = new DecimalMark(',');
    point.fix('.');
    return point;
  }

  DecimalMark copy() {
    DecimalMark copy = new DecimalMark(pointIsUsual ? ',' : ';');
    copy.fix(mark);
    return copy;
  }

  /** Takes on what was settled in other rows of the file, unless it is the opposite. */
  public boolean adopt(DecimalMark other) {
    mark = mark == OPEN ? other.mark : mark;
    return other.mark == OPEN || other.mark == mark;
  }

  /**
   * Takes the mark that most of these cells need. Unless cells are taken literally, amounts count
   * too, and $1,200 or many commas beside whole numbers of three digits tell of thousands.
   */
  void learn(List<Sample.Row> rows, boolean literal) {
    int lead = 0;
    boolean thousands = false;
    int[] groups = new int[rows.isEmpty() ? 0 : rows.get(0).cells().size()];
    boolean[] hundreds = new boolean[groups.length];
    for (int row = 0; row < rows.size() && Math.abs(lead) < CLEAR_LEAD; row++) {
      List<String> cells = rows.get(row).cells();
      for (int column = 0; column < cells.size(); column++) {
        Amount amount = literal ? null : Amount.of(cells.get(column));
        String cell = amount == null ? cells.get(column) : amount.figure();
        if (cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0) {
          lead += (reads(cell, '.') ? 1 : 0) - (reads(cell, ',') ? 1 : 0);
          thousands |= amount != null && "$£¥₹".contains(amount.unit());
        }
        if (!literal && lead == 0 && column < groups.length && reads(cell, '.')) {
          groups[column] += cell.indexOf(',') >= 0 ? 1 : 0;
          hundreds[column] |= cell.length() == GROUP;
          thousands |= hundreds[column] && groups[column] >= MANY_GROUPS;
        }
      }
    }
    mark = lead > 0 || (lead == 0 && thousands && pointIsUsual) ? '.' : lead < 0 ? ',' : OPEN;
  }

  /** Returns whether a cell is a number with either mark. */
  public boolean isNumber(String cell) {
    return reads(cell, '.') || reads(cell, ',');
  }

  /** Returns the number in a text, NaN if there is none, or {@link #AMBIGUOUS}. */
  public double parse(String text) {
    return parse(text.toCharArray(), 0, text.length());
  }

  /** Returns the number in {@code text[from..to)}, NaN if there is none, or {@link #AMBIGUOUS}. */
  double parse(char[] text, int from, int to) {
    if (mark != OPEN) {
      return parse(text, from, to, mark);
    }
    double byPoint = parse(text, from, to, '.');
    if (!has(text, from, to, '.') && !has(text, from, to, ',')) {
      return byPoint;
    }
    double byComma = parse(text, from, to, ',');
    if (Double.isNaN(byPoint) && Double.isNaN(byComma)) {
      return Double.NaN;
    }
    if (Double.isNaN(byPoint)) {
      mark = ',';
      return byComma;
    }
    if (Double.isNaN(byComma) || (pointIsUsual && has(text, from, to, '.'))) {
      mark = '.';
      return byPoint;
    }
    return AMBIGUOUS;
  }

  private boolean reads(String cell, char decimal) {
    return !Double.isNaN(parse(cell.toCharArray(), 0, cell.length(), decimal));
  }

  private double parse(char[] text, int from, int to, char decimal) {
    double usual = decimal == '.' ? Numbers.parse(text, from, to) : Double.NaN;
    if (!Double.isNaN(usual) || to - from > LONGEST_NUMBER) {
      return usual;
    }
    int length = 0;
    // Digits since the start or the last mark between thousands; −1 once the whole part is over.
    int run = 0;
    boolean grouped = false;
    for (int at = from; at < to; at++) {
      char c = ascii(text[at]);
      if (Numbers.isDigit(c)) {
        run += run < 0 ? 0 : 1;
      } else if (c != decimal && separatesThousands(c)) {
        if (grouped ? run != GROUP : (run < 1 || run > GROUP || plain[length - run] == '0')) {
          return Double.NaN;
        }
        grouped = true;
        run = 0;
        continue;
      } else if (length > 0 || c == decimal) {
        if (grouped && run != GROUP) {
          return Double.NaN;
        }
        grouped = false;
        run = -1;
      }
      plain[length++] = c == decimal ? '.' : c;
    }
    return grouped && run != GROUP ? Double.NaN : Numbers.parse(plain, 0, length);
  }

  static boolean separatesThousands(char c) {
    return c == '.' || c == ',' || c == '\'' || c == '\u2019' || Character.isSpaceChar(c);
  }

  /** Maps the typographic minus and the full-width forms. */
  private static char ascii(char c) {
    if (c == '\u2212') {
      return '-';
    }
    return c >= '\uff01' && c <= '\uff5e' ? (char) (c - '\uff01' + '!') : c;
  }

  private static boolean has(char[] text, int from, int to, char wanted) {
    for (int at = from; at < to; at++) {
      if (text[at] == wanted) {
        return true;
      }
    }
    return false;
  }
}
