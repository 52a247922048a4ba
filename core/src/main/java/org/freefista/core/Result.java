package org.freefista.core;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalDouble;

/**
 * The end of a solve.
 *
 * @param solution the best point found; the array belongs to the caller
 * @param status why the solve stopped
 * @param message the reason in a sentence and, unless it converged, what to try
 * @param objective F at the solution
 * @param gap a proven upper bound on objective − F*, if the problem has a duality gap
 * @param work what the solve cost
 * @param settings the method, strategies and option values that made it, by command-line name
 */
public record Result(
    double[] solution,
    Status status,
    String message,
    double objective,
    OptionalDouble gap,
    Work work,
    Map<String, Object> settings) {
  /** Keeps the settings in their order, unmodifiable. */
  public Result {
    settings = Collections.unmodifiableMap(new LinkedHashMap<>(settings));
  }

  /** Returns whether the stopping test holds at the solution. */
  public boolean converged() {
    return status == Status.CONVERGED;
  }

  /** Returns whether the solve converged on its duality gap: a proof, and not an estimate. */
  public boolean proven() {
    return converged() && gap.isPresent() && !"gradient-mapping".equals(settings.get("stop"));
  }
}
