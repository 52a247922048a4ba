package org.freefista.tables;

import java.util.List;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Numbers;

/** The text of a cell: how it is compared with what a user types, and how messages show it. */
public final class Cell {
  private Cell() {}

  /** Returns the finite number that a text holds, written with a decimal point, or else NaN. */
  public static double number(String text) {
    return Numbers.parse(text);
  }

  /** Returns a value in the spelling of {@link Values#word}, in which 1, +1 and 1,0 are one. */
  public static String word(String text) {
    String word = Words.composed(text.strip());
    double number = Numbers.parse(word.replace(',', '.'));
    return Double.isNaN(number) ? word : Words.of(number);
  }

  /** Returns whether a text is empty, or a common marker of a missing value such as NA. */
  public static boolean isMissing(String text) {
    return Words.isMissing(text);
  }

  /** Returns a text in quotes, short and free of control codes. */
  public static String quoted(String text) {
    return Words.quoted(text);
  }

  /** Returns the first few of some texts, in quotes. */
  public static String listed(List<String> texts) {
    return Words.listed(texts);
  }
}
