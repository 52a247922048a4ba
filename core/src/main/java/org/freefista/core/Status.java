package org.freefista.core;

import java.util.Locale;

/** Why a solve stopped, from best to worst. */
public enum Status {
  /** The stopping test holds. */
  CONVERGED,
  /** The iterations or the time ran out. */
  BUDGET,
  /** Nothing improves any more, usually because the tolerance lies below rounding. */
  STALLED,
  /** No trial step was accepted. */
  BACKTRACKING_FAILED,
  /** The problem returned NaN or an infinity, and no shorter step avoided it. */
  NON_FINITE,
  /** The caller cancelled, or the thread was interrupted. */
  CANCELLED;

  /** Returns the name used in output, such as {@code backtracking-failed}. */
  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
