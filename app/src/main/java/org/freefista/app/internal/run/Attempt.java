package org.freefista.app.internal.run;

/** One row of a comparison: a run, or the reason why there is none. */
public sealed interface Attempt permits Run, Attempt.Refusal {
  /** Returns the label of the method or variant. */
  String method();

  /**
   * A method that does not fit the problem, or whose plugin failed.
   *
   * @param failed whether a plugin is at fault
   * @param message the cause and the remedy
   */
  record Refusal(String method, boolean failed, String message) implements Attempt {
    public String status() {
      return failed ? "failed" : "refused";
    }
  }
}
