package org.freefista.core.check;

import java.util.List;
import java.util.stream.Collectors;

/**
 * The outcomes of all checks of one subject. Instances are immutable.
 *
 * @param checks the outcomes, in the order in which the checks ran
 */
public record CheckReport(List<Check> checks) {
  /** Keeps an unmodifiable copy of the outcomes. */
  public CheckReport {
    checks = List.copyOf(checks);
  }

  /** Returns whether no check failed. */
  public boolean passed() {
    return failures().isEmpty();
  }

  /** Returns the checks that failed. */
  public List<Check> failures() {
    return checks.stream().filter(check -> check.verdict() == Check.Verdict.FAILED).toList();
  }

  /**
   * Fails a test, in any test framework, unless every check passed or was skipped.
   *
   * @throws AssertionError with one line for each failure
   */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(new CheckReport(failures()).toString());
    }
  }

  /** Returns one line for each check. */
  @Override
  public String toString() {
    return checks.stream().map(Check::toString).collect(Collectors.joining("\n"));
  }
}
