package org.freefista.core.check;

import java.util.Locale;

/**
 * The outcome of one check.
 *
 * @param name what was examined, such as {@code gradient}
 * @param verdict how it went
 * @param detail one sentence: what held, what is wrong, or why nothing could be said
 */
public record Check(String name, Verdict verdict, String detail) {
  /** How a check went. */
  public enum Verdict {
    /** No fault was found. */
    PASSED,
    /** A fault was found that rounding does not explain. */
    FAILED,
    /** The subject does not offer this part, or the check could not decide. */
    SKIPPED;

    /** Returns the name used in output, such as {@code passed}. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Override
  public String toString() {
    return name + " " + verdict.label() + ": " + detail;
  }
}
