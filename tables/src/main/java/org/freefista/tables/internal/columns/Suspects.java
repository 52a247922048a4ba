package org.freefista.tables.internal.columns;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.freefista.tables.schema.Column;
import org.jspecify.annotations.Nullable;

/**
 * Points out features that are probably not meant as such: identifiers, and copies of the label.
 */
public final class Suspects {
  /** In fewer rows than this, distinct values or a match with the label may well be chance. */
  static final int ENOUGH_ROWS = 20;

  private static final Set<String> COUNTERS =
      Set.of("#", "no", "no.", "nr", "obs", "row", "rownames", "row.names", "rownumber");
  private static final int MOST_CLASSES = 100;
  private static final int FEW_CLASSES = 20;
  private static final double COPY = 0.999;

  /** A pass over a column ends after so many rows if they show no likeness. */
  private static final int GLANCE = 64;

  private final Remarks remarks;
  private final @Nullable RawColumn label;
  private final int classes;
  private final boolean literal;

  public Suspects(Remarks remarks, @Nullable RawColumn label, Rules rules) {
    this.remarks = remarks;
    this.label = label;
    this.classes = label == null ? 0 : label.distinct(MOST_CLASSES + 1);
    this.literal = rules.literal();
  }

  /** Remarks on a feature, if there is cause. */
  public void pointOut(RawColumn column, Column typed) {
    boolean text = typed.type() == Column.Type.TEXT;
    if (!column.census().categorical
        && typed.type() != Column.Type.DATE
        && isIdentifier(column, text)) {
      remarks.add(
          column.name(), "", "looks like an identifier. If it is one, leave it out with --ignore.");
    } else if (label != null && classes > 1 && column.rows() >= ENOUGH_ROWS) {
      if (classes <= MOST_CLASSES && recodes(column, label)) {
        remarks.add(
            column.name(),
            "",
            "is the label in other words. If it is a copy, leave it out with --ignore.");
      } else if (!literal && givesAway(column, label, text)) {
        remarks.add(
            column.name(),
            "",
            "gives the label away. If it is not known when predicting, leave it out with"
                + " --ignore.");
      }
    }
  }

  /** Returns whether a name is that of an identifier, or of a row number. */
  static boolean isNamedLikeKey(String name) {
    return isNamedLikeIdentifier(name) || COUNTERS.contains(name.toLowerCase(Locale.ROOT));
  }

  static boolean isNamedLikeIdentifier(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    if (lower.equals("id") || lower.equals("index") || lower.equals("uuid")) {
      return true;
    }
    int before = name.length() - 3;
    return (lower.startsWith("id") && name.length() > 2 && !Character.isLetter(name.charAt(2)))
        || (before >= 0
            && name.regionMatches(true, before + 1, "id", 0, 2)
            && (!Character.isLetter(name.charAt(before))
                || (Character.isLowerCase(name.charAt(before)) && name.charAt(before + 1) == 'I')));
  }

  private static boolean isIdentifier(RawColumn column, boolean text) {
    int rows = column.rows();
    boolean named = isNamedLikeIdentifier(column.name());
    if (text) {
      return named && column.census().distinct() > rows / 2;
    }
    if (!named && (rows < ENOUGH_ROWS || column.number(0) == column.number(1))) {
      return false;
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
    return named
        ? column.census().distinct() > rows / 2
        : most - least == rows - 1 && column.distinct(rows) == rows;
  }

  /** Returns whether each value of the label has its own value of the column. */
  private boolean recodes(RawColumn column, RawColumn labels) {
    Map<Object, Object> partners = new HashMap<>();
    for (int row = 0; row < labels.rows(); row++) {
      if (!labels.isMissing(row)) {
        Object partner = partners.putIfAbsent(labels.key(row), column.key(row));
        if (partner != null && !partner.equals(column.key(row))) {
          return false;
        }
      }
    }
    return 2 * classes <= labels.rows() && column.distinct(classes + 1) == classes;
  }

  private boolean givesAway(RawColumn column, RawColumn labels, boolean text) {
    if (text) {
      return 5L * column.census().distinct() <= column.rows() && foretells(column, labels);
    }
    return classes == 2 ? separates(column, labels) : follows(column, labels);
  }

  /** Returns whether its levels mend nine in ten of the errors of guessing the commonest class. */
  private boolean foretells(RawColumn column, RawColumn labels) {
    if (classes > FEW_CLASSES) {
      return false;
    }
    int[] rows = new int[labels.rows() - (int) labels.missing()];
    for (int row = 0, count = 0; count < rows.length; row++) {
      rows[count] = row;
      count += labels.isMissing(row) ? 0 : 1;
    }
    int[] kinds = new int[rows.length];
    int[] levels = new int[rows.length];
    labels.levels(rows, kinds);
    int[][] counts = new int[column.levels(rows, levels).size()][classes];
    int[] totals = new int[classes];
    for (int i = 0; i < rows.length; i++) {
      counts[levels[i]][kinds[i]]++;
      totals[kinds[i]]++;
    }
    long errors = rows.length;
    for (int[] level : counts) {
      errors -= most(level);
    }
    return 10 * errors < rows.length - most(totals);
  }

  private static int most(int[] counts) {
    int most = 0;
    for (int count : counts) {
      most = Math.max(most, count);
    }
    return most;
  }

  /** Returns whether a threshold parts two classes, neither of them tiny. */
  private static boolean separates(RawColumn column, RawColumn labels) {
    double[] least = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] most = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    int[] counts = new int[2];
    Object first = null;
    for (int row = 0; row < labels.rows(); row++) {
      if (!labels.isMissing(row) && !column.isMissing(row)) {
        first = first == null ? labels.key(row) : first;
        int side = first.equals(labels.key(row)) ? 0 : 1;
        counts[side]++;
        least[side] = Math.min(least[side], column.number(row));
        most[side] = Math.max(most[side], column.number(row));
        if (least[0] <= most[1] && least[1] <= most[0]) {
          return false;
        }
      }
    }
    return 2 * Math.min(counts[0], counts[1]) >= ENOUGH_ROWS;
  }

  /** Returns whether a column is almost linear in the label, or always moves as the label does. */
  private static boolean follows(RawColumn column, RawColumn labels) {
    double[] sums = new double[3];
    int[] moves = new int[3];
    double x = Double.NaN;
    double y = Double.NaN;
    int count = 0;
    for (int row = 0; row < labels.rows(); row++) {
      double nextX = column.number(row);
      double nextY = labels.number(row);
      if (Double.isNaN(nextX) || Double.isNaN(nextY)) {
        continue;
      }
      // Steps from row to row need no means, and are not fooled by a trend that both share.
      if (count++ > 0) {
        sums[0] += (nextX - x) * (nextX - x);
        sums[1] += (nextY - y) * (nextY - y);
        sums[2] += (nextX - x) * (nextY - y);
        moves[1 + (int) (Math.signum(nextX - x) * Math.signum(nextY - y))]++;
      }
      x = nextX;
      y = nextY;
      if (count == GLANCE && moves[0] > 0 && moves[2] > 0 && !(likeness(sums) > 0.9)) {
        return false;
      }
    }
    boolean inStep = Math.min(moves[0], moves[2]) == 0 && 2 * moves[1] < count;
    return count >= ENOUGH_ROWS && (likeness(sums) > COPY || (inStep && count >= 2 * ENOUGH_ROWS));
  }

  private static double likeness(double[] sums) {
    return Math.abs(sums[2]) / Math.sqrt(sums[0]) / Math.sqrt(sums[1]);
  }
}
