package org.freefista.core;

/**
 * What one solve, or several together, cost.
 *
 * @param iterations accepted iterations; the plain steps at restarts are not among them
 * @param trials steps tried, accepted or not, plain steps included
 * @param restarts how often the momentum was dropped
 * @param seconds time in the solver, without listeners
 */
public record Work(long iterations, long trials, long restarts, double seconds) {
  /** No work at all. */
  public static final Work NONE = new Work(0, 0, 0, 0);

  /** Returns the sum of this work and another. */
  public Work plus(Work other) {
    return new Work(
        iterations + other.iterations,
        trials + other.trials,
        restarts + other.restarts,
        seconds + other.seconds);
  }
}
