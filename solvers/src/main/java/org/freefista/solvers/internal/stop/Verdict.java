package org.freefista.solvers.internal.stop;

import org.freefista.core.Status;

/** What {@link Stopping} has found, in words for the user. */
public enum Verdict {
  PROVEN(
      Status.CONVERGED,
      "The duality gap proves the objective to be within the tolerance of the optimum."),
  PROVEN_TO_ROUNDING(
      Status.CONVERGED, "The duality gap proves the objective to be optimal, up to rounding."),
  ESTIMATED(
      Status.CONVERGED,
      "The objective and the point have settled within the tolerance. With no duality gap, that is"
          + " an estimate and not a proof."),
  MAPPING_HOLDS(Status.CONVERGED, "The gradient mapping is within the tolerance."),
  WRONG_GRADIENT(
      Status.STALLED,
      "The gradient disagrees with the values of f, so one of them is wrong or f is not smooth. The"
          + " check command, or Checks in Java, shows where."),
  WRONG_GAP(
      Status.STALLED,
      "The duality gap puts the optimum above a value that F has reached, so the gap or a conjugate"
          + " is wrong. The check command, or Checks in Java, shows where."),
  WALL(
      Status.STALLED,
      "f or its gradient is NaN or infinite right beside the best point, in the direction of"
          + " descent. If that is the edge of its domain, make it a constraint in the penalty; if"
          + " the point is huge, F may have no minimum."),
  PENALTY_REJECTS_PROX(
      Status.NON_FINITE,
      "The penalty is not finite at a point that its own prox returned. A constraint must allow"
          + " for the rounding of its projection."),
  BADLY_STEPPED(
      Status.STALLED,
      "The objective can still fall, but this method's steps no longer lower it. Use --method auto,"
          + " bring the variables to similar sizes or, with a constant step, mend --lipschitz."),
  BELOW_ROUNDING(
      Status.STALLED,
      "Rounding error hides any further progress, short of the tolerance. Raise --tol; if it is not"
          + " tiny, centre the data and bring the variables to similar sizes.");

  private final Status status;
  private final String message;

  Verdict(Status status, String message) {
    this.status = status;
    this.message = message;
  }

  public Status status() {
    return status;
  }

  public String message() {
    return message;
  }
}
