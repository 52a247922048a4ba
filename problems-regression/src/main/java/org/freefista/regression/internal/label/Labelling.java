package org.freefista.regression.internal.label;

import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.InvalidInputException;
import org.freefista.regression.family.Family;
import org.freefista.tables.Cell;
import org.freefista.tables.Values;

/**
 * How labels become a family's targets.
 *
 * @param classes their names, of two the negative one first; none for numbers
 */
public record Labelling(Family family, List<String> classes) implements Serializable {
  /**
   * What decides the family and the classes.
   *
   * @param source the file, or the empty text
   * @param column the label's column, or the empty text
   * @param numeric whether every label is a number
   * @param words the distinct labels as they first appear, at most one more than {@link
   *     Classes#MOST}
   * @param lines the line on which each first appears; empty if that is not known
   */
  public record Summary(
      String source, String column, boolean numeric, List<String> words, List<Long> lines) {
    /** Summarises the label column of a file. */
    public static Summary of(String source, Values labels, int rows) {
      int distinct = labels.distinct(Classes.MOST + 1);
      Map<String, Long> first = new LinkedHashMap<>();
      for (int row = 0; row < rows && first.size() < distinct; row++) {
        first.putIfAbsent(labels.word(row), labels.line(row));
      }
      return new Summary(
          source,
          labels.name(),
          labels.isNumeric(),
          List.copyOf(first.keySet()),
          List.copyOf(first.values()));
    }

    /** Returns the name of the family that such labels suggest. */
    public String suggestedFamily() {
      return words.size() == 2 ? "logistic" : numeric ? "linear" : "multinomial";
    }

    String subject() {
      return column.isEmpty() ? "the label" : "the label column " + Cell.quoted(column);
    }

    String place(int word) {
      return lines.isEmpty() ? "" : " (first on line " + lines.get(word) + ")";
    }

    InvalidInputException error(String message) {
      return new InvalidInputException(
          source.isEmpty()
              ? Character.toUpperCase(message.charAt(0)) + message.substring(1)
              : source + ": " + message);
    }
  }

  /**
   * Settles the classes.
   *
   * @throws InvalidInputException if the labels do not suit the family
   */
  public static Labelling of(Family family, Summary labels, Optional<String> positive) {
    if (family.label() == Family.Label.NUMBER && labels.numeric() && labels.words().size() == 1) {
      throw labels.error(
          labels.subject()
              + " is "
              + labels.words().get(0)
              + " in every row, which leaves nothing to predict. Give rows in which it differs.");
    }
    return new Labelling(
        family,
        switch (family.label()) {
          case NUMBER -> List.of();
          case TWO_CLASSES -> Classes.two(labels, positive);
          case CLASSES -> Classes.several(labels);
        });
  }

  /** Returns the target of a label, given as a word and as a number; NaN if it does not suit. */
  public double target(String word, double number) {
    if (classes.isEmpty()) {
      return objection(number).isPresent() ? Double.NaN : number;
    }
    int index = Classes.indexOf(classes, word);
    return index < 0 ? Double.NaN : index;
  }

  /** Returns why a label that is no class cannot be a target, in words that follow it. */
  public Optional<String> objection(double number) {
    return Double.isFinite(number)
        ? family.objection(number)
        : Optional.of(
            "is not a finite number, which the family '"
                + family.name()
                + "' needs. Mend it or, if the labels are classes, give another --family.");
  }
}
