package org.freefista.app.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.freefista.core.job.Chart;
import org.freefista.core.job.Picture;

/**
 * All that is known of one job after one method or several have run: a section of a report.
 *
 * @param attempts a run or a refusal for each method
 * @param curves the course of a solve by method, if it was recorded
 * @param ofTypicalSolve whether the curves are of one solve that stands for the job's many
 * @param exhibit what the problem shows of the best run
 */
public record Study(
    List<Attempt> attempts,
    Map<String, Curve> curves,
    boolean ofTypicalSolve,
    Optional<Exhibit> exhibit) {

  /** What the problem tells and shows of one run. */
  public record Exhibit(Run run, Answer answer, List<Picture> pictures, List<Chart> charts) {}

  /** Returns the attempts that ran. */
  public List<Run> runs() {
    return attempts.stream().filter(Run.class::isInstance).map(Run.class::cast).toList();
  }
}
