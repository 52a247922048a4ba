package org.freefista.logistic.table.internal;

import java.util.ArrayList;
import java.util.List;
import org.freefista.tables.Cell;
import org.freefista.tables.Values;
import org.jspecify.annotations.Nullable;

/** The two classes of some labels, and +1 or −1 for each row. */
public record Classes(String negative, String positive, double[] signs) {
  private static final int MOST_LISTED = 8;

  /** Decides which class is the positive one, unless that is chosen. */
  public static Classes of(Values labels, @Nullable String chosen) {
    List<String> names = labels.levels();
    int[] codes = labels.codes();
    if (names.size() != 2) {
      throw notTwo(labels, names, codes);
    }
    int positive = chosen != null ? find(labels, names, chosen) : later(names.get(0), names.get(1));
    double[] signs = new double[codes.length];
    for (int row = 0; row < signs.length; row++) {
      signs[row] = codes[row] == positive ? 1 : -1;
    }
    return new Classes(names.get(1 - positive), names.get(positive), signs);
  }

  /** Returns +1 or −1 if a label names a class, by its spelling or else in another case, or 0. */
  public static int sign(String label, String negative, String positive) {
    if (label.equals(positive) || label.equals(negative)) {
      return label.equals(positive) ? 1 : -1;
    }
    return (label.equalsIgnoreCase(positive) ? 1 : 0) - (label.equalsIgnoreCase(negative) ? 1 : 0);
  }

  private static int later(String first, String last) {
    if (!Double.isNaN(Cell.number(first)) && !Double.isNaN(Cell.number(last))) {
      return Cell.number(last) > Cell.number(first) ? 1 : 0;
    }
    int order = last.compareToIgnoreCase(first);
    return (order != 0 ? order : last.compareTo(first)) > 0 ? 1 : 0;
  }

  private static int find(Values labels, List<String> names, String chosen) {
    int sign = sign(Cell.word(chosen), names.get(0), names.get(1));
    if (sign == 0) {
      throw labels.error(
          "--positive is "
              + Cell.quoted(chosen)
              + ", but must be one of "
              + Cell.listed(names)
              + ".");
    }
    return sign > 0 ? 1 : 0;
  }

  private static RuntimeException notTwo(Values labels, List<String> names, int[] codes) {
    List<String> listed = new ArrayList<>();
    for (int row = 0; row < codes.length && listed.size() < MOST_LISTED; row++) {
      if (codes[row] == listed.size()) {
        listed.add(Cell.quoted(labels.word(row)) + " (first on line " + labels.line(row) + ")");
      }
    }
    String count = (listed.size() == MOST_LISTED ? "at least " : "") + listed.size() + " classes";
    return labels.error(
        (labels.name().isEmpty() ? "it" : "the label column " + Cell.quoted(labels.name()))
            + " has "
            + (names.size() == 1 ? "only one class" : count)
            + ": "
            + String.join(", ", listed)
            + ". Logistic regression needs exactly two. "
            + (names.size() == 1
                ? "Add rows of the other."
                : "Mend, merge or remove the others, or use 'solve regression'."));
  }
}
