package org.freefista.tables.internal;

/** Counts the rows that one oddity touches, so that it costs a single warning. */
public final class Tally {
  private final String oddity;
  private long count;
  private boolean reported;
  private long firstLine;
  private String example = "";

  /** Begins a count. The oddity completes the sentence "3 rows …". */
  public Tally(String oddity) {
    this.oddity = oddity;
  }

  public static Tally ofDropped() {
    return new Tally("dropped for a missing value");
  }

  public long count() {
    return count;
  }

  public void add(long line, String what) {
    if (count++ == 0) {
      firstLine = line;
      example = what.isEmpty() ? "" : ": " + Words.quoted(what);
    }
  }

  /** Warns once of the rows counted, if there are any. */
  public void report(Source source) {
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
