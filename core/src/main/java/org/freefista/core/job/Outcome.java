package org.freefista.core.job;

import java.util.List;
import java.util.Optional;
import org.freefista.core.InvalidInputException;

/** What a job found. Nothing that these methods compute counts as solve time. */
@FunctionalInterface
public interface Outcome {
  /** Returns the status, objective, gap and work, summed over the job's solves. */
  Totals totals();

  /** Returns the answer in one plain sentence, with which a summary and a report open. */
  default Optional<String> headline() {
    return Optional.empty();
  }

  /** Returns a few sentences that follow the headline, such as how the input was understood. */
  default List<String> remarks() {
    return List.of();
  }

  /** Returns the problem's own figures, in the order in which a summary shows them. */
  default List<Figure> figures() {
    return List.of();
  }

  /** Returns tables for a summary and a report. */
  default List<Listing> listings() {
    return List.of();
  }

  /** Returns pictures for a report, which opens with them. */
  default List<Picture> pictures() {
    return List.of();
  }

  /** Returns charts for a report, the main one first. */
  default List<Chart> charts() {
    return List.of();
  }

  /**
   * Writes the files that the options name, each through {@link OutputFile}. It is called whatever
   * the status, so that the best point is never lost.
   *
   * @throws InvalidInputException if a file cannot be written, or if the input turned out to be
   *     damaged part of the way through; what was solved before that has then been written
   */
  default void save() {}
}
