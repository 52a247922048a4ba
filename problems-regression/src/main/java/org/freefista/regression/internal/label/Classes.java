package org.freefista.regression.internal.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import org.freefista.core.InvalidInputException;
import org.freefista.tables.Cell;

/** The classes of a label: which they are, and in what order. */
public final class Classes {
  /** More distinct labels than this are no classes. */
  public static final int MOST = 200;

  private static final int MOST_LISTED = 8;

  private Classes() {}

  /**
   * Returns the negative and the positive class. Unless it is chosen, the positive one is the
   * larger number or the later word.
   */
  public static List<String> two(Labelling.Summary labels, Optional<String> positive) {
    int count = labels.words().size();
    if (count != 2) {
      throw notEnough(
          labels,
          "Logistic regression needs exactly two. "
              + (count == 1
                  ? "Add rows of the other."
                  : "Mend, merge or remove the others, or use 'solve regression' with another"
                      + " --family."));
    }
    List<String> classes = sorted(labels.words());
    int chosen = positive.isEmpty() ? 1 : indexOf(classes, Cell.word(positive.get()));
    if (chosen < 0) {
      throw labels.error(
          "--positive is "
              + Cell.quoted(positive.orElseThrow())
              + ", but must be one of "
              + Cell.listed(labels.words())
              + ".");
    }
    return List.of(classes.get(1 - chosen), classes.get(chosen));
  }

  /** Returns two or more classes in order. */
  static List<String> several(Labelling.Summary labels) {
    if (labels.words().size() < 2) {
      throw notEnough(labels, "Add rows of others, or name another column with --label.");
    }
    if (labels.words().size() > MOST) {
      throw labels.error(
          labels.subject()
              + " has more than "
              + MOST
              + " different values, such as "
              + Cell.listed(labels.words().subList(0, 3))
              + ": too many to be classes. Merge them, or name another column with --label.");
    }
    return sorted(labels.words());
  }

  /** Returns the class that a word names, by its spelling or else in another case; or −1. */
  public static int indexOf(List<String> classes, String word) {
    int found = classes.indexOf(word);
    if (found >= 0) {
      return found;
    }
    int matches = 0;
    for (int k = 0; k < classes.size(); k++) {
      if (classes.get(k).equalsIgnoreCase(word)) {
        found = k;
        matches++;
      }
    }
    return matches == 1 ? found : -1;
  }

  /** Returns the name of a class that is given as a number. */
  static String name(double label) {
    return label == (long) label ? Long.toString((long) label) : Double.toString(label);
  }

  /** Orders numbers by size and, if any is a word, all by the alphabet. */
  private static List<String> sorted(List<String> words) {
    boolean numbers = true;
    for (String word : words) {
      numbers &= !Double.isNaN(Cell.number(word));
    }
    List<String> sorted = new ArrayList<>(words);
    // Sorting is stable, so the first order settles words that differ only in case.
    Collections.sort(sorted);
    sorted.sort(numbers ? new BySize() : String.CASE_INSENSITIVE_ORDER);
    return List.copyOf(sorted);
  }

  private static InvalidInputException notEnough(Labelling.Summary labels, String remedy) {
    int count = Math.min(labels.words().size(), MOST_LISTED);
    StringJoiner listed = new StringJoiner(", ");
    for (int k = 0; k < count; k++) {
      listed.add(Cell.quoted(labels.words().get(k)) + labels.place(k));
    }
    String amount = (count == MOST_LISTED ? "at least " : "") + count + " classes";
    return labels.error(
        labels.subject()
            + " has "
            + (count == 1 ? "only one class" : amount)
            + ": "
            + listed
            + ". "
            + remedy);
  }

  private record BySize() implements Comparator<String> {
    @Override
    public int compare(String one, String other) {
      return Double.compare(Cell.number(one), Cell.number(other));
    }
  }
}
