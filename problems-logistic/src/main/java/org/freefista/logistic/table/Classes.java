package org.freefista.logistic.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.freefista.logistic.table.internal.Numbers;
import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.Words;

/** Collects the labels of a file, and decides which of its two classes is the positive one. */
final class Classes {
  /** With this many values the labels are no classes, and reading on would tell nothing. */
  private static final int MOST_LISTED = 8;

  private final Source source;
  private final String subject;
  private final List<String> names = new ArrayList<>();
  private final List<Long> firstLines = new ArrayList<>();
  private final BitSet second = new BitSet();
  private int rows;

  /** The two classes, and +1 or −1 for each row. */
  record Labels(String negative, String positive, double[] signs) {}

  /** Begins a list of labels, which messages call {@code subject}. */
  Classes(Source source, String subject) {
    this.source = source;
    this.subject = subject;
  }

  void add(String label, long line) {
    int index = names.indexOf(label);
    if (index < 0) {
      index = names.size();
      names.add(label);
      firstLines.add(line);
      if (names.size() == MOST_LISTED) {
        throw notTwo("at least " + MOST_LISTED + " classes");
      }
    }
    second.set(rows++, index == 1);
  }

  Labels labels(Optional<String> chosen) {
    if (rows == 0) {
      throw source.noRows();
    }
    if (names.size() != 2) {
      throw notTwo(names.size() == 1 ? "only one class" : names.size() + " classes");
    }
    int positive = chosen.isPresent() ? find(chosen.get()) : later();
    double[] signs = new double[rows];
    for (int row = 0; row < rows; row++) {
      signs[row] = second.get(row) == (positive == 1) ? 1 : -1;
    }
    return new Labels(names.get(1 - positive), names.get(positive), signs);
  }

  /** Returns +1 or −1 if a label names a class, by its spelling or else in another case, or 0. */
  static int sign(String label, String negative, String positive) {
    if (label.equals(positive) || label.equals(negative)) {
      return label.equals(positive) ? 1 : -1;
    }
    return (label.equalsIgnoreCase(positive) ? 1 : 0) - (label.equalsIgnoreCase(negative) ? 1 : 0);
  }

  private int later() {
    double first = Numbers.parse(names.get(0));
    double last = Numbers.parse(names.get(1));
    if (!Double.isNaN(first) && !Double.isNaN(last)) {
      return last > first ? 1 : 0;
    }
    int order = names.get(1).compareToIgnoreCase(names.get(0));
    return (order != 0 ? order : names.get(1).compareTo(names.get(0))) > 0 ? 1 : 0;
  }

  private int find(String chosen) {
    String word = Words.composed(chosen.strip());
    double number = Numbers.parse(word.replace(',', '.'));
    int sign = sign(Double.isNaN(number) ? word : Words.of(number), names.get(0), names.get(1));
    if (sign == 0) {
      throw source.error(
          "--positive is "
              + Words.quoted(chosen)
              + ", but must be one of "
              + Words.listed(names)
              + ".");
    }
    return sign > 0 ? 1 : 0;
  }

  private RuntimeException notTwo(String count) {
    List<String> listed = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      listed.add(Words.quoted(names.get(i)) + " (first on line " + firstLines.get(i) + ")");
    }
    return source.error(
        subject
            + " has "
            + count
            + ": "
            + String.join(", ", listed)
            + ". Logistic regression needs exactly two. "
            + (names.size() == 1 ? "Add rows of the other." : "Mend, merge or remove the others."));
  }
}
