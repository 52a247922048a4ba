package org.freefista.regression.internal.job;

/** What holds where the options say nothing. */
public enum Defaults {
  /**
   * Those of {@code solve regression}: whatever gives a sound model of a table at the first try.
   */
  ANALYST,
  /** Those of {@code solve logistic}: the file as it stands, and a model of format 1. */
  LITERAL
}
