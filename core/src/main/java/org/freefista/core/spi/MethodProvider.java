package org.freefista.core.spi;

/** Adds a method: a name for three strategies, any of which the user may swap. */
public interface MethodProvider extends Provider {
  /** Returns the name of its step rule. */
  String stepRule();

  /** Returns the name of its restart rule. */
  String restartRule();

  /** Returns the name of its backtracker. */
  String backtracker();
}
