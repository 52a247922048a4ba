package org.freefista.core.job;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.freefista.core.Problem;
import org.freefista.core.Result;
import org.freefista.core.SolveSettings;

/**
 * A problem's parsed input, ready to be solved any number of times. Only {@link #problem} is
 * needed; work made of many solves, such as a path or a stack, also overrides {@link #run}.
 */
@FunctionalInterface
public interface Job extends AutoCloseable {
  /**
   * Builds the problem afresh from the parsed input. A job of many solves returns a typical one,
   * which is what {@code check} examines.
   */
  Problem problem();

  /**
   * Solves, starting from the parsed input. The call is timed and may be repeated; it replaces no
   * file, since {@link Outcome#save} does that.
   */
  default Outcome run(JobContext context) {
    return outcome(context.solver().solve(problem(), context.settings()));
  }

  /** Describes the result of the default {@link #run}: override it to add figures or a file. */
  default Outcome outcome(Result result) {
    return () -> Totals.of(result);
  }

  /** Returns the tolerance that suits this job when the user names none. */
  default double defaultTolerance() {
    return SolveSettings.defaults().tolerance();
  }

  /** Releases open files, and removes temporary ones that were not saved. */
  @Override
  default void close() {}

  /** Returns the job of one solve whose result is shown as some figures, such as the solution. */
  static Job of(Supplier<Problem> problem, Function<Result, List<Figure>> figures) {
    return new SingleSolve(problem, figures);
  }
}
