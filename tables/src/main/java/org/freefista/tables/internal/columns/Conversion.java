package org.freefista.tables.internal.columns;

import java.util.Set;
import org.freefista.tables.internal.Words;
import org.freefista.tables.internal.cells.Amount;
import org.freefista.tables.internal.cells.DecimalMark;
import org.freefista.tables.schema.Column;

/** Makes numbers of the words in one column of numbers or dates, in fitting as in predicting. */
public final class Conversion {
  /** Among numbers these can only mean a gap, while among words they may be a level. */
  private static final Set<String> BLANKS = Set.of("-", "--", "---", "–", "—", "None", "n.a.");

  private final boolean dates;
  private final String form;
  private final DecimalMark mark;
  private final boolean literal;

  public Conversion(Column column, DecimalMark mark, Rules rules) {
    this.dates = column.type() == Column.Type.DATE;
    this.form = dates && !rules.dateOrder().isEmpty() ? rules.dateOrder() : column.form();
    this.mark = mark;
    this.literal = rules.literal();
  }

  static boolean isBlank(String word) {
    return BLANKS.contains(word);
  }

  public boolean isMissing(String word) {
    return Words.isMissing(word) || (!literal && isBlank(word));
  }

  /** Returns the number that a word stands for, or NaN. */
  public double of(String word) {
    if (dates) {
      double days = Dates.days(word, form);
      return Double.isNaN(days) && form.isEmpty() ? inTheOnlyOrder(word) : days;
    }
    double number = figure(word);
    return number == DecimalMark.AMBIGUOUS ? Double.NaN : number;
  }

  /** Returns why a cell that {@link #of} does not read is at fault. */
  public String complaint(String word) {
    if (dates) {
      return form.isEmpty() && Measures.isDate(word)
          ? "can be read in several orders. Give --dates day-first, month-first or year-first."
          : "is no date" + (form.isEmpty() ? "" : " in the order " + form) + ". " + remedy();
    }
    if (figure(word) == DecimalMark.AMBIGUOUS) {
      return DecimalMark.WHICH;
    }
    if (!form.isEmpty()) {
      return "is no number in " + Words.quoted(form) + ", as the others are. " + remedy();
    }
    return resemblesNumber(word, mark)
        ? "is not a plain number. Write numbers without symbols, all with one decimal mark"
            + " (--decimal)."
        : "is not a finite number. " + remedy();
  }

  /** Returns whether a word would be a number but for its decimal mark, a currency or per cent. */
  static boolean resemblesNumber(String word, DecimalMark mark) {
    StringBuilder bare = new StringBuilder();
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c != '%' && Character.getType(c) != Character.CURRENCY_SYMBOL && !Words.isPadding(c)) {
        bare.append(c);
      }
    }
    return mark.isNumber(bare.toString());
  }

  private String remedy() {
    return literal
        ? "Mend it, or empty it and give --missing."
        : "Mend it or, if it means a missing value, list it in --missing-words.";
  }

  private double figure(String word) {
    Amount amount = form.isEmpty() ? null : Amount.of(word);
    return amount != null && Amount.key(amount.unit()).equals(Amount.key(form))
        ? mark.parse(amount.figure())
        : Double.NaN;
  }

  private static double inTheOnlyOrder(String word) {
    double found = Double.NaN;
    for (String order : Dates.orders(word)) {
      double days = Dates.days(word, order);
      if (!Double.isNaN(days)) {
        if (!Double.isNaN(found) && days != found) {
          return Double.NaN;
        }
        found = days;
      }
    }
    return found;
  }
}
