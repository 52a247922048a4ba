package org.freefista.logistic.table;

import org.freefista.logistic.table.internal.Source;
import org.freefista.logistic.table.internal.Words;

/** Counts the rows that one oddity touches, so that it costs a single warning. */
final class Tally {
  private final String oddity;
  private long count;
  private boolean reported;
  private long firstLine;
  private String example = "";

  /** Begins a count. The oddity completes the sentence "3 rows …". */
  Tally(String oddity) {
    this.oddity = oddity;
  }

  static Tally ofDropped() {
    return new Tally("dropped for a missing value");
  }

  static Tally ofUnknownLabels() {
    return new Tally("not scored, for a label that is neither of the model's classes");
  }

  long count() {
    return count;
  }

  void add(long line, String what) {
    if (count++ == 0) {
      firstLine = line;
      example = what.isEmpty() ? "" : ": " + Words.quoted(what);
    }
  }

  /** Warns once of the rows counted, if there are any. */
  void report(Source source) {
    if (count > 0 && !reported) {
      reported = true;
      source.warn(
          Words.counted(count, "row")
              + " "
              + oddity
              + " (first on line "
              + firstLine
              + example
              + ").");
    }
  }
}
