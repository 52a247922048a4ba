package org.freefista.core;

import java.util.OptionalDouble;

/**
 * Watches a solve, on the solving thread. Time spent in a listener is not counted as solve time.
 */
@FunctionalInterface
public interface Listener {
  /** Is called once after every iteration. */
  void onIteration(Event event);

  /** What a listener sees. It is valid only during the call, and is implemented by the solver. */
  interface Event {
    /** Returns the number of iterations so far, this one included. */
    long iteration();

    /** Returns the solve time so far. */
    double seconds();

    /** Returns F at the current point, computed only if asked for. */
    double objective();

    /** Returns the lowest F that the solver has kept so far, which costs nothing. */
    default double bestObjective() {
      return objective();
    }

    /** Returns the estimate of L; on the tuned path, that of the rescaled inner problem. */
    double lipschitz();

    /** Returns how many trials this iteration took. */
    int trials();

    /** Returns whether a restart follows this iteration. */
    boolean restart();

    /** Returns the restart rule's latest estimate κ of μ/L. */
    OptionalDouble conditionEstimate();

    /** Returns the latest duality gap that the solver computed. */
    OptionalDouble gap();
  }
}
