package org.freefista.core.job;

import java.util.OptionalDouble;
import org.freefista.core.Result;
import org.freefista.core.Status;
import org.freefista.core.Work;

/**
 * The results of several solves, summed.
 *
 * @param status the worst status among them
 * @param message the message of the first solve with that status
 * @param objective the sum of the objectives
 * @param gap the sum of the gaps, if every solve has one
 * @param work the sum of the work
 */
public record Totals(
    Status status, String message, double objective, OptionalDouble gap, Work work) {
  /** The sum of no solves. */
  public static final Totals NONE =
      new Totals(
          Status.CONVERGED, "There was nothing to solve.", 0, OptionalDouble.of(0), Work.NONE);

  /** Returns the totals of one solve. */
  public static Totals of(Result result) {
    return new Totals(
        result.status(), result.message(), result.objective(), result.gap(), result.work());
  }

  /** Returns the sum of these totals and others. */
  @SuppressWarnings("ReferenceEquality") // The first call of a record's equals is slow to link.
  public Totals plus(Totals other) {
    Totals worst = this == NONE || other.status.compareTo(status) > 0 ? other : this;
    OptionalDouble sum =
        gap.isPresent() && other.gap.isPresent()
            ? OptionalDouble.of(gap.getAsDouble() + other.gap.getAsDouble())
            : OptionalDouble.empty();
    return new Totals(
        worst.status, worst.message, objective + other.objective, sum, work.plus(other.work));
  }
}
