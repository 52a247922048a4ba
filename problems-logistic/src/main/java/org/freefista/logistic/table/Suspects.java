package org.freefista.logistic.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.freefista.logistic.table.internal.Header;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.Words;

/** Points out columns that should not be features: empty ones, identifiers, copies of the label. */
final class Suspects {
  /** In fewer rows than this, distinct values or a match with the label may well be chance. */
  private static final int ENOUGH_ROWS = 20;

  /** Of one kind, so that a wide table does not flood the screen. */
  private static final int MOST_WARNINGS = 5;

  private final Map<String, Integer> warnings = new HashMap<>();
  private final Source source;
  private final Header header;
  private final RawColumn label;
  private final int rows;

  Suspects(Source source, Header header, RawColumn label, int rows) {
    this.source = source;
    this.header = header;
    this.label = label;
    this.rows = rows;
  }

  /** Returns whether a column is of no use as a feature, and says why. */
  boolean leavesOut(RawColumn column) {
    if (column.present() == 0) {
      if (!header.isUnnamed(column.index())) {
        warn(column, "has no values, and is left out.");
      }
      return true;
    }
    if (column.isCategorical()) {
      return false;
    }
    if (header.isIndex(column.index())) {
      warn(column, "has no name, so it is taken as a row index and left out.");
      return true;
    }
    int present = column.present();
    if (column.isText()
        && (present >= ENOUGH_ROWS || isNamedLikeIdentifier(column.name()))
        && column.distinct(present) > 0.9 * present
        && column.strayRow() < 0) {
      warn(
          column,
          "looks like an identifier, with a different text in almost every row, and is left out."
              + " To keep it, name it in --categorical.");
      return true;
    }
    return false;
  }

  /** Warns of a feature that is probably not meant as one. */
  void pointOut(RawColumn column) {
    if (!header.isUnnamed(column.index())
        && !header.written(column.index()).equals(column.name())) {
      warn(column, "is so called because an earlier column has its name.");
    }
    if (!column.isCategorical() && isIdentifier(column)) {
      warn(column, "looks like an identifier. If it is one, leave it out with --ignore.");
    } else if (rows >= ENOUGH_ROWS && mirrorsLabel(column)) {
      warn(column, "is the label in other words. If it is a copy, leave it out with --ignore.");
    }
  }

  private boolean isIdentifier(RawColumn column) {
    boolean named = isNamedLikeIdentifier(column.name());
    if (column.isText()) {
      return named && column.distinct(rows) > rows / 2;
    }
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int row = 0; row < rows; row++) {
      double number = column.number(row);
      if (number != Math.rint(number)) {
        return false;
      }
      least = Math.min(least, number);
      most = Math.max(most, number);
    }
    if (named) {
      return distinctNumbers(column) > rows / 2;
    }
    return rows >= ENOUGH_ROWS && most - least == rows - 1 && distinctNumbers(column) == rows;
  }

  private int distinctNumbers(RawColumn column) {
    double[] sorted = new double[rows];
    for (int row = 0; row < rows; row++) {
      sorted[row] = column.number(row);
    }
    Arrays.sort(sorted);
    int count = 1;
    for (int row = 1; row < rows; row++) {
      count += sorted[row] == sorted[row - 1] ? 0 : 1;
    }
    return count;
  }

  private boolean mirrorsLabel(RawColumn column) {
    Map<String, String> partners = new HashMap<>();
    for (int row = 0; row < rows; row++) {
      if (!label.isMissing(row)) {
        String partner = partners.putIfAbsent(label.word(row), column.word(row));
        if (partner != null && !partner.equals(column.word(row))) {
          return false;
        }
      }
    }
    return column.distinct(2) == 2;
  }

  private static boolean isNamedLikeIdentifier(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("id") || lower.equals("index") || lower.equals("uuid")) {
      return true;
    }
    int before = name.length() - 3;
    return (lower.startsWith("id") && !Character.isLetter(name.charAt(2)))
        || (before >= 0
            && name.regionMatches(true, before + 1, "id", 0, 2)
            && (!Character.isLetter(name.charAt(before))
                || (Character.isLowerCase(name.charAt(before)) && name.charAt(before + 1) == 'I')));
  }

  private void warn(RawColumn column, String remark) {
    int count = warnings.merge(remark, 1, Integer::sum);
    if (count <= MOST_WARNINGS) {
      source.warn("column " + Words.quoted(column.name()) + " " + remark);
    } else if (count == MOST_WARNINGS + 1) {
      source.warn(
          "column "
              + Words.quoted(column.name())
              + ", the last of its kind to be named, "
              + remark);
    }
  }
}
