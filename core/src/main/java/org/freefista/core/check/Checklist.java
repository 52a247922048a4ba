package org.freefista.core.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.freefista.core.check.Check.Verdict;

/** Runs checks one after another, so that a fault or an exception in one spoils no other. */
final class Checklist {
  private final List<Check> checks = new ArrayList<>();

  /**
   * Runs a check and returns whether it passed.
   *
   * @param claim what holds if the body returns
   */
  boolean run(String name, String claim, Runnable body) {
    try {
      body.run();
      checks.add(new Check(name, Verdict.PASSED, claim));
      return true;
    } catch (Stop stop) {
      checks.add(new Check(name, stop.verdict, stop.detail));
    } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
      StackTraceElement[] trace = thrown.getStackTrace();
      String place = trace.length == 0 ? "" : " at " + trace[0];
      checks.add(new Check(name, Verdict.FAILED, "It threw " + thrown + place + "."));
    }
    return false;
  }

  CheckReport report() {
    return new CheckReport(checks);
  }

  /** Ends the running check as failed unless a condition holds. Write it so that NaN is false. */
  static void require(boolean holds, String fault, Object... values) {
    if (!holds) {
      throw failed(fault, values);
    }
  }

  static RuntimeException failed(String fault, Object... values) {
    return new Stop(Verdict.FAILED, String.format(Locale.ROOT, fault, values));
  }

  static RuntimeException skipped(String reason) {
    return new Stop(Verdict.SKIPPED, reason);
  }

  private static final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Verdict verdict;
    private final String detail;

    Stop(Verdict verdict, String detail) {
      super(detail, null, false, false);
      this.verdict = verdict;
      this.detail = detail;
    }
  }
}
