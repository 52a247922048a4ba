package org.freefista.solvers.internal.loop;

/**
 * Carries what a problem threw through the strategy that asked for a value, which is not to blame.
 */
public final class ProblemFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final RuntimeException original;

  public ProblemFailure(RuntimeException original) {
    super(original);
    this.original = original;
  }

  public RuntimeException original() {
    return original;
  }
}
